package io.waybill.service.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.delivery.SimulatedCluster.Fate;
import io.waybill.service.delivery.port.Obstacle.Cause;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** A worker that has work and makes no progress says why within a minute, and when it is over. */
class StallTest {
  private final SimulatedCluster cluster = new SimulatedCluster(2);
  private final SimulatedPartition first = cluster.partitions.get(0);
  private final SimulatedPartition second = cluster.partitions.get(1);
  private final Rig worker = Rig.owning(cluster);

  @Test
  void withheldOffsetsAreNamedWhileOtherPartitionsGoOn() {
    second.hanging = true;
    first.append('a', Script.PLAIN);
    second.append('a', Script.PLAIN);

    assertStall(Cause.OPEN_TRANSACTION, "withholds [1]", () -> second.hanging = false);
    assertThat(cluster.written).hasSize(2);
  }

  @Test
  void aCommitThatHangsIsBlamedOnItsTransactionAndNotOnItsTimeOut() {
    cluster.fate =
        () -> {
          first.hanging = worker.aborts == 0;
          return first.hanging ? Fate.UNHEARD : Fate.COMMITTED;
        };
    first.append('a', Script.PLAIN);

    assertStall(Cause.OPEN_TRANSACTION, "withholds [0]", () -> first.hanging = false);
  }

  @Test
  void commitsThatKeepFailingAreReportedWithTheLastFailure() {
    cluster.fate = () -> Fate.ABORTED;
    first.append('a', Script.PLAIN);

    assertStall(Cause.COMMIT, "was aborted", () -> cluster.fate = () -> Fate.COMMITTED);
  }

  @Test
  void anOutageIsNotTakenForAnOpenTransaction() {
    worker.processor.meanwhile = () -> cluster.down = true;
    first.append('a', Script.PLAIN);

    assertStall(Cause.COMMIT, "no answer", () -> cluster.down = false);
  }

  @Test
  void recordsThatNeverArriveAreReported() {
    worker.log.starved = true;
    second.append('a', Script.PLAIN);

    assertStall(Cause.CLUSTER, "partitions [1]", () -> worker.log.starved = false);
  }

  @Test
  void aRegistryThatStaysDownIsReported() {
    worker.processor.registryIsDown = true;
    first.append('a', Script.NEEDS_REGISTRY);

    assertStall(Cause.REGISTRY, "cannot be reached", () -> worker.processor.registryIsDown = false);
  }

  @Test
  void neitherALongSolveNorAnIdleTopicIsAStall() {
    worker.processor.meanwhile = () -> worker.runFor(Duration.ofMinutes(2));
    first.append('a', Script.PLAIN);

    try (CapturedLog log = new CapturedLog()) {
      worker.runFor(Duration.ofMinutes(4));

      assertThat(cluster.written).hasSize(1);
      assertThat(log.lines).noneMatch(line -> line.contains("Stalled"));
    }
  }

  private void assertStall(Cause cause, String words, Runnable remedy) {
    try (CapturedLog log = new CapturedLog()) {
      assertThat(worker.runUntil(worker::isStalled))
          .isBetween(Duration.ofSeconds(30), Duration.ofMinutes(1));
      worker.runFor(Duration.ofSeconds(90));
      assertThat(worker.vitals.stalls())
          .singleElement()
          .matches(stall -> stall.cause() == cause && stall.reason().contains(words));
      assertThat(first.hasLag() && second.hanging).as("a partition waits for another").isFalse();

      remedy.run();
      worker.runUntil(() -> !worker.isStalled() && !cluster.hasLag());
      assertThat(log.lines)
          .filteredOn(line -> line.startsWith("Stalled"))
          .hasSize(2)
          .allMatch(line -> line.contains(words));
      assertThat(log.lines).last().asString().startsWith("No longer stalled");
    }
  }
}
