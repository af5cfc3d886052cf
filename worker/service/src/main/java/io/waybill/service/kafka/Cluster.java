package io.waybill.service.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Questions to a cluster about itself and its topics. Failures are {@link ClusterException}s. */
public final class Cluster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
  private static final String PACKED_LIMIT = TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
  private static final int VISIBILITY_CHECKS = 250;
  private static final long VISIBILITY_PAUSE_MS = 20;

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
    topics.stream().filter(topic -> !exists(topic)).forEach(topic -> create(topic, layout));
  }

  /** Creates a worker's missing topics, and warns of existing ones that will hold it back. */
  public void prepare(Topics topics, TopicLayout layout) {
    for (String topic : topics.all()) {
      if (exists(topic)) {
        review(topic, layout, topic.equals(topics.problems()));
      } else {
        create(topic, layout);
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
    int largest = largestBatch(topic).orElse(Integer.MAX_VALUE);
    if (largest < layout.maxEventBytes()) {
      LOG.warn(
          "{} has {}={}, but events may have {} bytes. Raise it, or lower --max-event-size",
          topic,
          PACKED_LIMIT,
          largest,
          layout.maxEventBytes());
    }
  }

  private void create(String topic, TopicLayout layout) {
    try {
      createWithinPolicy(topic, layout);
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw explain(e, "creating the topic " + topic);
      }
    }
    awaitVisibility(topic);
    awaitLeaders(topic);
  }

  /**
   * A broker announces a partition before it serves it. A producer's first batch that falls between
   * the two can be overtaken by its second, and is then refused until it expires.
   */
  private void awaitLeaders(String topic) {
    try {
      Map<TopicPartition, OffsetSpec> question = new HashMap<>();
      partitions(topic).forEach(partition -> question.put(partition, OffsetSpec.latest()));
      await(admin.listOffsets(question).all());
    } catch (ExecutionException e) {
      // In a larger cluster we may have asked a broker that has yet to hear of the topic.
      if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
        throw explain(e, "waiting for the new topic " + topic);
      }
    }
  }

  /** Takes the first of the layout's configurations that the cluster's version and policy allow. */
  private void createWithinPolicy(String name, TopicLayout layout) throws ExecutionException {
    List<Map<String, String>> choices = layout.configurations();
    for (int choice = 0; ; choice++) {
      NewTopic topic = new NewTopic(name, Optional.of(layout.partitions()), Optional.empty());
      try {
        await(admin.createTopics(List.of(topic.configs(choices.get(choice)))).all());
        String limit = choices.get(choice).get(PACKED_LIMIT);
        if (!String.valueOf(layout.maxRecordBytes()).equals(limit)) {
          LOG.warn(
              "The cluster refuses {}={}, so {} has {}: larger records will be refused",
              PACKED_LIMIT,
              layout.maxRecordBytes(),
              name,
              limit == null ? "the cluster's default" : limit);
        }
        return;
      } catch (ExecutionException e) {
        boolean refused =
            e.getCause() instanceof PolicyViolationException
                || e.getCause() instanceof InvalidConfigurationException
                || e.getCause() instanceof InvalidRequestException;
        if (!refused
            || e.getCause() instanceof AuthorizationException
            || choice == choices.size() - 1) {
          throw e;
        }
      }
    }
  }

  /** Returns nothing if the cluster does not tell: a worker needs no right to ask. */
  private OptionalInt largestBatch(String topic) {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    try {
      return await(admin.describeConfigs(List.of(resource)).all()).values().stream()
          .map(config -> config.get(PACKED_LIMIT))
          .filter(entry -> entry != null && entry.value() != null)
          .mapToInt(entry -> Integer.parseInt(entry.value()))
          .findAny();
    } catch (ExecutionException | NumberFormatException e) {
      return OptionalInt.empty();
    }
  }

  private List<TopicPartition> partitions(String topic) throws ExecutionException {
    return await(admin.describeTopics(List.of(topic)).allTopicNames()).values().stream()
        .flatMap(found -> found.partitions().stream())
        .map(part -> new TopicPartition(topic, part.partition()))
        .toList();
  }

  private void awaitVisibility(String topic) {
    // The controller answers before the brokers have heard of the topic.
    for (int check = 0; check < VISIBILITY_CHECKS && !exists(topic); check++) {
      try {
        Thread.sleep(VISIBILITY_PAUSE_MS);
      } catch (InterruptedException e) {
        throw cancelled();
      }
    }
  }

  private ClusterException explain(ExecutionException failure, String activity) {
    ClusterException explained = settings.explain(failure);
    return new ClusterException(
        explained.getMessage() + " (while " + activity + ")", explained.isTemporary());
  }

  private static <T> T await(KafkaFuture<T> answer) throws ExecutionException {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted while waiting for Kafka");
  }
}
