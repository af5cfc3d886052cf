package io.waybill.service.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.Status;
import io.waybill.service.delivery.ScriptedProcessor.Verdict;
import io.waybill.service.delivery.ledger.Checkpoint;
import io.waybill.service.delivery.port.Outgoing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What brokers would hold: problems, results, checkpoints, and transactions not yet decided. */
final class SimulatedCluster {
  static final String RESULTS = "results";
  static final String DEAD_LETTERS = "dead-letters";

  /** What becomes of a commit that nothing else is wrong with. */
  enum Fate {
    COMMITTED,
    ABORTED,
    /** Committed, but the acknowledgement is lost. */
    UNHEARD,
    /** Left open until its producer recovers, or the broker gives up on it. */
    OPEN
  }

  record Transaction(List<Outgoing> records, Map<Integer, Checkpoint> checkpoints) {}

  final ManualClock clock = new ManualClock();
  final List<SimulatedPartition> partitions;
  final List<Outgoing> written = new ArrayList<>();
  final Map<SimulatedLog, Transaction> open = new LinkedHashMap<>();
  Supplier<Fate> fate = () -> Fate.COMMITTED;
  boolean down;
  int largestRequest = 32_000;
  int largestRecord = 64_000;

  SimulatedCluster(int partitionCount) {
    partitions = IntStream.range(0, partitionCount).mapToObj(SimulatedPartition::new).toList();
  }

  /** Asks the owner to hand the partition over, which it does in its next poll. */
  void reassign(int number, SimulatedLog heir) {
    SimulatedPartition partition = partitions.get(number);
    if (partition.owner == null) {
      heir.grant(partition);
    } else if (!partition.owner.equals(heir)) {
      partition.owner.askBack(partition);
    }
  }

  void apply(Transaction transaction) {
    int lettersDue = 0;
    for (Outgoing record : transaction.records()) {
      if (record.topic().equals(RESULTS)) {
        Verdict verdict = Verdict.of(record.value());
        partitions
            .get(verdict.partition())
            .answer(verdict, Math.min(largestRequest, largestRecord));
        lettersDue += verdict.status() == Status.REJECTED ? 1 : 0;
      } else {
        lettersDue--;
      }
    }
    assertThat(lettersDue).as("dead letters missing from the transaction").isZero();
    transaction.checkpoints().forEach((number, next) -> partitions.get(number).store(next));
    written.addAll(transaction.records());
  }

  /** Ends an open transaction as the next fate says. */
  void decide(SimulatedLog producer) {
    Transaction transaction = open.remove(producer);
    if (transaction != null && fate.get() == Fate.COMMITTED) {
      apply(transaction);
    }
  }

  boolean withholds(int partition) {
    return down
        || partitions.get(partition).hanging
        || open.values().stream().anyMatch(it -> it.checkpoints().containsKey(partition));
  }

  boolean hasLag() {
    return partitions.stream().anyMatch(SimulatedPartition::hasLag);
  }
}
