package io.waybill.benchmarks.pipeline;

import io.waybill.service.Worker;
import io.waybill.service.WorkerSettings;
import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.TopicLayout;
import io.waybill.service.kafka.Topics;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Fresh topics and a fresh group, for one measurement. */
record Route(ClientSettings kafka, String group, Topics topics) {
  static final int PARTITIONS = TopicLayout.DEFAULT.partitions();
  static final Duration PATIENCE = Duration.ofMinutes(1);

  static Route create(ClientSettings kafka) {
    String name = "pipeline-" + UUID.randomUUID();
    Topics topics = topicsOf(name);
    try (Cluster cluster = Cluster.connect(kafka, PATIENCE)) {
      cluster.createMissing(topics.all(), TopicLayout.DEFAULT);
    }
    return new Route(kafka, name, topics);
  }

  static Topics topicsOf(String group) {
    return new Topics(group + ".problems", group + ".results", group + ".dead-letters");
  }

  /** Returns once a worker with default settings but for its threads is in the group. */
  Worker startWorker(int threads) throws IOException, InterruptedException {
    Worker worker =
        Worker.start(
            WorkerSettings.builder(kafka).topics(topics).group(group).threads(threads).build());
    if (!worker.awaitReady(PATIENCE)) {
      worker.close();
      throw new IllegalStateException("the worker did not become ready");
    }
    return worker;
  }

  /** Uncompressed: on loopback that is faster, and unpacking would hide the worker's own cost. */
  Map<String, Object> producerConfig() {
    Map<String, Object> config = kafka.producer(TopicLayout.DEFAULT);
    config.put("compression.type", "none");
    config.put("send.buffer.bytes", -1);
    return config;
  }

  /** Returns a reader of the committed results, from the first. */
  Consumer<byte[], byte[]> readResults() {
    List<TopicPartition> partitions =
        IntStream.range(0, PARTITIONS)
            .mapToObj(number -> new TopicPartition(topics.results(), number))
            .toList();
    Consumer<byte[], byte[]> reader = new KafkaConsumer<>(kafka.consumer());
    reader.assign(partitions);
    return reader;
  }
}
