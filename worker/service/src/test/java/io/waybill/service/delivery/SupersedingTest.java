package io.waybill.service.delivery;

import static io.waybill.avro.Status.OPTIMAL;
import static io.waybill.avro.Status.REJECTED;
import static io.waybill.avro.Status.SUPERSEDED;
import static io.waybill.service.delivery.Script.INVALID;
import static io.waybill.service.delivery.Script.PLAIN;
import static io.waybill.service.delivery.Script.SUPERSEDABLE;
import static io.waybill.service.delivery.Script.SUPERSEDABLE_AND_REFUSED;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SupersedingTest {
  private final SimulatedCluster cluster = new SimulatedCluster(1);
  private final SimulatedPartition partition = cluster.partitions.get(0);
  private Rig worker = Rig.owning(cluster);

  @Test
  void ofABacklogOnlyTheNewestAndTheUnwillingAreSolved() {
    send('a', SUPERSEDABLE, SUPERSEDABLE, PLAIN, SUPERSEDABLE, SUPERSEDABLE);

    assertThat(drain()).containsExactly(SUPERSEDED, SUPERSEDED, OPTIMAL, SUPERSEDED, OPTIMAL);
    assertThat(worker.processor.solvedOffsets).containsExactly(2L, 4L);
  }

  @Test
  void anotherKeyANullKeyAndATombstoneSupersedeNothing() {
    send('a', SUPERSEDABLE, null);
    send('b', SUPERSEDABLE);
    send(null, SUPERSEDABLE, SUPERSEDABLE);

    assertThat(drain()).hasSize(4).containsOnly(OPTIMAL);
  }

  @Test
  void anInvalidRecordSupersedesNothing() {
    send('a', SUPERSEDABLE, SUPERSEDABLE, INVALID, INVALID);

    assertThat(drain()).containsExactly(SUPERSEDED, OPTIMAL, REJECTED, REJECTED);
  }

  @ParameterizedTest
  @EnumSource(names = {"REFUSED", "UNWRITABLE"})
  void aRecordWhoseResultCannotBeWrittenSupersedesNothing(Script newest) {
    send('a', SUPERSEDABLE, SUPERSEDABLE, SUPERSEDABLE, SUPERSEDABLE_AND_REFUSED, newest);

    assertThat(drain()).containsExactly(SUPERSEDED, SUPERSEDED, OPTIMAL, REJECTED, REJECTED);
    assertThat(worker.processor.solvedOffsets).containsExactly(4L, 3L, 2L);
  }

  @Test
  void aStreamOfRefusedResultsIsAnsweredWhileItLasts() {
    worker.processor.meanwhile = () -> send('a', SUPERSEDABLE_AND_REFUSED);
    send('a', SUPERSEDABLE, SUPERSEDABLE_AND_REFUSED);

    worker.runUntil(() -> partition.results.size() >= 5);

    assertThat(partition.results.values()).startsWith(OPTIMAL, REJECTED, REJECTED);
    assertThat(partition.end).as("records sent for five results").isLessThan(100);
  }

  @Test
  void aSolveThatHasBegunIsStopped() {
    List<Boolean> stopped = new ArrayList<>();
    worker.processor.meanwhile =
        () -> {
          worker.processor.meanwhile = () -> {};
          send('a', PLAIN);
          stopped.add(worker.turn());
        };
    send('a', SUPERSEDABLE);

    assertThat(drain()).containsExactly(SUPERSEDED, OPTIMAL);
    assertThat(stopped).containsExactly(true);
  }

  @Test
  void aStreamThatOutrunsEverySolveStillGetsPlansAlsoThroughACrash() {
    for (int life = 0; life < 2; life++) {
      Rig current = worker;
      long plansBefore = plans();
      current.processor.meanwhile =
          () -> {
            // While any solve runs, three newer records arrive.
            for (int i = 0; i < 3 && plans() < plansBefore + 5; i++) {
              send('a', SUPERSEDABLE);
              current.turn();
              cluster.clock.advance(Duration.ofMillis(100));
            }
            assertThat(partition.end).as("records sent for ten plans").isLessThan(100);
          };
      send('a', SUPERSEDABLE);
      current.runUntil(() -> plans() >= plansBefore + 5);
      send('a', SUPERSEDABLE, SUPERSEDABLE);
      current.turn();
      current.solve(1);
      current.log.evict();
      worker = Rig.owning(cluster);
    }

    assertThat(drain()).hasSize((int) partition.end).contains(SUPERSEDED).last().isEqualTo(OPTIMAL);
  }

  @Test
  void aStreamOfInvalidRecordsStopsASolveOnlyOnce() {
    worker.processor.meanwhile =
        () -> {
          send('a', INVALID);
          worker.turn();
        };
    send('a', SUPERSEDABLE);

    assertThat(drain()).containsExactly(OPTIMAL, REJECTED, REJECTED);
    assertThat(worker.processor.solvedOffsets).containsExactly(0L, 0L);
  }

  private void send(Character key, Script... scripts) {
    for (Script script : scripts) {
      partition.append(key, script);
    }
  }

  private long plans() {
    return partition.results.values().stream().filter(OPTIMAL::equals).count();
  }

  private Collection<Status> drain() {
    worker.runUntil(() -> !cluster.hasLag());
    return partition.results.values();
  }
}
