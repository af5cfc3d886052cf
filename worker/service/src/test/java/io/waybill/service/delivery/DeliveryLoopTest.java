package io.waybill.service.delivery;

import static io.waybill.avro.Status.OPTIMAL;
import static io.waybill.avro.Status.REJECTED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.service.delivery.SimulatedCluster.Fate;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.EventLog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeliveryLoopTest {
  private final SimulatedCluster cluster = new SimulatedCluster(1);
  private final SimulatedPartition partition = cluster.partitions.get(0);
  private final Rig worker = Rig.owning(cluster);

  @Test
  void aBacklogSharesFewTransactions() {
    IntStream.range(0, 2_000).forEach(i -> partition.append(null, Script.PLAIN));

    drain();

    assertThat(worker.answered).isEqualTo(2_000);
    assertThat(worker.commits).isLessThan(10);
  }

  @Test
  void aSlowCommitIsNotFollowedByOneForEachPoll() {
    cluster.fate =
        () -> {
          cluster.clock.advance(Duration.ofMillis(300));
          return Fate.COMMITTED;
        };
    int polls = 20;
    IntStream.range(0, polls * EventLog.POLL_RECORDS)
        .forEach(i -> partition.append(null, Script.PLAIN));

    drain();

    assertThat(worker.commits).isLessThan(polls / 2);
  }

  @Test
  void aCommitWhoseAcknowledgementIsLostIsCountedOnceAndNotMadeAgain() {
    List<Fate> fates = new ArrayList<>(List.of(Fate.UNHEARD));
    cluster.fate = () -> fates.isEmpty() ? Fate.COMMITTED : fates.remove(0);
    partition.append('a', Script.PLAIN);

    worker.runUntil(() -> worker.answered == 1);
    worker.runFor(Duration.ofSeconds(5));

    assertThat(cluster.written).hasSize(1);
    assertThat(worker.processor.solvedOffsets).containsExactly(0L);
  }

  @Test
  void whatIsFinishedIsCommittedBeforeItsPartitionIsHandedBack() {
    partition.append('a', Script.PLAIN);
    partition.append('b', Script.PLAIN);
    worker.turn();
    worker.turn();
    worker.solve(1);

    worker.log.askBack(partition);
    worker.turn();

    assertThat(partition.results).containsOnlyKeys(0L);
    assertThat(worker.pool.heldEvents()).isZero();
  }

  @Test
  void aStoppingLoopCommitsWhatIsFinishedAndBeginsNothing() throws Exception {
    partition.append('a', Script.PLAIN);
    partition.append('b', Script.PLAIN);
    worker.turn();
    worker.turn();
    worker.solve(1);

    worker.loop.finish(Duration.ofSeconds(20));
    worker.solve(1);
    worker.loop.close();

    assertThat(partition.results).containsOnlyKeys(0L);
    assertThat(worker.processor.solvedOffsets).containsExactly(0L);
  }

  @Test
  void aResultOnWhichTheBrokerHangsUpIsRejectedWithinAMinuteAndTheNextSooner() {
    partition.append('a', Script.UNWRITABLE);
    partition.append('b', Script.PLAIN);
    Duration first = drain();
    partition.append('a', Script.UNWRITABLE);
    Duration second = drain();

    assertThat(partition.results.values()).containsExactly(REJECTED, OPTIMAL, REJECTED);
    assertThat(cluster.written.get(1).headers())
        .anyMatch(header -> new String(header.value(), UTF_8).contains("socket.request.max.bytes"));
    assertThat(first).isLessThan(Duration.ofMinutes(1));
    assertThat(second).isLessThan(first.dividedBy(2));
  }

  @Test
  void oneTimeOutDoesNotCondemnALargeResultLongAfterTheLimitWasRaised() {
    partition.append('a', Script.UNWRITABLE);
    drain();
    cluster.largestRequest = Integer.MAX_VALUE;
    worker.runFor(Duration.ofMinutes(2));

    int aborts = worker.aborts;
    List<Fate> fates = new ArrayList<>(List.of(Fate.OPEN, Fate.ABORTED));
    cluster.fate = () -> fates.isEmpty() ? Fate.COMMITTED : fates.remove(0);
    partition.append('a', Script.UNWRITABLE);
    drain();

    assertThat(worker.aborts).isEqualTo(aborts + 1);
    assertThat(partition.results.values()).containsExactly(REJECTED, OPTIMAL);
  }

  @Test
  void anOutageIsNeverBlamedOnALargeResult() {
    worker.processor.meanwhile = () -> cluster.largestRequest = 0;
    partition.append('a', Script.LARGE);
    worker.runFor(Duration.ofMinutes(5));

    cluster.largestRequest = 32_000;
    drain();

    assertThat(worker.aborts).isGreaterThan(10);
    assertThat(partition.results.values()).containsExactly(OPTIMAL);
  }

  @Test
  void aTopicThatRefusesEvenTheSmallestResultIsFatal() {
    cluster.largestRecord = 1;
    partition.append('a', Script.PLAIN);

    assertThatThrownBy(this::drain)
        .isInstanceOf(UnwritableException.class)
        .hasMessageStartingWith("even the smallest result is too large for results");
    assertThat(cluster.written).isEmpty();
  }

  @Test
  void eventsThatWaitForTheRegistryHoldNoThreadAndAskItOneAtATime() {
    worker.processor.registryIsDown = true;
    IntStream.range(0, 100).forEach(i -> partition.append(null, Script.NEEDS_REGISTRY));
    partition.append('b', Script.PLAIN);

    worker.runFor(Duration.ofSeconds(20));
    assertThat(partition.results).containsOnlyKeys(100L);
    assertThat(worker.vitals.registryRetries()).isBetween(101L, 130L);

    worker.processor.registryIsDown = false;
    assertThat(drain()).isLessThan(Duration.ofSeconds(3));
  }

  @Test
  void aLineAboutARecordCarriesItsTraceIdAndNoOtherDoes() {
    String id = "4bf92f3577b34da6a3ce929d0e0e4736";
    for (String traceparent : List.of("00-" + id + "-00f067aa0ba902b7-01", "00-\n" + id)) {
      EventHeader header = new EventHeader("traceparent", traceparent.getBytes(UTF_8));
      partition.append('a', Script.INVALID, header);
    }

    try (CapturedLog log = new CapturedLog()) {
      drain();

      assertThat(log.lines)
          .filteredOn(line -> line.startsWith("Answered"))
          .containsExactly(
              "Answered REJECTED: supply is negative {trace_id=" + id + "}",
              "Answered REJECTED: supply is negative {}");
    }
  }

  @Test
  void racersGetOnlyTheThreadsThatNoJobWants() {
    List<String> raced = new ArrayList<>();
    worker.processor.meanwhile =
        () -> {
          String job = "job " + worker.processor.solvedOffsets.size();
          IntStream.range(0, 5).forEach(i -> worker.threads.offerRacer(() -> raced.add(job)));
        };
    IntStream.range(0, 3).forEach(i -> partition.append(null, Script.PLAIN));

    drain();

    // Of three threads, the first job sees two wanted by others, and the second one.
    assertThat(raced).containsExactly("job 2", "job 3");
  }

  private Duration drain() {
    return worker.runUntil(() -> !cluster.hasLag());
  }
}
