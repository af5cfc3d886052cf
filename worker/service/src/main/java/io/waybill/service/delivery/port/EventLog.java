package io.waybill.service.delivery.port;

import io.waybill.service.delivery.ledger.Checkpoint;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The topics and the group, as far as the loop needs them. Partitions are those of the problems
 * topic. For one thread; every call returns within seconds, and an unchecked exception is fatal.
 */
public interface EventLog extends AutoCloseable {
  /** The most records that one poll should bring. */
  int POLL_RECORDS = 500;

  /** To {@link #seek}: wherever the partition begins. */
  long BEGINNING = -1;

  /** Hears of changes in our share of the partitions, from within a poll or a close. */
  interface Member {
    /** A rebalance has ended, and added these, which may be none. */
    void assigned(List<Integer> partitions);

    /** These are about to go. Commits for them still count. */
    void revoked(List<Integer> partitions);

    /** These may be another's by now. */
    void lost(List<Integer> partitions);
  }

  /** What a poll read of one partition, and the offset after it, which may lie past a gap. */
  record Fetch(int partition, List<Incoming> records, long nextOffset) {}

  /** Asks to join the group. */
  void join(Member member);

  /** Reads on in the wanted partitions, pauses the others, and keeps us in the group. */
  List<Fetch> poll(Set<Integer> wanted, Duration wait);

  /** Sets where reading goes on. */
  void seek(int partition, long offset);

  /** Returns about how many records lie beyond what was read. */
  long unread(int partition);

  /**
   * Returns what the group has stored for each of the partitions, or an empty map if that is not
   * known yet, as while a transaction on one of them is open.
   */
  Map<Integer, Optional<Checkpoint>> stored(Set<Integer> partitions);

  /** Tells an operator why {@link #stored} has long had no answer, and what to do. */
  String whyWithheld(Set<Integer> partitions);

  /** Readies the log for writing: at first, and after a failure, whose outcome it makes final. */
  void recover() throws WriteFailure;

  /** Commits all or nothing. If it fails, only {@link #stored} can tell which. */
  void commit(List<Outgoing> records, Map<Integer, Checkpoint> checkpoints) throws WriteFailure;

  /** Writes as {@link #commit} does, and then aborts. */
  void rehearse(List<Outgoing> records, Map<Integer, Checkpoint> checkpoints) throws WriteFailure;

  /** Tells whether we are connected and in the group, with or without partitions. */
  boolean isInGroup();

  /** Returns what the log knows to be in the way of our records or their readers. */
  List<Obstacle> obstacles();

  /** Leaves the group, which hands back all that is not committed. */
  @Override
  void close();
}
