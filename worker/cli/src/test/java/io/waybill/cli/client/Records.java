package io.waybill.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.TopicLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Raw records on a site's topics. */
final class Records {
  private Records() {}

  static void create(Site site, String topic, TopicLayout layout) {
    try (Cluster cluster = Cluster.connect(site.settings, Duration.ofSeconds(30))) {
      cluster.createMissing(List.of(topic), layout);
    }
  }

  /** Headers come as names and values in turn. */
  static ProducerRecord<byte[], byte[]> of(
      String topic, String key, byte[] value, String... headers) {
    var record = new ProducerRecord<>(topic, key.getBytes(UTF_8), value);
    for (int index = 0; index < headers.length; index += 2) {
      record.headers().add(headers[index], headers[index + 1].getBytes(UTF_8));
    }
    return record;
  }

  static void send(Site site, List<ProducerRecord<byte[], byte[]>> records) throws Exception {
    var config = site.settings.with("compression.type", "none").producer(TopicLayout.DEFAULT);
    try (Producer<byte[], byte[]> producer = new KafkaProducer<>(config)) {
      for (Future<?> sent : records.stream().map(producer::send).toList()) {
        sent.get();
      }
    }
  }

  /**
   * Reads until the topic has this many committed records: a commit shows only with its markers.
   */
  static List<ConsumerRecord<byte[], byte[]>> await(Site site, String topic, int count) {
    List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
    try (TopicReader reader = new TopicReader(site.settings, topic, null)) {
      while (records.size() < count) {
        reader.poll().forEach(records::add);
      }
      reader.readToEnd(records::add);
    }
    return records;
  }
}
