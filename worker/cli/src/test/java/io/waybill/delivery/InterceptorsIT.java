package io.waybill.delivery;

import static io.waybill.delivery.Audit.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.service.Worker;
import io.waybill.service.kafka.ClientSettings;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterceptorsIT {
  @Test
  void aConsumersInterceptorSeesEveryProblemAndHidesNone() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send(traced(stage));
      stage.send("depot", Problems.tiny("untraced"));
      String hider = Meddlers.Hider.class.getName();
      stage.start(stage.settings(stage.kafka.with("consumer.interceptor.classes", hider)));

      assertThat(stage.drain().assertExactlyOnce(2).statuses).isEqualTo(Map.of("OPTIMAL", 2));
      assertThat(Meddlers.Hider.SEEN).filteredOn(stage.topics.problems()::equals).hasSize(2);
    }
  }

  @Test
  void aTracerMayAddAHeaderButAResultKeepsItsProblemsTrace() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send(traced(stage));
      stage.send("depot", Problems.tiny("untraced"));
      stage.start(stage.settings(withTracer(stage)));

      assertThat(stage.drain().results)
          .extracting(result -> header(result.record(), "traceparent"))
          .containsExactly("the problem's", "its own");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"topic", "partition", "key", "value"})
  void anInterceptorThatChangesAResultStopsTheWorkerBeforeAnyIsSent(String part) throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send(traced(stage));

      try (Worker worker =
          Worker.start(stage.settings(withTracer(stage).with("meddle", part)).build())) {
        assertThatThrownBy(worker::awaitStop).hasMessageContaining("interceptor.classes");
      }

      assertThat(stage.lag()).isOne();
      assertThat(stage.ends(stage.topics.results(), IsolationLevel.READ_UNCOMMITTED).values())
          .containsOnly(0L);
    }
  }

  private static ClientSettings withTracer(Stage stage) {
    return stage.kafka.with("producer.interceptor.classes", Meddlers.Tracer.class.getName());
  }

  private static ProducerRecord<byte[], byte[]> traced(Stage stage) {
    ProducerRecord<byte[], byte[]> record = stage.record("depot", Problems.tiny("traced"));
    record.headers().add("traceparent", "the problem's".getBytes(UTF_8));
    return record;
  }
}
