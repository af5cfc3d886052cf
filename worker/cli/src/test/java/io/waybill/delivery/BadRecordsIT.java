package io.waybill.delivery;

import static io.waybill.delivery.Audit.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.TransportSolution;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BadRecordsIT {
  private static final byte[] GOOD = Problems.tiny("good");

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
  void noRecordStopsAWorker() throws Exception {
    byte[] unknownFingerprint = GOOD.clone();
    unknownFingerprint[5] ^= 1;
    byte[] hugeArray = HexFormat.of().parseHex("0278feffffff0f");
    List<byte[]> bad =
        List.of(
            Problems.noise(100),
            new byte[0],
            Arrays.copyOf(GOOD, GOOD.length - 9),
            Arrays.copyOf(GOOD, GOOD.length + 1),
            unknownFingerprint,
            hugeArray,
            Problems.invalid("negative"));
    bad.forEach(value -> stage.send("depot", value));
    stage.send("depot", null);
    stage.send(null, null);
    stage.send(null, GOOD);
    Endpoints endpoints = new Endpoints(stage.start(stage.settings()).httpPort());

    Audit audit = stage.drain().assertExactlyOnce(bad.size() + 1);
    assertThat(audit.deadLetters)
        .extracting(letter -> header(letter, "waybill.cause"))
        .containsExactly(
            "undecodable",
            "undecodable",
            "undecodable",
            "undecodable",
            "unsupported_schema",
            "undecodable",
            "invalid");
    assertThat(header(audit.deadLetterAt(6), "waybill.message")).contains("Köln");
    assertThat(audit.resultAt(9).solution().getStatus()).hasToString("OPTIMAL");
    Await.until("all is counted", () -> endpoints.meter("waybill_problems_total") == 8);
    assertThat(endpoints.meter("waybill_tombstones_total")).isEqualTo(2);
    assertThat(endpoints.meter("waybill_rejections_total{cause=\"undecodable\"}")).isEqualTo(5);
  }

  @Test
  void whatIsTooLargeForItsTopicIsReplacedBySomethingSmallThatSaysSo() throws Exception {
    createOutputs(Map.of("max.message.bytes", "4096"));
    ProducerRecord<byte[], byte[]> hugeHeader = stage.record("c", GOOD);
    hugeHeader.headers().add("baggage", Problems.noise(10_000));
    stage.send("a", Problems.wordy("wordy", 1_000));
    stage.send("b", Problems.noise(10_000));
    stage.send(hugeHeader);
    stage.send(new ProducerRecord<>(stage.topics.problems(), Problems.noise(10_000), GOOD));
    for (int i = 0; i < 200; i++) {
      stage.send("a", Problems.tiny("neighbour " + i));
    }
    stage.producer.flush();
    stage.start(stage.settings());

    Audit audit = stage.drain().assertExactlyOnce(204);
    TransportSolution wordy = audit.resultAt(0).solution();
    assertThat(wordy.getProblemId()).isEqualTo("wordy");
    assertThat(wordy.getMessage()).contains("too large for the topic " + stage.topics.results());
    assertThat(audit.deadLetters).hasSize(4);
    assertThat(header(audit.deadLetterAt(1), "waybill.omitted")).isEqualTo("value");
    assertThat(header(audit.resultAt(2).record(), "waybill.omitted")).isEqualTo("headers");
    assertThat(header(audit.resultAt(3).record(), "waybill.omitted")).isEqualTo("headers,key");
  }

  @Test
  void aRefusedDeadLetterLeavesItsResultWhole() throws Exception {
    create(Map.of("max.message.bytes", "4096"), stage.topics.deadLetters());
    ProducerRecord<byte[], byte[]> record = stage.record("depot", Problems.invalid("bad"));
    record.headers().add("baggage", Problems.noise(10_000));
    stage.send(record);
    stage.start(stage.settings());

    Audit audit = stage.drain().assertExactlyOnce(1);
    assertThat(audit.resultAt(0).record().headers()).isEqualTo(record.headers());
    assertThat(header(audit.deadLetterAt(0), "waybill.omitted")).isEqualTo("value,headers");
  }

  @Test
  void aNullKeyDoesNotStopAWorkerWhoseTopicsAreCompacted() throws Exception {
    createOutputs(Map.of("cleanup.policy", "compact"));
    stage.send(null, GOOD);
    stage.start(stage.settings());

    assertThat(stage.drain().results)
        .extracting(result -> new String(result.record().key(), UTF_8))
        .containsExactly(stage.topics.problems() + "-0@0");
  }

  @Test
  void aReplayedDeadLetterGetsFreshHeadersAndKeepsItsOwn() throws Exception {
    ProducerRecord<byte[], byte[]> record = stage.record("depot", Problems.invalid("again"));
    record.headers().add("traceparent", "00-4bf9-00f0-01".getBytes(UTF_8));
    stage.send(record);
    stage.start(stage.settings());
    ConsumerRecord<byte[], byte[]> letter = stage.drain().deadLetterAt(0);

    stage.send(
        new ProducerRecord<>(
            stage.topics.problems(), null, letter.key(), letter.value(), letter.headers()));

    Audit audit = stage.drain().assertExactlyOnce(2);
    assertThat(audit.deadLetterAt(1).headers().headers("waybill.source.offset")).hasSize(1);
    assertThat(header(audit.deadLetterAt(1), "traceparent")).isEqualTo("00-4bf9-00f0-01");
    assertThat(audit.resultAt(1).record().headers()).isEqualTo(record.headers());
  }

  private void createOutputs(Map<String, String> config) throws Exception {
    create(config, stage.topics.results(), stage.topics.deadLetters());
  }

  private void create(Map<String, String> config, String... names) throws Exception {
    List<NewTopic> topics =
        Arrays.stream(names)
            .map(name -> new NewTopic(name, Optional.of(1), Optional.empty()).configs(config))
            .toList();
    stage.admin.createTopics(topics).all().get();
  }
}
