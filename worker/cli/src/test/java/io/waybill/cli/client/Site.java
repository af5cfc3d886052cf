package io.waybill.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.waybill.cli.Waybill;
import io.waybill.service.Worker;
import io.waybill.service.WorkerSettings;
import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.TopicLayout;
import io.waybill.service.kafka.Topics;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** One test's own topics on a shared broker, and the commands pointed at them. */
final class Site {
  final String name;
  final Topics topics;
  final ClientSettings settings;

  private final Path config;

  Site(String prefix, String servers, Path config) {
    this.config = config;
    name = prefix + UUID.randomUUID();
    topics = new Topics(name + "-problems", name + "-results", name + "-dead");
    settings = ClientSettings.load(servers, config, Map.of());
  }

  /** What a command prints, and in the end its exit status. */
  static final class Call {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();
    int status;

    Call run(String... args) {
      status = Waybill.commandLine(new PrintWriter(out), new PrintWriter(err)).execute(args);
      return this;
    }

    List<JsonNode> results() throws IOException {
      return new ObjectMapper()
          .readerFor(JsonNode.class)
          .<JsonNode>readValues(out.toString())
          .readAll();
    }

    List<String> field(String name) throws IOException {
      return results().stream().map(result -> result.get(name).asText()).toList();
    }
  }

  Worker startWorker(ClientSettings kafka) throws IOException {
    return Worker.start(
        WorkerSettings.builder(kafka)
            .topics(topics)
            .group(topics.problems())
            .layout(new TopicLayout(2, 8 << 20))
            .name("tested")
            .build());
  }

  Call run(String command, Object... args) {
    return new Call().run(line(command, args));
  }

  String[] line(String command, Object... args) {
    List<String> line = new ArrayList<>(List.of(command));
    line.add("--bootstrap-servers=" + settings.bootstrapServers());
    line.add("--problems-topic=" + topics.problems());
    line.add("--results-topic=" + topics.results());
    if (config != null) {
      line.add("--kafka-config=" + config);
    }
    if (command.equals("dead-letters")) {
      line.add("--dead-letter-topic=" + topics.deadLetters());
      line.add("--group=" + topics.problems());
    }
    Stream.of(args).map(String::valueOf).forEach(line::add);
    return line.toArray(String[]::new);
  }
}
