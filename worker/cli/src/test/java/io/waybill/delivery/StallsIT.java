package io.waybill.delivery;

import static io.waybill.delivery.Audit.header;
import static io.waybill.delivery.JavaProcess.QUICK_START;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.broker.LocalBroker;
import io.waybill.service.Worker;
import io.waybill.service.kafka.ClientSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What would hold a worker up for good is got past, or named with its true cause. */
class StallsIT {
  private static final Duration SOON = Duration.ofSeconds(1);

  @Test
  void aWorkerThatMakesNoProgressSaysWhy() throws Exception {
    try (Stage stage = new Stage(2);
        Producer<byte[], byte[]> stuck = transactionalProducer(stage)) {
      stage.create(stage.topics.results());
      stuck.beginTransaction();
      stuck.send(new ProducerRecord<>(stage.topics.problems(), 0, null, new byte[0])).get();
      stuck.send(new ProducerRecord<>(stage.topics.results(), 1, null, new byte[0])).get();
      stuck.sendOffsetsToTransaction(
          Map.of(new TopicPartition(stage.topics.problems(), 1), new OffsetAndMetadata(0)),
          outsiderOf(stage));
      stage.send(new ProducerRecord<>(stage.topics.problems(), 0, null, Problems.tiny("hidden")));
      stage.send(new ProducerRecord<>(stage.topics.problems(), 1, null, Problems.tiny("held")));

      WorkerProcess worker = stage.launch(QUICK_START, Map.of("WAYBILL_STALL_AFTER", "2s"));
      Endpoints endpoints = worker.endpoints();
      endpoints.awaitUnready(
          "an open transaction on " + stage.topics.problems() + "-0 hides",
          "an open transaction on " + stage.topics.results() + "-1 hides",
          "an open transaction on __consumer_offsets-",
          "withholds the group's offsets for " + stage.topics.problems() + "-1:",
          "kafka-transactions.sh");
      assertThat(endpoints.meter("waybill_stalled{cause=\"open_transaction\"}")).isOne();
      assertThat(endpoints.isLive()).isTrue();
      worker.awaitLog("Stalled for");

      stuck.abortTransaction();
      stage.drain().assertExactlyOnce(2);
      Await.until("it is ready again", endpoints::isReady);
      assertThat(endpoints.meter("waybill_stalled")).isZero();
    }
  }

  @Test
  void aResultOnWhichTheBrokerHangsUpIsRejectedAndTheOthersAreAnswered(@TempDir Path folder)
      throws Exception {
    Map<String, String> smallRequests = Map.of("socket.request.max.bytes", "200000");
    try (LocalBroker broker = LocalBroker.start(folder, LocalBroker.ANY_PORT, smallRequests);
        Stage stage = new Stage(ClientSettings.of(broker.bootstrapServers()), 1)) {
      stage.start(stage.settings(impatient(stage).with("compression.type", "none")));
      stage.send("a", Problems.wordy("wordy", 1_000));
      stage.send("a", Problems.tiny("same key"));
      stage.send("b", Problems.tiny("other key"));

      Audit audit = stage.drain().assertExactlyOnce(3);
      assertThat(audit.deadLetters).hasSize(1);
      assertThat(header(audit.deadLetterAt(0), "waybill.message"))
          .contains(stage.topics.results(), "socket.request.max.bytes");
    }
  }

  @Test
  void tooFewBrokersForTransactionsAreNamedAsSuch(@TempDir Path folder) throws Exception {
    Map<String, String> threeCopies = Map.of("transaction.state.log.replication.factor", "3");
    try (LocalBroker broker = LocalBroker.start(folder, LocalBroker.ANY_PORT, threeCopies);
        Stage stage = new Stage(ClientSettings.of(broker.bootstrapServers()), 1);
        Worker worker = Worker.start(stage.settings(impatient(stage)).stallAfter(SOON).build())) {
      new Endpoints(worker.httpPort())
          .awaitUnready("has 1 broker, but its transaction.state.log.replication.factor is 3");
    }
  }

  @Test
  @Soak
  void aBrokerThatLeavesTooFewReplicasInSyncIsNamed(@TempDir Path folder) throws Exception {
    try (ThreeBrokers brokers = new ThreeBrokers(folder)) {
      brokers.awaitWhole();
      try (Stage stage = new Stage(ClientSettings.of(brokers.bootstrapServers()), 1)) {
        NewTopic results =
            new NewTopic(stage.topics.results(), 1, (short) ThreeBrokers.COUNT)
                .configs(Map.of("min.insync.replicas", "" + ThreeBrokers.COUNT));
        stage.admin.createTopics(List.of(results)).all().get();
        Worker worker = stage.start(stage.settings().stallAfter(SOON));

        brokers.node(2).close();
        brokers.awaitLoss();
        stage.send("a", Problems.wordy("large", 1_000));
        new Endpoints(worker.httpPort()).awaitUnready("[2] out of sync", "min.insync.replicas");

        brokers.start(2);
        assertThat(stage.drain().assertExactlyOnce(1).deadLetters).isEmpty();
      }
    }
  }

  @Test
  void aTopicThatIsDeletedIsNamedAndItsSuccessorIsReadFromItsBeginning() throws Exception {
    try (Stage stage = new Stage(1)) {
      Worker worker = stage.start(stage.settings(impatient(stage)).stallAfter(SOON));
      stage.send("a", Problems.tiny("before"));
      stage.drain();

      stage
          .admin
          .deleteTopics(List.of(stage.topics.problems(), stage.topics.results()))
          .all()
          .get();
      new Endpoints(worker.httpPort())
          .awaitUnready("the topic " + stage.topics.problems() + " is gone");
      stage.create(stage.topics.problems(), stage.topics.results());
      try (Producer<byte[], byte[]> fresh =
          new KafkaProducer<>(stage.kafka.producer(stage.layout))) {
        for (String id : List.of("first", "second")) {
          fresh.send(stage.record("a", Problems.tiny(id))).get();
        }
      }

      assertThat(stage.drain().problemIds()).containsExactly("first", "second");
    }
  }

  private static ClientSettings impatient(Stage stage) {
    return stage.kafka.with("max.block.ms", "1000");
  }

  private static Producer<byte[], byte[]> transactionalProducer(Stage stage) {
    Map<String, Object> config = stage.kafka.producer(stage.layout);
    config.put("transactional.id", "stuck-" + stage.group);
    config.put("transaction.timeout.ms", 600_000);
    Producer<byte[], byte[]> producer = new KafkaProducer<>(config);
    producer.initTransactions();
    return producer;
  }

  private static ConsumerGroupMetadata outsiderOf(Stage stage) {
    try (var consumer = new KafkaConsumer<>(stage.kafka.with("group.id", stage.group).consumer())) {
      return consumer.groupMetadata();
    }
  }
}
