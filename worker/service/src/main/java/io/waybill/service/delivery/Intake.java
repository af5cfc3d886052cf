package io.waybill.service.delivery;

import io.waybill.service.delivery.ledger.Admission;
import io.waybill.service.delivery.ledger.Checkpoint;
import io.waybill.service.delivery.ledger.Ledger;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.EventLog;
import io.waybill.service.delivery.port.EventLog.Fetch;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.delivery.port.Obstacle;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the records that the {@link Ledger} has room for. For one thread. */
final class Intake {
  /** After this long we ask about one partition at a time, each for as long. */
  private static final Duration QUESTION_TIME = Duration.ofSeconds(1);

  private final EventLog log;
  private final Ledger<Job> ledger;
  private final Clock clock;
  private final Set<Integer> partitions = new TreeSet<>();
  private final Set<Integer> reading = new HashSet<>();
  private final Map<Integer, Long> askedSince = new HashMap<>();
  private @Nullable Long hungrySince;

  Intake(EventLog log, Ledger<Job> ledger, Clock clock) {
    this.log = log;
    this.ledger = ledger;
    this.clock = clock;
  }

  /** Takes on new partitions. They are not read until they are settled. */
  void assign(List<Integer> added) {
    partitions.addAll(added);
    added.forEach(ledger::assign);
  }

  void remove(List<Integer> removed) {
    for (Integer partition : removed) {
      partitions.remove(partition);
      reading.remove(partition);
      askedSince.remove(partition);
      ledger.remove(partition);
    }
  }

  /** Asks the group what it has stored for the unsettled partitions. May need several calls. */
  void settle() {
    Set<Integer> unsettled = ledger.unsettled();
    if (unsettled.isEmpty()) {
      return;
    }
    unsettled.forEach(partition -> askedSince.putIfAbsent(partition, clock.nanos()));
    log.stored(question(unsettled))
        .forEach((partition, stored) -> settle(partition, stored.orElse(null)));
  }

  /**
   * Polls, which also keeps us in the group, and passes on the records to be answered.
   *
   * @param wanted whether to read at all
   * @return whether anything was read
   */
  boolean read(boolean wanted, Duration wait, Consumer<Job> receiver) {
    reading.clear();
    for (Integer partition : partitions) {
      if (wanted && ledger.hasRoom(partition, EventLog.POLL_RECORDS)) {
        reading.add(partition);
      }
    }
    List<Fetch> fetches = log.poll(reading, wait);
    fetches.forEach(fetch -> admit(fetch, receiver));
    if (!fetches.isEmpty() || !expectsMore()) {
      hungrySince = null;
    } else if (hungrySince == null) {
      hungrySince = clock.nanos();
    }
    return !fetches.isEmpty();
  }

  /** Tells whether a partition that we are reading is known to have more records. */
  boolean expectsMore() {
    for (Integer partition : reading) {
      if (log.unread(partition) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns about how many records of our settled partitions are not read yet. */
  long unread() {
    Set<Integer> unsettled = ledger.unsettled();
    return partitions.stream().filter(p -> !unsettled.contains(p)).mapToLong(log::unread).sum();
  }

  int partitionCount() {
    return partitions.size();
  }

  /** Learns that the log is out of reach, so that its silence so far says nothing of partitions. */
  void excuseSilence() {
    askedSince.clear();
    hungrySince = null;
  }

  /** Returns what has kept us from reading for more than a moment, if anything has. */
  @Nullable Obstacle obstacle() {
    if (clock.hasPassed(QUESTION_TIME, firstAskedAt())) {
      String reason = log.whyWithheld(new TreeSet<>(askedSince.keySet()));
      return new Obstacle(Obstacle.Cause.OPEN_TRANSACTION, reason, firstAskedAt());
    }
    if (hungrySince != null && clock.hasPassed(QUESTION_TIME, hungrySince)) {
      List<Integer> unfed = reading.stream().filter(p -> log.unread(p) > 0).sorted().toList();
      String reason = "problems wait in partitions " + unfed + ", but their brokers send none";
      return new Obstacle(Obstacle.Cause.CLUSTER, reason, hungrySince);
    }
    return null;
  }

  /** One withheld partition withholds the whole answer, and the others must not wait for it. */
  private Set<Integer> question(Set<Integer> unsettled) {
    long rounds = (clock.nanos() - firstAskedAt()) / QUESTION_TIME.toNanos();
    if (rounds == 0) {
      return unsettled;
    }
    return Set.of(List.copyOf(new TreeSet<>(unsettled)).get((int) (rounds % unsettled.size())));
  }

  private long firstAskedAt() {
    return askedSince.values().stream().reduce(clock.nanos(), (a, b) -> a - b < 0 ? a : b);
  }

  private void settle(int partition, @Nullable Checkpoint stored) {
    askedSince.remove(partition);
    if (ledger.settle(partition, stored)) {
      log.seek(partition, stored == null ? EventLog.BEGINNING : stored.offset());
    }
  }

  private void admit(Fetch fetch, Consumer<Job> receiver) {
    long now = clock.nanos();
    for (Incoming record : fetch.records()) {
      Job job = new Job(record, now);
      Admission admission = ledger.admit(job);
      if (admission == Admission.NO_ROOM) {
        log.seek(fetch.partition(), record.offset());
        return;
      }
      if (admission == Admission.TAKEN) {
        receiver.accept(job);
      }
    }
    ledger.skipTo(fetch.partition(), fetch.nextOffset());
  }
}
