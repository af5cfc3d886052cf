package io.waybill.delivery;

import static io.waybill.delivery.JavaProcess.QUICK_START;
import static io.waybill.delivery.WorkerProcess.SHORT_SESSION;

import io.waybill.service.kafka.ClientSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dwaybill.soakPercent=10} shortens it. */
@Soak
class SoakIT {
  private static final int PERCENT = Integer.getInteger("waybill.soakPercent", 100);
  private static final int LEAST_PROBLEMS = 10_000 * PERCENT;
  private static final int BROKER_FAULTS = 3 * PERCENT / 10;
  private static final int WORKER_FAULTS = PERCENT - BROKER_FAULTS;
  private static final int PER_SECOND = 1_000;
  private static final int WORKERS = 3;
  private static final Duration LONG_PATIENCE = Duration.ofMinutes(15);

  private final Map<String, Integer> faults = new ConcurrentSkipListMap<>();

  @Test
  void nothingIsLostRepeatedAlteredOrReorderedThroughFaultsOfBrokersAndWorkers(@TempDir Path folder)
      throws Exception {
    long since = System.nanoTime();
    try (ThreeBrokers brokers = new ThreeBrokers(folder)) {
      brokers.awaitWhole();
      try (Stage stage = new Stage(ClientSettings.of(brokers.bootstrapServers()), 12)) {
        WorkerProcess[] workers = new WorkerProcess[WORKERS];
        for (int i = 0; i < WORKERS; i++) {
          workers[i] = stage.launch(QUICK_START, SHORT_SESSION);
        }
        int sent = sendThroughFaults(stage, brokers, workers);
        Audit audit = stage.drain(LONG_PATIENCE);
        long seconds = Duration.ofNanos(System.nanoTime() - since).toSeconds();
        System.out.printf(
            "Soak: %d problems in %d s through %s: %s, %s%n",
            sent, seconds, faults, audit.statuses, audit.faults());
        audit.assertExactlyOnce(sent);
      }
    }
  }

  @Test
  void theLocalBrokerComesBackWholeFromEveryRestartUnderLiveWorkers(@TempDir Path folder)
      throws Exception {
    try (BrokerProcess broker = new BrokerProcess(folder);
        Stage stage = new Stage(ClientSettings.of(broker.bootstrapServers()), 12);
        Traffic traffic = new Traffic(stage, 200)) {
      WorkerProcess one = stage.launch(QUICK_START, SHORT_SESSION);
      WorkerProcess other = stage.launch(QUICK_START, SHORT_SESSION);
      for (int restart = 1; restart <= BROKER_FAULTS; restart++) {
        one.awaitWork();
        other.awaitWork();
        if (restart % 3 == 0) {
          broker.stop();
        } else {
          broker.kill();
        }
        broker.start();
      }
      int sent = traffic.stop();
      stage.drain().assertExactlyOnce(sent);
      System.out.printf("Soak: %d problems through %d restarts%n", sent, BROKER_FAULTS);
    }
  }

  /**
   * Brokers fail one at a time, and workers likewise, but each kind in its own time. A fault waits
   * for its share of the traffic, and the traffic lasts until the last fault is over.
   */
  private int sendThroughFaults(Stage stage, ThreeBrokers brokers, WorkerProcess[] workers)
      throws Exception {
    Traffic traffic = new Traffic(stage, PER_SECOND);
    FutureTask<Void> brokerFaults = new FutureTask<>(() -> disturb(brokers, traffic), null);
    try (traffic) {
      workers[0].awaitWork();
      new Thread(brokerFaults).start();
      Random random = new Random(20);
      for (int fault = 0; fault < WORKER_FAULTS; fault++) {
        int victim = fault % WORKERS;
        awaitShare(traffic, fault + 1, WORKER_FAULTS);
        workers[victim].awaitWork();
        Thread.sleep(random.nextInt(1_000));
        workers[victim] = disturb(stage, workers[victim], random.nextInt(3));
      }
      brokerFaults.get();
      return traffic.stop();
    } finally {
      brokerFaults.cancel(true);
    }
  }

  private static void awaitShare(Traffic traffic, long fault, int faults) throws Exception {
    long share = LEAST_PROBLEMS * fault / faults;
    Await.until(share + " problems are sent", LONG_PATIENCE, () -> traffic.problems() >= share);
  }

  private WorkerProcess disturb(Stage stage, WorkerProcess worker, int how) throws Exception {
    if (how == 0) {
      count("worker frozen past its session");
      worker.signal("STOP");
      Thread.sleep(7_000);
      worker.signal("CONT");
      return worker;
    }
    if (how == 1) {
      count("worker killed and replaced");
      worker.close();
    } else {
      count("worker stopped and replaced");
      worker.terminate();
    }
    return stage.launch(QUICK_START, SHORT_SESSION);
  }

  private void disturb(ThreeBrokers brokers, Traffic traffic) {
    Random random = new Random(30);
    try {
      for (int fault = 0; fault < BROKER_FAULTS; fault++) {
        int victim = random.nextInt(ThreeBrokers.COUNT);
        awaitShare(traffic, fault, BROKER_FAULTS);
        Thread.sleep(2_000 + random.nextInt(2_000));
        if (fault % 2 == 0) {
          count("broker killed");
          brokers.node(victim).close();
          brokers.awaitLoss();
          brokers.start(victim);
        } else {
          count("broker frozen past its session");
          brokers.node(victim).signal("STOP");
          brokers.awaitLoss();
          brokers.node(victim).signal("CONT");
        }
        brokers.awaitWhole();
      }
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  private void count(String fault) {
    faults.merge(fault, 1, Integer::sum);
    System.out.printf("Soak: %tT %s%n", System.currentTimeMillis(), fault);
  }
}
