package io.waybill.service.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.Status;
import io.waybill.service.delivery.ScriptedProcessor.Verdict;
import io.waybill.service.delivery.ledger.Admission;
import io.waybill.service.delivery.ledger.Checkpoint;
import io.waybill.service.delivery.ledger.Ledger;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.Incoming;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** One partition of problems with its committed results, which it holds to the guarantees. */
final class SimulatedPartition {
  final int number;
  final NavigableMap<Long, Incoming> records = new TreeMap<>();

  /** By offset, in the order of their commits. */
  final Map<Long, Status> results = new LinkedHashMap<>();

  long end;
  Checkpoint stored;

  /** Whether a transaction whose marker was lost hides the stored checkpoint. */
  boolean hanging;

  SimulatedLog owner;

  private final NavigableMap<Long, Incoming> everSent = new TreeMap<>();
  private final Map<Byte, Long> latestOfKey = new HashMap<>();
  private final Set<Byte> owedAPlan = new HashSet<>();

  SimulatedPartition(int number) {
    this.number = number;
  }

  /** A null script makes a tombstone. */
  void append(Character key, Script script, EventHeader... headers) {
    byte[] bytes = key == null ? null : new byte[] {(byte) key.charValue()};
    byte[] value = script == null ? null : script.value();
    Incoming record =
        new Incoming("problems", number, end, 0, bytes, List.of(headers), value, 1, Set.of());
    records.put(end, record);
    everSent.put(end++, record);
  }

  void compactAway(long near) {
    Long offset = records.ceilingKey(near);
    if (offset != null) {
      records.remove(offset);
    }
  }

  boolean hasLag() {
    return end != (stored == null ? 0 : stored.offset());
  }

  void answer(Verdict verdict, int largestResult) {
    Incoming record = everSent.get(verdict.offset());
    assertThat(results.put(record.offset(), verdict.status())).as("a second result").isNull();
    if (record.key() != null) {
      assertThat(latestOfKey.merge(record.key()[0], record.offset(), Math::max))
          .as("the newest answered record of this key")
          .isEqualTo(record.offset());
    }
    if (verdict.status() == Status.SUPERSEDED) {
      assertThat(Script.of(record).isSupersedable()).as("whether it is supersedable").isTrue();
      owedAPlan.add(record.key()[0]);
    } else {
      Script script = Script.of(record);
      boolean bad = script == Script.INVALID || script.resultBytes > largestResult;
      assertThat(verdict.status())
          .as("the status of %s", script)
          .isEqualTo(bad ? Status.REJECTED : Status.OPTIMAL);
      if (!bad && record.key() != null) {
        owedAPlan.remove(record.key()[0]);
      }
    }
  }

  /** Stores a checkpoint, from which a new owner must take exactly the unanswered records. */
  void store(Checkpoint checkpoint) {
    assertThat(owedAPlan).as("keys that a commit leaves superseded, with no newer plan").isEmpty();
    stored = checkpoint;
    assertThat(checkpoint.metadata().length()).isLessThanOrEqualTo(4096);
    Ledger<Job> heir = new Ledger<>(null);
    heir.settle(number, checkpoint);
    List<Long> misstated = new ArrayList<>();
    for (Incoming record : records.values()) {
      boolean skipped =
          record.offset() < checkpoint.offset()
              || heir.admit(new Job(record, 0)) == Admission.ALREADY_ANSWERED;
      if (record.value() != null && skipped != results.containsKey(record.offset())) {
        misstated.add(record.offset());
      }
    }
    assertThat(misstated).as("offsets that %s misstates", checkpoint).isEmpty();
  }
}
