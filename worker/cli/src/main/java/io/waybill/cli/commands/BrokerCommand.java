package io.waybill.cli.commands;

import ch.qos.logback.classic.Level;
import io.waybill.broker.LocalBroker;
import io.waybill.cli.CommandFailure;
import io.waybill.cli.ExitStatus;
import io.waybill.cli.Logging;
import io.waybill.cli.Signals;
import io.waybill.cli.options.PortConverter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waybill broker}. */
@Command(
    name = "broker",
    description = "Runs a one-node Apache Kafka on loopback, until it is stopped.",
    footer = {"  waybill broker", "  waybill broker --port 19092 --data-dir kafka-data"})
public final class BrokerCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      converter = PortConverter.class,
      description = "The clients' port, or 0 for a free one (default: ${DEFAULT-VALUE}).")
  private int port = 9092;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Where topics are kept between runs (default: ${DEFAULT-VALUE}).")
  private Path dataDir = Path.of("waybill-data");

  @Override
  public Integer call() {
    try (Signals signals = new Signals();
        LocalBroker broker = LocalBroker.start(dataDir, port)) {
      signals.onRequest(broker::close);
      // From here on nothing else would tell of a failure, such as a full disk.
      Logging.configure(Level.WARN, Level.ERROR, false);
      spec.commandLine()
          .getOut()
          .printf(
              "Kafka is ready at %s, with its data in %s. Ctrl-C stops it.%n",
              broker.bootstrapServers(), dataDir);
      broker.awaitStop();
      return ExitStatus.OK;
    } catch (IOException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }
}
