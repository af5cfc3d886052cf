package io.waybill.delivery;

import static io.waybill.delivery.JavaProcess.QUICK_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.serdes.LoopbackRegistry;
import io.waybill.service.Worker;
import io.waybill.service.WorkerFailure;
import io.waybill.service.codec.ProblemEncoder;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.kafka.ClientSettings;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutagesIT {
  @Test
  void healthTellsTheTruth(@TempDir Path folder) throws Exception {
    try (BrokerProcess broker = new BrokerProcess(folder);
        Stage stage = new Stage(ClientSettings.of(broker.bootstrapServers()), 1)) {
      Endpoints owner = new Endpoints(stage.start(stage.settings()).httpPort());
      Endpoints spare = new Endpoints(stage.start(stage.settings()).httpPort());
      assertThat(spare.meter("waybill_partitions")).isZero();
      assertThat(spare.isReady()).isTrue();

      broker.stop();
      WorkerProcess late = stage.launch(QUICK_START, Map.of());
      Await.until("neither is ready", () -> !owner.isReady() && !spare.isReady());
      Await.until("the late one complains", () -> late.log().toString().contains("cannot reach"));
      assertThat(late.log()).hasSize(3).last().asString().contains(broker.bootstrapServers());
      assertThat(late.endpoints().isReady()).isFalse();
      assertThat(owner.isLive() && spare.isLive() && late.endpoints().isLive()).isTrue();

      broker.start();
      Await.until(
          "all are ready", () -> owner.isReady() && spare.isReady() && late.endpoints().isReady());
      stage.send("depot", Problems.tiny("afterwards"));
      assertThat(stage.drain().assertExactlyOnce(1).deadLetters).isEmpty();
    }
  }

  @Test
  void anOutageOfTheRegistryIsRetriedAndNeverBlamedOnTheEvent() throws Exception {
    try (LoopbackRegistry registry = new LoopbackRegistry();
        Stage stage = stageWith(registry)) {
      byte[] event =
          new ProblemEncoder(stage.topics.problems(), stage.kafka.consumer())
              .encode(new ProblemEvent("patient", Problems.alongARoad(3), null, null));
      Endpoints worker = new Endpoints(stage.start(stage.settings()).httpPort());

      registry.canned = new LoopbackRegistry.Canned(503, "down");
      stage.send("depot", event);
      Await.until("it retries", () -> worker.meter("waybill_registry_retries_total") >= 3);
      assertThat(stage.lag()).isEqualTo(1);
      assertThat(worker.isLive()).isTrue();

      registry.canned = null;
      Audit audit = stage.drain().assertExactlyOnce(1);
      assertThat(audit.solutions().get(0).getStatus()).hasToString("OPTIMAL");
    }
  }

  @Test
  void aRegistryThatRefusesUsIsFatal() throws Exception {
    try (LoopbackRegistry registry = new LoopbackRegistry();
        Stage stage = stageWith(registry)) {
      registry.userInfo = "planner:secret";

      try (Worker worker = Worker.start(stage.settings().build())) {
        assertThatThrownBy(() -> worker.awaitReady(Await.PATIENCE))
            .isInstanceOf(WorkerFailure.class)
            .hasMessageContaining(registry.url());
      }
    }
  }

  private static Stage stageWith(LoopbackRegistry registry) throws Exception {
    return new Stage(
        ClientSettings.of(TestKafka.bootstrapServers()).with("schema.registry.url", registry.url()),
        1);
  }
}
