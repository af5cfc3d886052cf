package io.waybill.service.kafka;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/**
 * The user's Kafka client properties, and the configuration of each kind of client that follows
 * from them. A property applies to every client, or to one kind if it starts with {@code
 * consumer.}, {@code producer.} or {@code admin.}. Immutable.
 */
public final class ClientSettings {
  private static final String DEFAULT_SERVERS = "localhost:9092";
  private static final String SERVERS = "bootstrap.servers";
  private static final String VARIABLE_PREFIX = "WAYBILL_KAFKA_";
  private static final String FILE_VARIABLE = "WAYBILL_KAFKA_CONFIG";
  private static final List<String> KINDS = List.of("consumer.", "producer.", "admin.");

  private final Map<String, String> properties;

  private ClientSettings(Map<String, String> properties) {
    this.properties = Map.copyOf(properties);
  }

  /** Returns the settings for a cluster that needs nothing but its address. */
  public static ClientSettings of(String bootstrapServers) {
    return new ClientSettings(Map.of(SERVERS, bootstrapServers));
  }

  /**
   * Merges a properties file, the {@code WAYBILL_KAFKA_*} variables and an address, each stronger
   * than the one before. In a variable's name {@code _} stands for a dot, {@code __} for an
   * underscore and {@code ___} for a hyphen.
   *
   * @throws IllegalArgumentException if the file cannot be read
   */
  public static ClientSettings load(
      @Nullable String bootstrapServers, @Nullable Path file, Map<String, String> environment) {
    Map<String, String> merged = new HashMap<>(Map.of(SERVERS, DEFAULT_SERVERS));
    if (file != null) {
      Properties read = read(file);
      read.stringPropertyNames().forEach(name -> merged.put(name, read.getProperty(name, "")));
    }
    environment.forEach(
        (variable, value) -> {
          if (variable.startsWith(VARIABLE_PREFIX)
              && !variable.equals(FILE_VARIABLE)
              && !value.isEmpty()) {
            merged.put(propertyName(variable), value);
          }
        });
    if (bootstrapServers != null) {
      merged.put(SERVERS, bootstrapServers);
    }
    return new ClientSettings(merged);
  }

  /** Returns a copy with one more property. */
  public ClientSettings with(String name, String value) {
    Map<String, String> changed = new HashMap<>(properties);
    changed.put(name, value);
    return new ClientSettings(changed);
  }

  /** Returns the cluster's address. */
  public String bootstrapServers() {
    return properties.getOrDefault(SERVERS, DEFAULT_SERVERS);
  }

  /** Returns a fresh configuration for an admin client. */
  public Map<String, Object> admin() {
    return over(Map.of(), "admin.");
  }

  /** Returns a fresh configuration for a consumer of committed records, as bytes. */
  public Map<String, Object> consumer() {
    Map<String, Object> config =
        over(
            Map.of(
                "key.deserializer", ByteArrayDeserializer.class.getName(),
                "value.deserializer", ByteArrayDeserializer.class.getName(),
                "isolation.level", "read_committed",
                "enable.auto.commit", "false",
                "auto.offset.reset", "earliest",
                "allow.auto.create.topics", "false",
                // Only a refresh shows that a topic has gained partitions.
                "metadata.max.age.ms", "5000"),
            "consumer.");
    Onlookers.confine(config);
    return config;
  }

  /** Returns a fresh configuration for a compressing producer of bytes, up to the largest event. */
  public Map<String, Object> producer(TopicLayout layout) {
    return over(
        Map.of(
            "key.serializer", ByteArraySerializer.class.getName(),
            "value.serializer", ByteArraySerializer.class.getName(),
            "compression.type", "lz4",
            "max.request.size", String.valueOf(layout.maxRecordBytes()),
            "buffer.memory", String.valueOf(Math.max(32 << 20, layout.maxRecordBytes()))),
        "producer.");
  }

  /** Turns a failure of any client into one line that names the cause and holds no secret. */
  public ClusterException explain(Throwable failure) {
    return Failures.explain(failure, bootstrapServers(), Secrets.in(properties));
  }

  /** Shows the address only, since other properties may be secret. */
  @Override
  public String toString() {
    return bootstrapServers();
  }

  private Map<String, Object> over(Map<String, String> defaults, String kind) {
    Map<String, Object> config = new HashMap<>(defaults);
    properties.forEach(
        (name, value) -> {
          if (name.startsWith(kind)) {
            config.put(name.substring(kind.length()), value);
          } else if (KINDS.stream().noneMatch(name::startsWith)
              && !properties.containsKey(kind + name)) {
            config.put(name, value);
          }
        });
    return config;
  }

  private static String propertyName(String variable) {
    return variable
        .substring(VARIABLE_PREFIX.length())
        .toLowerCase(Locale.ROOT)
        .replace('_', '.')
        .replace("...", "-")
        .replace("..", "_");
  }

  private static Properties read(Path file) {
    try {
      Properties properties = new Properties();
      properties.load(new StringReader(Files.readString(file).replaceFirst("^\uFEFF", "")));
      return properties;
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("the Kafka configuration " + file + " does not exist", e);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the Kafka configuration " + file + " is not a readable UTF-8 properties file", e);
    }
  }
}
