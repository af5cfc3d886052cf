package io.waybill.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.Worker;
import io.waybill.service.WorkerSettings;
import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.TopicLayout;
import io.waybill.service.kafka.Topics;
import io.waybill.solver.SolveOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/** One test's topics and group on a broker, and the workers that it starts there. */
final class Stage implements AutoCloseable {
  /** Makes {@link Problems#lasting} last. */
  static final SolveOptions SLOW = SolveOptions.DEFAULT.withTextbookPricing(true);

  final String group = "test-" + UUID.randomUUID().toString().substring(0, 8);
  final Topics topics = new Topics(group + ".problems", group + ".results", group + ".dead");
  final ClientSettings kafka;
  final TopicLayout layout;
  final Admin admin;
  final Producer<byte[], byte[]> producer;
  private final AtomicReference<Exception> sendFailure = new AtomicReference<>();
  private final Deque<Runnable> cleanUps = new ArrayDeque<>();

  Stage(ClientSettings kafka, int partitions) {
    this.kafka = kafka;
    layout = new TopicLayout(partitions, TopicLayout.DEFAULT.maxEventBytes());
    admin = Admin.create(kafka.admin());
    producer = new KafkaProducer<>(kafka.producer(layout));
    create(topics.problems());
  }

  /** On the suite's shared broker. */
  Stage(int partitions) throws IOException {
    this(ClientSettings.of(TestKafka.bootstrapServers()), partitions);
  }

  void create(String... names) {
    try (Cluster cluster = Cluster.connect(kafka, Await.PATIENCE)) {
      cluster.createMissing(List.of(names), layout);
    }
  }

  void send(String key, byte[] value) {
    send(record(key, value));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps a failure for drain.
  void send(ProducerRecord<byte[], byte[]> record) {
    producer.send(record, (place, failure) -> sendFailure.compareAndSet(null, failure));
  }

  ProducerRecord<byte[], byte[]> record(String key, byte[] value) {
    return new ProducerRecord<>(topics.problems(), key == null ? null : key.getBytes(UTF_8), value);
  }

  WorkerSettings.Builder settings() {
    return settings(kafka);
  }

  WorkerSettings.Builder settings(ClientSettings client) {
    return WorkerSettings.builder(client)
        .topics(topics)
        .layout(layout)
        .group(group)
        .threads(2)
        .gracePeriod(Duration.ZERO)
        .http("127.0.0.1", 0);
  }

  /** Starts a worker in this JVM, and returns when it is ready. */
  Worker start(WorkerSettings.Builder settings) throws IOException, InterruptedException {
    Worker worker = Worker.start(settings.build());
    cleanUps.push(worker::close);
    assertThat(worker.awaitReady(Await.PATIENCE)).isTrue();
    return worker;
  }

  /** Starts {@code waybill worker} as a process, and returns at once. */
  WorkerProcess launch(String javaOptions, Map<String, String> variables) throws IOException {
    Map<String, String> all = new HashMap<>();
    all.put("WAYBILL_BOOTSTRAP_SERVERS", kafka.bootstrapServers());
    all.put("WAYBILL_PROBLEMS_TOPIC", topics.problems());
    all.put("WAYBILL_RESULTS_TOPIC", topics.results());
    all.put("WAYBILL_DEAD_LETTER_TOPIC", topics.deadLetters());
    all.put("WAYBILL_PARTITIONS", String.valueOf(layout.partitions()));
    all.put("WAYBILL_GROUP", group);
    all.put("WAYBILL_SKIP_WARM_UP", "true");
    all.putAll(variables);
    WorkerProcess process = new WorkerProcess(javaOptions, all);
    cleanUps.push(process::close);
    return process;
  }

  /** Waits until the group has committed all that was sent, and reads what came of it. */
  Audit drain() throws Exception {
    return drain(Await.PATIENCE);
  }

  Audit drain(Duration patience) throws Exception {
    producer.flush();
    assertThat(sendFailure.get()).as("the test's own sending").isNull();
    Await.until("the lag is zero", patience, () -> lag() == 0);
    return Audit.of(this);
  }

  /** Returns the lag as Kafka's own tools count it. */
  long lag() throws Exception {
    Map<TopicPartition, OffsetAndMetadata> committed = committed();
    long lag = 0;
    for (var end : ends(topics.problems(), IsolationLevel.READ_UNCOMMITTED).entrySet()) {
      OffsetAndMetadata offset = committed.get(end.getKey());
      lag += end.getValue() - (offset == null ? 0 : offset.offset());
    }
    return lag;
  }

  Map<TopicPartition, OffsetAndMetadata> committed() throws Exception {
    return admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get();
  }

  /** Returns how far a reader of that isolation level can read in each partition. */
  Map<TopicPartition, Long> ends(String topic, IsolationLevel level) throws Exception {
    Map<TopicPartition, OffsetSpec> question = new HashMap<>();
    IntStream.range(0, layout.partitions())
        .forEach(number -> question.put(new TopicPartition(topic, number), OffsetSpec.latest()));
    Map<TopicPartition, Long> ends = new HashMap<>();
    admin
        .listOffsets(question, new ListOffsetsOptions(level))
        .all()
        .get()
        .forEach((partition, end) -> ends.put(partition, end.offset()));
    return ends;
  }

  @Override
  public void close() {
    cleanUps.forEach(Runnable::run);
    producer.close(Duration.ZERO);
    admin.close(Duration.ZERO);
  }
}
