package io.waybill.service.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.delivery.SimulatedCluster.Fate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Drives real loops through seeded histories of faults. {@link SimulatedPartition} checks the
 * guarantees at every commit, and in the end every record must be answered.
 */
class SimulationTest {
  private static final int SEEDS = Integer.getInteger("waybill.seeds", 200);

  @Test
  void theGuaranteesHoldAfterEveryStepOfAnyHistory() {
    assertThat(simulate(SEEDS, 5, 4))
        .contains("SUPERSEDED", "REJECTED", "stopped a solve", "UNWRITABLE", "REFUSED")
        .contains("COMMIT", "OPEN_TRANSACTION", "REGISTRY");
  }

  @Test
  void theyHoldWhenWideGapsAndSlowSolvesFillTheMetadata() {
    assertThat(simulate(SEEDS / 50, 700, 1L << 49)).contains("read again");
  }

  /** Returns what occurred, to show that the histories reach the hard cases. */
  private static Set<String> simulate(int seeds, int burst, long widestGap) {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < seeds; seed++) {
      try {
        new History(new Random(seed), burst, widestGap, seen).run();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    return seen;
  }

  private static final class History {
    private static final int PARTITIONS = 3;
    private static final int WORKERS = 2;
    private static final int MOST_BURSTS = 12;

    private final Random random;
    private final int burst;
    private final long widestGap;
    private final Set<String> seen;
    private final SimulatedCluster cluster = new SimulatedCluster(PARTITIONS);
    private final List<Rig> workers = new ArrayList<>();
    private int stepsLeft = 600;

    History(Random random, int burst, long widestGap, Set<String> seen) {
      this.random = random;
      this.burst = burst;
      this.widestGap = widestGap;
      this.seen = seen;
      cluster.fate = () -> random.nextInt(4) > 0 ? Fate.COMMITTED : pick(Fate.values());
      for (int i = 0; i < WORKERS; i++) {
        workers.add(newWorker());
      }
    }

    void run() {
      while (stepsLeft > 0) {
        step();
      }
      calmDown();
      for (SimulatedPartition partition : cluster.partitions) {
        partition.results.values().forEach(status -> seen.add(status.name()));
        partition.records.values().stream()
            .filter(record -> record.value() != null)
            .forEach(record -> seen.add(Script.of(record).name()));
      }
      for (Rig worker : workers) {
        worker.runFor(Duration.ofSeconds(3));
        assertThat(worker.pool.heldEvents()).as("records never released").isZero();
        assertThat(worker.pool.heldBytes()).as("bytes never released").isZero();
        assertThat(worker.vitals.stalls()).as("stalls that outlast their cause").isEmpty();
      }
    }

    private Rig newWorker() {
      Rig worker = new Rig(cluster);
      worker.log.fetchSize = () -> Math.min(1 + random.nextInt(2 * burst), 500);
      worker.processor.meanwhile =
          () -> {
            for (int i = random.nextInt(4 * burst) == 0 ? random.nextInt(40) : 0; i > 0; i--) {
              step();
            }
          };
      return worker;
    }

    private void step() {
      if (stepsLeft-- <= 0) {
        return;
      }
      Rig worker = workers.get(random.nextInt(WORKERS));
      SimulatedPartition partition = cluster.partitions.get(random.nextInt(PARTITIONS));
      int dice = random.nextInt(100);
      if (dice < 12) {
        produce(partition);
      } else if (dice < 62) {
        turn(worker);
      } else if (dice < 82) {
        worker.solve(1 + random.nextInt(2 * burst));
      } else if (dice < 92) {
        if (partition.owner == null || random.nextInt(4) == 0) {
          cluster.reassign(partition.number, worker.log);
        }
      } else {
        disturb(worker, partition);
      }
    }

    private void turn(Rig worker) {
      if (worker.turn()) {
        seen.add("stopped a solve");
      }
      if (worker.log.rereads > 0) {
        seen.add("read again");
      }
      if (worker.vitals != null) {
        worker.vitals.stalls().forEach(stall -> seen.add(stall.cause().name()));
      }
    }

    private void produce(SimulatedPartition partition) {
      if (partition.records.size() > MOST_BURSTS * Math.min(burst, 100)) {
        return;
      }
      for (int i = random.nextInt(burst); i >= 0; i--) {
        Character key = random.nextInt(3) == 0 ? null : (char) random.nextInt(3);
        Script script = random.nextBoolean() ? Script.SUPERSEDABLE : Script.PLAIN;
        if (random.nextInt(burst) == 0) {
          script = random.nextInt(5) == 0 ? null : pick(Script.values());
        }
        partition.append(key, script);
        partition.end += random.nextInt(burst) < 2 ? 0 : random.nextLong(widestGap);
      }
    }

    private void disturb(Rig worker, SimulatedPartition partition) {
      switch (random.nextInt(9)) {
        case 0 -> partition.compactAway(random.nextLong(partition.end + 1));
        case 1 -> worker.log.evict();
        case 2 -> {
          worker.log.evict();
          workers.set(workers.indexOf(worker), newWorker());
        }
        case 3 -> partition.hanging = random.nextInt(3) == 0;
        case 4 -> worker.processor.registryIsDown = random.nextBoolean();
        case 5 -> cluster.down = !cluster.down;
        case 6 -> List.copyOf(cluster.open.keySet()).forEach(cluster::decide);
        case 7 -> cluster.clock.advance(Duration.ofSeconds(random.nextInt(20)));
        default -> cluster.down = false;
      }
    }

    private void calmDown() {
      cluster.down = false;
      cluster.partitions.forEach(partition -> partition.hanging = false);
      List.copyOf(cluster.open.keySet()).forEach(cluster::decide);
      cluster.fate = () -> Fate.COMMITTED;
      workers.forEach(worker -> worker.processor.registryIsDown = false);
      for (int round = 0; round < 2 || cluster.hasLag(); round++) {
        assertThat(round).as("rounds until the lag is zero").isLessThan(2_000);
        for (Rig worker : workers) {
          worker.turn();
          worker.solve(Integer.MAX_VALUE);
          cluster.partitions.stream().filter(p -> p.owner == null).forEach(worker.log::grant);
        }
        cluster.clock.advance(Duration.ofMillis(500));
      }
    }

    private <T> T pick(T[] choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
