package io.waybill.cli.commands;

import io.waybill.cli.CommandFailure;
import io.waybill.cli.ExitStatus;
import io.waybill.cli.client.Connection;
import io.waybill.cli.client.ResultFilter;
import io.waybill.cli.client.ResultReader;
import io.waybill.cli.client.ResultRecord;
import io.waybill.cli.options.ClusterOptions;
import io.waybill.cli.output.OutputOptions;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.files.text.Text;
import io.waybill.service.kafka.TopicLayout;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.SerializationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waybill results}. */
@Command(
    name = "results",
    description = "Prints results from Kafka: the latest ten, or all that match a filter.",
    defaultValueProvider = ClusterOptions.Variables.class,
    footer = {
      "  waybill results --id week-12",
      "  waybill results --follow --status short,rejected",
      "  waybill results --from-beginning --format json"
    })
public final class ResultsCommand implements Callable<Integer> {
  private static final int LATEST = 10;
  private static final long TOPIC_CHECK_MILLIS = 500;

  @Spec private CommandSpec spec;

  @Option(names = "--from-beginning", description = "Print every result that the topic holds.")
  private boolean fromBeginning;

  @Option(names = "--follow", description = "Print new results as they come, until Ctrl-C.")
  private boolean follow;

  @Option(
      names = "--plans",
      description = "Print whole plans on a terminal too, as --id and --key do.")
  private boolean plans;

  @Mixin private ResultFilter filter;
  @Mixin private ClusterOptions cluster;
  @Mixin private OutputOptions output;

  private long records;
  private boolean skippedAny;

  @Override
  public Integer call() throws InterruptedException {
    try (ResultReader reader = open();
        SolutionPrinter printer = printer()) {
      read(reader, record -> print(record, printer));
      if (records == 0) {
        say(
            cluster.resultsTopic()
                + (filter.isSet() ? " holds no such result." : " holds no results yet."));
      }
      return skippedAny ? ExitStatus.FAILED : printer.complete();
    }
  }

  private SolutionPrinter printer() {
    if (!plans && !filter.namesProblems() && output.fillsATerminal()) {
      return output.briefPrinter();
    }
    return follow ? output.livePrinter() : output.printer();
  }

  private ResultReader open() throws InterruptedException {
    String topic = cluster.resultsTopic();
    try (Connection kafka = new Connection(cluster.settings(), TopicLayout.DEFAULT)) {
      if (!kafka.has(topic)) {
        awaitTopic(kafka, topic);
        fromBeginning = true; // All that it holds is new.
      }
      return kafka.reader(topic);
    }
  }

  private void awaitTopic(Connection kafka, String topic) throws InterruptedException {
    if (!follow) {
      throw new CommandFailure(
          "the topic " + topic + " does not exist: a worker creates it when it starts");
    }
    say("Waiting for a worker to create the topic " + topic + ".");
    while (!kafka.has(topic)) {
      Thread.sleep(TOPIC_CHECK_MILLIS);
    }
  }

  private void read(ResultReader reader, Consumer<ResultRecord> action) {
    if (follow) {
      if (!fromBeginning) {
        reader.skipToEnd();
      }
      say("Following " + cluster.resultsTopic() + ". Ctrl-C stops.");
      while (!Thread.currentThread().isInterrupted()) {
        reader.poll().stream().filter(filter).forEach(action);
      }
    } else if (filter.namesProblems() && !fromBeginning) {
      reader.all(filter).forEach(action);
    } else if (filter.isSet() || fromBeginning) {
      reader.readToEnd(record -> Optional.of(record).filter(filter).ifPresent(action));
    } else {
      List<ResultRecord> latest = reader.latest(LATEST + 1);
      if (latest.size() > LATEST) {
        say("These are the latest " + LATEST + " results; --from-beginning prints all.");
      }
      latest.stream().skip(Math.max(0, latest.size() - LATEST)).forEach(action);
    }
  }

  private void print(ResultRecord record, SolutionPrinter printer) {
    records++;
    try {
      printer.print(record.decode());
    } catch (SerializationException e) {
      skippedAny = true;
      say("waybill: skipped " + record.place() + ": " + e.getMessage());
    }
  }

  private void say(String line) {
    spec.commandLine().getErr().println(Text.printable(line));
  }
}
