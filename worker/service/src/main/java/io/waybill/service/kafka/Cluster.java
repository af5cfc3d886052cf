package io.waybill.service.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Questions to a cluster about itself and its topics. Failures are {@link ClusterException}s. */
public final class Cluster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
  private static final List<String> SIZE_LIMITS =
      List.of(
          TopicConfig.MAX_MESSAGE_BYTES_CONFIG, TopicConfig.MAX_DECOMPRESSED_MESSAGE_BYTES_CONFIG);

  private final ClientSettings settings;
  private final Admin admin;

  private Cluster(ClientSettings settings, Admin admin) {
    this.settings = settings;
    this.admin = admin;
  }

  /** Returns once a broker has answered. Each request, this first one too, has {@code patience}. */
  public static Cluster connect(ClientSettings settings, Duration patience) {
    Map<String, Object> config = settings.admin();
    config.put("default.api.timeout.ms", (int) patience.toMillis());
    config.put("request.timeout.ms", (int) patience.toMillis());
    Cluster cluster;
    try {
      cluster = new Cluster(settings, Admin.create(config));
    } catch (KafkaException e) {
      throw settings.explain(e);
    }
    try {
      cluster.ping();
      return cluster;
    } catch (RuntimeException e) {
      cluster.close();
      throw e;
    }
  }

  /** Returns if a broker answers. */
  public void ping() {
    try {
      await(admin.describeCluster().nodes());
    } catch (ExecutionException e) {
      throw settings.explain(e);
    }
  }

  /** Tells whether a topic exists. */
  public boolean exists(String topic) {
    try {
      return !partitions(topic).isEmpty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UnknownTopicOrPartitionException) {
        return false;
      }
      throw explain(e, "describing the topic " + topic);
    }
  }

  /** Creates those of the topics that are missing. One that exists is never altered. */
  public void createMissing(Collection<String> topics, TopicLayout layout) {
    topics.stream()
        .filter(topic -> !exists(topic))
        .forEach(new TopicCreator(this, admin, layout)::create);
  }

  /** Creates a worker's missing topics, and warns of existing ones that will hold it back. */
  public void prepare(Topics topics, TopicLayout layout) {
    for (String topic : topics.all()) {
      if (exists(topic)) {
        review(topic, layout, topic.equals(topics.problems()));
      } else {
        createMissing(List.of(topic), layout);
      }
    }
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }

  /** A broker that creates a topic for an early producer gives it one partition and 1 MB. */
  private void review(String topic, TopicLayout layout, boolean sharedByWorkers) {
    try {
      if (sharedByWorkers && layout.partitions() > 1 && partitions(topic).size() == 1) {
        LOG.warn(
            "{} has one partition, so only one worker can read it. If a producer created it by"
                + " accident, add partitions; if not, set --partitions 1",
            topic);
      }
    } catch (ExecutionException e) {
      throw explain(e, "describing the topic " + topic);
    }
    for (ConfigEntry limit : limitsBelow(topic, layout.maxEventBytes())) {
      LOG.warn(
          "{} has {}={}, but events may have {} bytes. Raise it, or lower --max-event-size",
          topic,
          limit.name(),
          limit.value(),
          layout.maxEventBytes());
    }
  }

  /** Returns nothing if the cluster does not tell: a worker needs no right to ask. */
  private List<ConfigEntry> limitsBelow(String topic, int bytes) {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    try {
      return await(admin.describeConfigs(List.of(resource)).all()).values().stream()
          .flatMap(config -> SIZE_LIMITS.stream().map(config::get))
          .filter(entry -> entry != null && entry.value() != null)
          .filter(entry -> Long.parseLong(entry.value()) < bytes)
          .toList();
    } catch (ExecutionException | NumberFormatException e) {
      return List.of();
    }
  }

  List<TopicPartition> partitions(String topic) throws ExecutionException {
    return await(admin.describeTopics(List.of(topic)).allTopicNames()).values().stream()
        .flatMap(found -> found.partitions().stream())
        .map(part -> new TopicPartition(topic, part.partition()))
        .toList();
  }

  ClusterException explain(ExecutionException failure, String activity) {
    ClusterException explained = settings.explain(failure);
    return new ClusterException(
        explained.getMessage() + " (while " + activity + ")", explained.isTemporary());
  }

  static <T> T await(KafkaFuture<T> answer) throws ExecutionException {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted while waiting for Kafka");
  }
}
