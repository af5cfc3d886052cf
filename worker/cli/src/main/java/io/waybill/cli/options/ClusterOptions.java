package io.waybill.cli.options;

import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.Topics;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where Kafka, its topics and the schema registry are. */
public final class ClusterOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--bootstrap-servers",
      paramLabel = "HOST:PORT",
      description = "Kafka's address, or several with commas (default: localhost:9092).")
  private @Nullable String bootstrapServers;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "Kafka client properties, as for SASL, TLS or the registry's password.")
  private @Nullable Path kafkaConfig;

  @Option(
      names = "--schema-registry-url",
      paramLabel = "URL",
      description = "Use Confluent's framing, with this registry.")
  private @Nullable String schemaRegistryUrl;

  @Option(
      names = "--problems-topic",
      paramLabel = "TOPIC",
      description = "The topic of problems (default: ${DEFAULT-VALUE}).")
  private String problemsTopic = Topics.DEFAULT.problems();

  @Option(
      names = "--results-topic",
      paramLabel = "TOPIC",
      description = "The topic of results (default: ${DEFAULT-VALUE}).")
  private String resultsTopic = Topics.DEFAULT.results();

  /** Returns the client properties from the options, the variables and the file. */
  public ClientSettings settings() {
    try {
      ClientSettings settings = ClientSettings.load(bootstrapServers, kafkaConfig, System.getenv());
      return schemaRegistryUrl == null
          ? settings
          : settings.with("schema.registry.url", schemaRegistryUrl);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }

  /** Returns the name of the problems topic. */
  public String problemsTopic() {
    return problemsTopic;
  }

  /** Returns the name of the results topic. */
  public String resultsTopic() {
    return resultsTopic;
  }

  /**
   * Defaults only the options about the cluster from their variables. A client that shares a
   * worker's environment must not take {@code WAYBILL_METHOD} as an order to override its files.
   */
  public static final class Variables implements IDefaultValueProvider {
    private static final Set<String> OPTIONS =
        Set.of(
            "--bootstrap-servers",
            "--kafka-config",
            "--schema-registry-url",
            "--problems-topic",
            "--results-topic",
            "--dead-letter-topic",
            "--group",
            "--max-event-size",
            "--partitions");

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      return argument instanceof OptionSpec option && OPTIONS.contains(option.longestName())
          ? new EnvironmentDefaults().defaultValue(option)
          : null;
    }
  }
}
