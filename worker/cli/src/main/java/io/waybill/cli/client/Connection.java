package io.waybill.cli.client;

import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.TopicLayout;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.common.config.ConfigDef;

/** A cluster that has answered, and the way to its topics. What it opens outlives it. */
public final class Connection implements AutoCloseable {
  private static final String PATIENCE = "default.api.timeout.ms";
  private static final int DEFAULT_PATIENCE_MS = 10_000;

  private final ClientSettings settings;
  private final TopicLayout layout;
  private final Cluster cluster;

  /**
   * Connects. A missing topic will be created with {@code layout}, as a worker would create it.
   *
   * @throws io.waybill.service.kafka.ClusterException if Kafka is unreachable or refuses us
   */
  public Connection(ClientSettings settings, TopicLayout layout) {
    this.settings = settings;
    this.layout = layout;
    cluster = Cluster.connect(settings, patience(settings.admin()));
  }

  /** Returns how long a broker may be silent. Kafka's own minute is too long for a terminal. */
  static Duration patience(Map<String, Object> config) {
    Object given = config.getOrDefault(PATIENCE, DEFAULT_PATIENCE_MS);
    return Duration.ofMillis((Integer) ConfigDef.parseType(PATIENCE, given, ConfigDef.Type.INT));
  }

  /** Tells whether a topic exists. */
  public boolean has(String topic) {
    return cluster.exists(topic);
  }

  /** Opens a sender to a topic, which is created if it is missing. */
  public ProblemSender sender(String topic) {
    cluster.createMissing(List.of(topic), layout);
    return new ProblemSender(settings, topic, layout);
  }

  /** Opens a reader at the beginning of a topic, which is created if it is missing. */
  public ResultReader reader(String topic) {
    cluster.createMissing(List.of(topic), layout);
    return new ResultReader(settings, topic);
  }

  /** Hands over every dead letter that a topic holds now. */
  public void readLetters(String topic, Consumer<DeadLetter> action) {
    try (TopicReader reader = new TopicReader(settings, topic, null)) {
      reader.readToEnd(record -> action.accept(new DeadLetter(record)));
    }
  }

  /** Opens a replay of dead letters for a group of workers. Both topics must exist. */
  public Replay replay(String letters, String problems, String group) {
    return new Replay(settings, layout, letters, problems, group);
  }

  @Override
  public void close() {
    cluster.close();
  }
}
