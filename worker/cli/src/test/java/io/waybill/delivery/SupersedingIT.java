package io.waybill.delivery;

import static io.waybill.delivery.JavaProcess.QUICK_START;
import static io.waybill.delivery.WorkerProcess.SHORT_SESSION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.waybill.avro.Status;
import io.waybill.avro.TransportSolution;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;

class SupersedingIT {
  @Test
  void aNewerValidRecordStopsASolveEvenOnTheOnlyThread() throws Exception {
    try (Stage stage = new Stage(1)) {
      Endpoints worker =
          new Endpoints(
              stage.start(stage.settings().threads(1).solveOptions(Stage.SLOW)).httpPort());
      stage.send("depot", Problems.supersedable(Problems.lastingEvent("old", Duration.ofDays(1))));
      Await.until("it has begun", () -> worker.meter("waybill_busy_threads") == 1);
      stage.send("depot", Problems.supersedable(Problems.squareEvent("new", 3)));
      stage.send("depot", Problems.invalid("bad"));

      Audit audit = stage.drain().assertExactlyOnce(3);
      assertThat(audit.solutions())
          .extracting(TransportSolution::getProblemId, TransportSolution::getStatus)
          .containsExactly(
              tuple("old", Status.SUPERSEDED),
              tuple("new", Status.OPTIMAL),
              tuple("bad", Status.REJECTED));
      assertThat(audit.solutions().get(0).getMessage()).contains("offset 1");
      assertThat(audit.solutions().get(0).getShipments()).isEmpty();
      Await.until(
          "it is counted", () -> worker.meter("waybill_problems_total{status=\"SUPERSEDED\"") == 1);
    }
  }

  @Test
  void aRecordWhoseResultTheTopicRefusesSupersedesNothing() throws Exception {
    try (Stage stage = new Stage(1)) {
      NewTopic narrow = new NewTopic(stage.topics.results(), Optional.of(1), Optional.empty());
      narrow.configs(Map.of("max.message.bytes", "4096"));
      stage.admin.createTopics(List.of(narrow)).all().get();
      byte[] update = Problems.supersedable(Problems.squareEvent("update", 3));
      IntStream.range(0, 200).forEach(i -> stage.send("depot", update));
      stage.send("depot", Problems.wordy("wordy", 1_000));
      stage.producer.flush();
      stage.start(stage.settings());

      Audit audit = stage.drain().assertExactlyOnce(201);
      assertThat(audit.statuses).containsKey("SUPERSEDED").containsEntry("REJECTED", 1);
      assertThat(audit.resultAt(199).solution().getStatus()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void aKeyWhoseUpdatesOutrunItsSolvesGetsPlansAndEveryResultThroughACrash() throws Exception {
    byte[] update = Problems.supersedable(Problems.squareEvent("update", 100));
    try (Stage stage = new Stage(1)) {
      int sent = 0;
      for (int life = 1; life <= 2; life++) {
        WorkerProcess process = stage.launch(QUICK_START, SHORT_SESSION);
        Endpoints worker = process.endpoints();
        Await.until("it is ready", worker::isReady);
        // The stream goes on until the key has had plans, so a starved key fails the test.
        for (int burst = 0; !hasHad(worker, "OPTIMAL") || !hasHad(worker, "SUPERSEDED"); burst++) {
          assertThat(burst).as("bursts without a plan").isLessThan(1_000);
          for (int i = 0; i < 5; i++, sent++) {
            stage.send("depot", update);
            Thread.sleep(1);
          }
        }
        if (life == 1) {
          process.close();
        }
      }

      stage.drain().assertExactlyOnce(sent);
    }
  }

  private static boolean hasHad(Endpoints worker, String status) throws Exception {
    return worker.meter("waybill_problems_total{status=\"" + status) >= 3;
  }
}
