package io.waybill.service.kafka;

import io.waybill.service.delivery.port.EventLog;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;

/** The configuration of a worker's consumer and producer: the user's, within our guarantees. */
public final class WorkerClients {
  private static final Map<String, String> CONSUMER_DEFAULTS =
      Map.of(
          "group.protocol", "classic",
          "partition.assignment.strategy", CooperativeStickyAssignor.class.getName(),
          "session.timeout.ms", "15000",
          "heartbeat.interval.ms", "1000",
          "max.poll.records", String.valueOf(EventLog.POLL_RECORDS),
          // A resumed partition is not fetched until the request for the others has returned.
          "fetch.max.wait.ms", "100",
          "fetch.max.bytes", String.valueOf(8 << 20),
          "receive.buffer.bytes", "-1");

  private static final Map<String, String> PRODUCER_DEFAULTS =
      Map.of(
          // Readers wait this long for a dead worker, and up to 10 s more for the broker's sweep.
          "transaction.timeout.ms", "6000",
          "max.block.ms", "7000",
          // A transaction that follows closely on another is told to retry.
          "retry.backoff.ms", "2",
          "batch.size", String.valueOf(256 << 10),
          "linger.ms", "100",
          "send.buffer.bytes", "-1");

  private static final List<Rule> CONSUMER_RULES =
      List.of(
          new Rule("isolation.level", "aborted problems would be answered", "read_committed"),
          new Rule("enable.auto.commit", "unanswered problems would be committed", "false"),
          new Rule("auto.offset.reset", "problems would be skipped", "earliest"),
          new Rule("group.protocol", "a dead worker would keep its partitions longer", "classic"),
          new Rule(
              "partition.assignment.strategy",
              "every rebalance would cancel every solve",
              CooperativeStickyAssignor.class.getName()),
          new Rule("group.id", "the worker's own group setting names the group"),
          new Rule("key.deserializer", "keys are kept as they are", Rule.BYTES_IN),
          new Rule("value.deserializer", "the worker decodes events itself", Rule.BYTES_IN));

  private static final List<Rule> PRODUCER_RULES =
      List.of(
          new Rule("acks", "results could be lost", "all", "-1"),
          new Rule("enable.idempotence", "results could be repeated", "true"),
          new Rule("transactional.id", "workers that share one would fence each other"),
          new Rule(
              "transaction.two.phase.commit.enable",
              "a dead worker's transaction would never end",
              "false"),
          new Rule("partitioner.class", "results of one key could lose their order"),
          new Rule("partitioner.ignore.keys", "results of one key would lose their order", "false"),
          new Rule("key.serializer", "keys are kept as they are", Rule.BYTES_OUT),
          new Rule("value.serializer", "the worker encodes results itself", Rule.BYTES_OUT));

  private final ClientSettings settings;
  private final String group;
  private final Map<String, Object> consumer;
  private final Map<String, Object> producer;

  /**
   * Gives the worker a transactional id of its own, which starts with the group's name.
   *
   * @throws IllegalArgumentException naming a property that would void a guarantee
   */
  public WorkerClients(ClientSettings settings, TopicLayout layout, String group, String worker) {
    this.settings = settings;
    this.group = group;
    consumer = configure(settings.consumer(), CONSUMER_RULES, CONSUMER_DEFAULTS);
    consumer.put("group.id", group);
    consumer.putIfAbsent("client.id", worker);
    producer = configure(settings.producer(layout), PRODUCER_RULES, PRODUCER_DEFAULTS);
    producer.put("transactional.id", group + "-" + UUID.randomUUID());
    producer.putIfAbsent("client.id", worker);
  }

  Map<String, Object> consumer() {
    return consumer;
  }

  Map<String, Object> producer() {
    return producer;
  }

  String group() {
    return group;
  }

  ClientSettings settings() {
    return settings;
  }

  private static Map<String, Object> configure(
      Map<String, Object> config, List<Rule> rules, Map<String, String> defaults) {
    rules.forEach(rule -> rule.check(config));
    defaults.forEach(config::putIfAbsent);
    return config;
  }

  /** A property that must be unset or have one of a few values, and what would go wrong. */
  private record Rule(String property, String reason, List<String> allowed) {
    static final String BYTES_IN = "org.apache.kafka.common.serialization.ByteArrayDeserializer";
    static final String BYTES_OUT = "org.apache.kafka.common.serialization.ByteArraySerializer";

    Rule(String property, String reason, String... allowed) {
      this(property, reason, List.of(allowed));
    }

    void check(Map<String, Object> config) {
      Object value = config.get(property);
      if (value != null && allowed.stream().noneMatch(value.toString().strip()::equalsIgnoreCase)) {
        String demand = allowed.isEmpty() ? "cannot be set" : "must be " + allowed.get(0);
        throw new IllegalArgumentException(
            "the Kafka property %s %s: %s".formatted(property, demand, reason));
      }
    }
  }
}
