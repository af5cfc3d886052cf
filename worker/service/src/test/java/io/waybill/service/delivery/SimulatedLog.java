package io.waybill.service.delivery;

import io.waybill.service.delivery.SimulatedCluster.Transaction;
import io.waybill.service.delivery.ledger.Checkpoint;
import io.waybill.service.delivery.port.EventLog;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.delivery.port.Obstacle;
import io.waybill.service.delivery.port.Outgoing;
import io.waybill.service.delivery.port.WriteFailure;
import io.waybill.service.delivery.port.WriteFailure.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntSupplier;

/** One worker's connection to a {@link SimulatedCluster}. News of the group comes in a poll. */
final class SimulatedLog implements EventLog {
  private static final Duration TIME_OUT = Duration.ofSeconds(7);

  private final SimulatedCluster cluster;
  private final Map<Integer, Long> positions = new TreeMap<>();
  private final Set<Integer> granted = new TreeSet<>();
  private final Set<Integer> askedBack = new TreeSet<>();
  private Member member;
  private boolean evicted;
  private boolean failed = true;

  IntSupplier fetchSize = () -> POLL_RECORDS;

  /** Whether fetches come back empty although there are records. */
  boolean starved;

  /** How often the loop has gone back to a record that it had just been given. */
  int rereads;

  private List<Fetch> lastPoll = List.of();

  SimulatedLog(SimulatedCluster cluster) {
    this.cluster = cluster;
  }

  void grant(SimulatedPartition partition) {
    if (!evicted) {
      partition.owner = this;
      granted.add(partition.number);
    }
  }

  void askBack(SimulatedPartition partition) {
    askedBack.add(partition.number);
  }

  /** The group moves on without this worker, which has yet to notice. */
  void evict() {
    evicted = true;
    granted.clear();
    askedBack.clear();
    cluster.partitions.stream().filter(p -> equals(p.owner)).forEach(p -> p.owner = null);
  }

  @Override
  public void join(Member member) {
    this.member = member;
  }

  @Override
  public List<Fetch> poll(Set<Integer> wanted, Duration wait) {
    cluster.clock.advance(wait);
    if (cluster.down) {
      return List.of();
    }
    Set<Integer> resumed = new TreeSet<>(wanted);
    rebalance();
    resumed.retainAll(positions.keySet());
    List<Fetch> fetches = new ArrayList<>();
    for (int number : resumed) {
      SimulatedPartition partition = cluster.partitions.get(number);
      int most = fetchSize.getAsInt();
      List<Incoming> records =
          partition.records.tailMap(positions.get(number)).values().stream().limit(most).toList();
      long next = records.size() < most ? partition.end : records.get(most - 1).offset() + 1;
      if (!starved && positions.put(number, next) != next) {
        fetches.add(new Fetch(number, records, next));
      }
    }
    lastPoll = fetches;
    return fetches;
  }

  private void rebalance() {
    if (evicted) {
      evicted = false;
      member.lost(List.copyOf(positions.keySet()));
      positions.clear();
    }
    if (!granted.isEmpty()) {
      granted.forEach(number -> positions.put(number, 0L));
      member.assigned(List.copyOf(granted));
      granted.clear();
    }
    if (!askedBack.isEmpty()) {
      member.revoked(List.copyOf(askedBack));
      askedBack.forEach(positions::remove);
      askedBack.forEach(number -> cluster.partitions.get(number).owner = null);
      askedBack.clear();
    }
  }

  @Override
  public void seek(int partition, long offset) {
    rereads += (int) lastPoll.stream().filter(fetch -> cutsInto(fetch, partition, offset)).count();
    positions.put(partition, Math.max(0, offset));
  }

  private static boolean cutsInto(Fetch fetch, int partition, long offset) {
    return fetch.partition() == partition
        && fetch.records().stream().anyMatch(record -> record.offset() == offset);
  }

  @Override
  public long unread(int partition) {
    return cluster.partitions.get(partition).end - positions.get(partition);
  }

  @Override
  public Map<Integer, Optional<Checkpoint>> stored(Set<Integer> partitions) {
    lastPoll = List.of();
    Map<Integer, Optional<Checkpoint>> stored = new TreeMap<>();
    if (partitions.stream().anyMatch(cluster::withholds)) {
      cluster.clock.advance(Duration.ofMillis(50));
    } else {
      partitions.forEach(p -> stored.put(p, Optional.ofNullable(cluster.partitions.get(p).stored)));
    }
    return stored;
  }

  @Override
  public String whyWithheld(Set<Integer> partitions) {
    return "an open transaction withholds " + partitions;
  }

  @Override
  public void recover() throws WriteFailure {
    if (cluster.down) {
      throw unanswered();
    }
    cluster.decide(this);
    failed = false;
  }

  @Override
  public void commit(List<Outgoing> records, Map<Integer, Checkpoint> checkpoints)
      throws WriteFailure {
    rehearse(records, checkpoints);
    Transaction transaction = new Transaction(records, checkpoints);
    SimulatedCluster.Fate fate = cluster.fate.get();
    switch (fate) {
      case COMMITTED, UNHEARD -> cluster.apply(transaction);
      case OPEN -> cluster.open.put(this, transaction);
      case ABORTED -> throw failure(Kind.OTHER, "", "the transaction was aborted");
    }
    if (fate != SimulatedCluster.Fate.COMMITTED) {
      throw unanswered();
    }
  }

  @Override
  public void rehearse(List<Outgoing> records, Map<Integer, Checkpoint> checkpoints)
      throws WriteFailure {
    if (failed) {
      throw new IllegalStateException("the last failure was not recovered from");
    }
    for (Outgoing record : records) {
      if (record.size() > cluster.largestRecord) {
        throw failure(Kind.REFUSED, record.topic(), "is too large for " + record.topic());
      }
    }
    if (cluster.down
        || records.stream().mapToLong(r -> r.value().length).sum() > cluster.largestRequest) {
      throw unanswered();
    }
    if (evicted) {
      throw failure(Kind.OVERTAKEN, "", "the group has moved on");
    }
  }

  @Override
  public boolean isInGroup() {
    return !cluster.down && !evicted;
  }

  @Override
  public List<Obstacle> obstacles() {
    return List.of();
  }

  @Override
  public void close() {
    member.revoked(List.copyOf(positions.keySet()));
    evict();
  }

  private WriteFailure unanswered() {
    cluster.clock.advance(TIME_OUT);
    return failure(Kind.UNANSWERED, "", "no answer in time");
  }

  private WriteFailure failure(Kind kind, String topic, String reason) {
    failed = true;
    return new WriteFailure(kind, topic, reason);
  }
}
