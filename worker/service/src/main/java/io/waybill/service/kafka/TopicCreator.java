package io.waybill.service.kafka;

import static io.waybill.service.kafka.Cluster.await;
import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates a topic as near to a layout as the cluster allows, and waits until it can be used. */
final class TopicCreator {
  private static final Logger LOG = LoggerFactory.getLogger(TopicCreator.class);
  private static final int VISIBILITY_CHECKS = 250;
  private static final long VISIBILITY_PAUSE_MS = 20;

  private final Cluster cluster;
  private final Admin admin;
  private final TopicLayout layout;

  TopicCreator(Cluster cluster, Admin admin, TopicLayout layout) {
    this.cluster = cluster;
    this.admin = admin;
    this.layout = layout;
  }

  void create(String topic) {
    try {
      createWithinPolicy(topic);
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw cluster.explain(e, "creating the topic " + topic);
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
      cluster.partitions(topic).forEach(partition -> question.put(partition, OffsetSpec.latest()));
      await(admin.listOffsets(question).all());
    } catch (ExecutionException e) {
      // In a larger cluster we may have asked a broker that has yet to hear of the topic.
      if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
        throw cluster.explain(e, "waiting for the new topic " + topic);
      }
    }
  }

  /** Takes the first of the layout's configurations that the cluster's version and policy allow. */
  private void createWithinPolicy(String name) throws ExecutionException {
    List<Map<String, String>> choices = layout.configurations();
    for (int choice = 0; ; choice++) {
      NewTopic topic = new NewTopic(name, Optional.of(layout.partitions()), Optional.empty());
      try {
        await(admin.createTopics(List.of(topic.configs(choices.get(choice)))).all());
        String limit = choices.get(choice).get(MAX_MESSAGE_BYTES_CONFIG);
        if (!String.valueOf(layout.maxRecordBytes()).equals(limit)) {
          LOG.warn(
              "The cluster refuses {}={}, so {} has {}: larger records will be refused",
              MAX_MESSAGE_BYTES_CONFIG,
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

  private void awaitVisibility(String topic) {
    // The controller answers before the brokers have heard of the topic.
    for (int check = 0; check < VISIBILITY_CHECKS && !cluster.exists(topic); check++) {
      try {
        Thread.sleep(VISIBILITY_PAUSE_MS);
      } catch (InterruptedException e) {
        throw Cluster.cancelled();
      }
    }
  }
}
