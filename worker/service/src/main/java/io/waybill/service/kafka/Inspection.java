package io.waybill.service.kafka;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * One look at a cluster and some of its topics. It needs no right beyond reading or writing those;
 * with more, it also sees Kafka's own topics and settings. Immutable.
 */
final class Inspection {
  static final String OFFSETS_TOPIC = "__consumer_offsets";
  private static final String TRANSACTIONS_TOPIC = "__transaction_state";
  private static final int PATIENCE_MS = 3_000;

  private final Collection<Node> brokers;
  private final Map<String, TopicDescription> described = new HashMap<>();
  private final List<String> missing = new ArrayList<>();
  private final Map<String, Uuid> topicIds = new HashMap<>();
  private final List<TopicPartition> leaderless = new ArrayList<>();
  private final Map<TopicPartition, Long> openTransactions;
  private final @Nullable Config brokerConfig;

  /** Throws a {@link KafkaException} if the cluster does not answer. */
  Inspection(Admin admin, List<String> topics) {
    brokers =
        await(admin.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MS)).nodes());
    describe(admin, topics);
    Map<TopicPartition, OffsetSpec> led = new HashMap<>();
    for (TopicDescription topic : described.values()) {
      if (topics.contains(topic.name())) {
        topicIds.put(topic.name(), topic.topicId());
        for (TopicPartitionInfo info : topic.partitions()) {
          TopicPartition partition = new TopicPartition(topic.name(), info.partition());
          if (info.leader() == null || info.leader().isEmpty()) {
            leaderless.add(partition);
          } else {
            led.put(partition, OffsetSpec.latest());
          }
        }
      }
    }
    // In this order, so that records written between the two questions do not look hidden.
    Map<TopicPartition, Long> written = ends(admin, led, IsolationLevel.READ_UNCOMMITTED);
    openTransactions = ends(admin, led, IsolationLevel.READ_COMMITTED);
    openTransactions
        .entrySet()
        .removeIf(stable -> stable.getValue() >= written.getOrDefault(stable.getKey(), 0L));
    boolean lacksOwnTopics = missing.stream().anyMatch(name -> !topics.contains(name));
    brokerConfig = lacksOwnTopics ? configOfABroker(admin) : null;
  }

  /** Returns the ids of the topics that exist. */
  Map<String, Uuid> topicIds() {
    return topicIds;
  }

  List<TopicPartition> leaderless() {
    return leaderless;
  }

  /** Returns where the oldest open transaction of a partition begins, for those that have one. */
  Map<TopicPartition, Long> openTransactions() {
    return openTransactions;
  }

  /** Returns the partition that holds a group's offsets, or just its topic if that is hidden. */
  String offsetsPartition(String group) {
    TopicDescription topic = described.get(OFFSETS_TOPIC);
    return topic == null
        ? OFFSETS_TOPIC
        : OFFSETS_TOPIC + "-" + Utils.abs(group.hashCode()) % topic.partitions().size();
  }

  /** Says why the cluster cannot keep groups, if it has too few brokers for that. */
  @Nullable String offsetsShortage() {
    return shortage(OFFSETS_TOPIC, "offsets.topic.replication.factor");
  }

  /** Says why the cluster cannot keep transactions, if it has too few brokers for that. */
  @Nullable String transactionsShortage() {
    String copies = shortage(TRANSACTIONS_TOPIC, "transaction.state.log.replication.factor");
    return copies == null ? offsetsShortage() : copies;
  }

  /** Names the brokers whose copies have fallen behind, if any have. */
  @Nullable String replicasShortage() {
    List<Integer> behind =
        described.values().stream()
            .flatMap(topic -> topic.partitions().stream())
            .flatMap(info -> info.replicas().stream().filter(node -> !info.isr().contains(node)))
            .map(Node::id)
            .distinct()
            .sorted()
            .toList();
    return behind.isEmpty()
        ? null
        : "has the brokers "
            + behind
            + " out of sync, which may leave too few for min.insync.replicas: bring them back";
  }

  private @Nullable String shortage(String topic, String setting) {
    if (described.containsKey(topic)) {
      return null;
    }
    String cluster = "has " + brokers.size() + (brokers.size() == 1 ? " broker" : " brokers");
    ConfigEntry entry = brokerConfig == null ? null : brokerConfig.get(setting);
    if (entry == null || entry.value() == null) {
      return brokers.size() >= 3
          ? null
          : "answers, but %s: check that its %s is no higher".formatted(cluster, setting);
    }
    return Integer.parseInt(entry.value().strip()) <= brokers.size()
        ? null
        : "%s, but its %s is %s, so it cannot create %s: lower that, or add brokers"
            .formatted(cluster, setting, entry.value(), topic);
  }

  private void describe(Admin admin, List<String> topics) {
    List<String> names =
        Stream.concat(topics.stream(), Stream.of(OFFSETS_TOPIC, TRANSACTIONS_TOPIC)).toList();
    admin
        .describeTopics(names, new DescribeTopicsOptions().timeoutMs(PATIENCE_MS))
        .topicNameValues()
        .forEach(
            (name, answer) -> {
              try {
                described.put(name, await(answer));
              } catch (UnknownTopicOrPartitionException gone) {
                missing.add(name);
              } catch (AuthorizationException denied) {
                if (topics.contains(name)) {
                  throw denied;
                }
              }
            });
  }

  /** Leaves out the partitions whose leaders do not answer. */
  private static Map<TopicPartition, Long> ends(
      Admin admin, Map<TopicPartition, OffsetSpec> question, IsolationLevel level) {
    var answers = admin.listOffsets(question, new ListOffsetsOptions(level).timeoutMs(PATIENCE_MS));
    Map<TopicPartition, Long> ends = new HashMap<>();
    for (TopicPartition partition : question.keySet()) {
      var end = ifAnswered(answers.partitionResult(partition));
      if (end != null) {
        ends.put(partition, end.offset());
      }
    }
    return ends;
  }

  private @Nullable Config configOfABroker(Admin admin) {
    List<ConfigResource> one =
        brokers.stream()
            .map(broker -> new ConfigResource(ConfigResource.Type.BROKER, broker.idString()))
            .limit(1)
            .toList();
    var configs =
        ifAnswered(
            admin.describeConfigs(one, new DescribeConfigsOptions().timeoutMs(PATIENCE_MS)).all());
    return configs == null ? null : configs.values().stream().findAny().orElse(null);
  }

  private static <T> @Nullable T ifAnswered(KafkaFuture<T> answer) {
    try {
      return await(answer);
    } catch (KafkaException unanswered) {
      return null;
    }
  }

  private static <T> T await(KafkaFuture<T> answer) {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    }
  }
}
