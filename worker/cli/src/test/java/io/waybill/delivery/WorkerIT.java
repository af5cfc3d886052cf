package io.waybill.delivery;

import static io.waybill.delivery.JavaProcess.QUICK_START;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.waybill.avro.TransportSolution;
import io.waybill.service.Worker;
import io.waybill.service.kafka.TopicLayout;
import io.waybill.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A worker on an ordinary day. */
class WorkerIT {
  private Stage stage;

  @BeforeEach
  void setTheStage() throws Exception {
    stage = new Stage(1);
  }

  @AfterEach
  void clearTheStage() {
    stage.close();
  }

  @Test
  void theCommandSolvesByItsSettingsLogsAsJsonAndStopsOnSigterm() throws Exception {
    String traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
    var record = stage.record("depot", Problems.square("week\n12", 10));
    record.headers().add("traceparent", ("00-" + traceId + "-00f067aa0ba902b7-01").getBytes(UTF_8));
    stage.send(record);
    WorkerProcess worker =
        stage.launch(
            QUICK_START,
            Map.of(
                "WAYBILL_METHOD", "vogel",
                "WAYBILL_SKIP_WARM_UP", "false",
                "WAYBILL_WORKER_NAME", "east",
                "WAYBILL_LOG_FORMAT", "json",
                "WAYBILL_LOG_LEVEL", "debug"));

    TransportSolution result = stage.drain().assertExactlyOnce(1).solutions().get(0);
    worker.terminate();

    assertThat(result.getMethod()).hasToString("VOGEL");
    assertThat(result.getWorker()).isEqualTo("east");
    assertThat(result.getTotalCost())
        .isEqualTo(Solver.solve(Problems.alongARoad(10)).plan().total().doubleValue());
    List<JsonNode> lines = new ArrayList<>();
    for (String line : worker.log()) {
      lines.add(new ObjectMapper().readTree(line));
    }
    assertThat(lines)
        .filteredOn(line -> line.has("problemId"))
        .allMatch(line -> line.get("trace_id").asText().equals(traceId))
        .extracting(
            line -> line.get("problemId") + " " + line.get("partition") + line.get("offset"))
        .containsExactly("\"week\\n12\" 00");
  }

  @Test
  void aProblemIdCannotForgeALineOfTheLog() throws Exception {
    stage.send("depot", Problems.invalid("one\nERROR \u001b[2Jtwo"));
    WorkerProcess worker = stage.launch(QUICK_START, Map.of());

    stage.drain();
    worker.terminate();

    assertThat(worker.log()).anyMatch(line -> line.contains("one\uFFFDERROR \uFFFD[2Jtwo"));
  }

  @Test
  void missingTopicsAreCreatedAndExistingOnesLeftAlone() throws Exception {
    stage.start(stage.settings().layout(new TopicLayout(3, 1 << 20)));

    var topics = stage.admin.describeTopics(stage.topics.all()).allTopicNames().get();
    assertThat(stage.topics.all())
        .extracting(name -> topics.get(name).partitions().size())
        .containsExactly(1, 3, 3);
  }

  @Test
  void addedPartitionsAreTakenUp() throws Exception {
    Endpoints worker = new Endpoints(stage.start(stage.settings()).httpPort());
    String topic = stage.topics.problems();

    stage.admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(2))).all().get();

    Await.until(
        "it has both", Duration.ofSeconds(30), () -> worker.meter("waybill_partitions") == 2);
    stage.producer.send(new ProducerRecord<>(topic, 1, null, Problems.tiny("late"))).get();
    Await.until("it has answered", () -> worker.meter("waybill_problems_total") == 1);
  }

  @Test
  void abortedProblemsGetNoResultAndTheLagStillReachesZero() throws Exception {
    Endpoints worker = new Endpoints(stage.start(stage.settings()).httpPort());
    Map<String, Object> config = stage.kafka.producer(stage.layout);
    config.put("transactional.id", stage.group + "-sender");
    try (Producer<byte[], byte[]> sender = new KafkaProducer<>(config)) {
      sender.initTransactions();
      sender.beginTransaction();
      sender.send(stage.record("depot", Problems.tiny("committed"))).get();
      sender.commitTransaction();
      sender.beginTransaction();
      sender.send(stage.record("depot", Problems.tiny("aborted"))).get();
      sender.abortTransaction();
    }

    assertThat(stage.drain().assertExactlyOnce(1).problemIds()).containsExactly("committed");
    Await.until("the meter agrees", () -> worker.meter("waybill_lag_records") == 0);
    assertThat(worker.meter("waybill_in_flight_bytes")).isZero();
    assertThat(worker.meter("kafka_consumer_fetch_manager_fetch_total")).isPositive();
  }

  @Test
  void anOffsetThatAnotherToolCommittedIsHonoured() throws Exception {
    stage.send("depot", Problems.tiny("before"));
    stage.send("depot", Problems.tiny("after"));
    commit(1, "set by a migration tool");
    stage.start(stage.settings());

    assertThat(stage.drain().problemIds()).containsExactly("after");
  }

  @Test
  void theCommitOfALaterVersionStopsTheWorkerBeforeItRepeatsAnything() throws Exception {
    commit(0, "waybill:2:unreadable");

    try (Worker worker = Worker.start(stage.settings().build())) {
      assertThatThrownBy(worker::awaitStop).hasMessageContaining("run a newer worker");
    }
  }

  private void commit(long offset, String metadata) throws Exception {
    stage.producer.flush();
    TopicPartition partition = new TopicPartition(stage.topics.problems(), 0);
    stage
        .admin
        .alterConsumerGroupOffsets(
            stage.group, Map.of(partition, new OffsetAndMetadata(offset, metadata)))
        .all()
        .get();
  }
}
