package io.waybill.delivery;

import static io.waybill.delivery.JavaProcess.QUICK_START;
import static io.waybill.delivery.WorkerProcess.SHORT_SESSION;
import static org.apache.kafka.common.IsolationLevel.READ_COMMITTED;
import static org.apache.kafka.common.IsolationLevel.READ_UNCOMMITTED;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.kafka.ClientSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers are real processes here, under steady traffic, and die inside their transactions. */
class CrashesIT {
  @Test
  void everyProblemGetsExactlyOneResult(@TempDir Path folder) throws Exception {
    try (BrokerProcess broker = new BrokerProcess(folder);
        Stage stage = new Stage(ClientSettings.of(broker.bootstrapServers()), 6);
        Traffic traffic = new Traffic(stage, 200)) {
      WorkerProcess killed = stage.launch(QUICK_START, SHORT_SESSION);
      WorkerProcess frozen = stage.launch(QUICK_START, SHORT_SESSION).awaitWork();

      freezeInTransaction(stage, killed.awaitWork());
      killed.signal("KILL");
      WorkerProcess joined = stage.launch(QUICK_START, SHORT_SESSION).awaitWork();

      frozen.signal("STOP");
      Await.until("the frozen worker is out", () -> soleOwner(stage, joined));
      joined.awaitWork();
      frozen.signal("CONT");
      frozen.awaitLog("lost partitions");
      frozen.awaitWork();

      broker.kill();
      broker.start();

      for (WorkerProcess old : List.of(frozen, joined)) {
        old.awaitWork().terminate();
        stage.launch(QUICK_START, SHORT_SESSION).awaitWork();
      }

      int sent = traffic.stop();
      assertThat(stage.drain().assertExactlyOnce(sent).deadLetters).isNotEmpty();
    }
  }

  @Test
  void aKilledWorkerIsReplacedInTime() throws Exception {
    try (Stage stage = new Stage(2);
        Traffic traffic = new Traffic(stage, 100)) {
      WorkerProcess victim = stage.launch(QUICK_START, Map.of());
      WorkerProcess survivor = stage.launch(QUICK_START, Map.of()).awaitWork();
      Await.until("both have work", () -> members(stage).size() == 2);

      freezeInTransaction(stage, victim.awaitWork());
      victim.signal("KILL");
      long killedAt = System.nanoTime();
      Map<TopicPartition, Long> written = stage.ends(stage.topics.results(), READ_UNCOMMITTED);

      Await.until("results show", Duration.ofSeconds(20), () -> isReadable(stage, written));
      Duration left = Duration.ofSeconds(30).minusNanos(System.nanoTime() - killedAt);
      Await.until("its partitions move", left, () -> soleOwner(stage, survivor));
      int sent = traffic.stop();
      stage.drain().assertExactlyOnce(sent);
    }
  }

  /** Returns with the worker stopped while its uncommitted results block readers. */
  private static void freezeInTransaction(Stage stage, WorkerProcess worker) throws Exception {
    Await.until(
        "the worker is caught in a transaction",
        () -> {
          worker.signal("STOP");
          Map<TopicPartition, Long> written = stage.ends(stage.topics.results(), READ_UNCOMMITTED);
          for (int look = 0; look < 20; look++) {
            if (isReadable(stage, written)) {
              worker.signal("CONT");
              return false;
            }
            Thread.sleep(25);
          }
          return true;
        });
  }

  private static boolean isReadable(Stage stage, Map<TopicPartition, Long> upTo) throws Exception {
    return stage.ends(stage.topics.results(), READ_COMMITTED).entrySet().stream()
        .allMatch(end -> end.getValue() >= upTo.get(end.getKey()));
  }

  private static boolean soleOwner(Stage stage, WorkerProcess worker) throws Exception {
    return members(stage).stream()
        .filter(member -> member.clientId().endsWith("-" + worker.pid()))
        .anyMatch(m -> m.assignment().topicPartitions().size() == stage.layout.partitions());
  }

  private static Collection<MemberDescription> members(Stage stage) throws Exception {
    return stage
        .admin
        .describeConsumerGroups(List.of(stage.group))
        .all()
        .get()
        .get(stage.group)
        .members();
  }
}
