package io.waybill.cli.commands;

import io.waybill.cli.CommandFailure;
import io.waybill.cli.ExitStatus;
import io.waybill.cli.client.Connection;
import io.waybill.cli.client.DeadLetter;
import io.waybill.cli.client.Replay;
import io.waybill.cli.options.ClusterOptions;
import io.waybill.cli.options.LayoutOptions;
import io.waybill.cli.output.FormatOptions;
import io.waybill.files.text.Text;
import io.waybill.service.WorkerSettings;
import io.waybill.service.kafka.Topics;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code waybill dead-letters}. */
@Command(
    name = "dead-letters",
    description = "Lists the records that workers rejected, with their causes, or replays them.",
    defaultValueProvider = ClusterOptions.Variables.class,
    footer = {"  waybill dead-letters", "  waybill dead-letters --replay"})
public final class DeadLettersCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--replay",
      description = "Send the letters that no earlier replay has seen to the problems topic.")
  private boolean replay;

  @Option(
      names = "--dead-letter-topic",
      paramLabel = "TOPIC",
      description = "The topic of rejected and failed records (default: ${DEFAULT-VALUE}).")
  private String topic = Topics.DEFAULT.deadLetters();

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Replays keep their place in the group NAME-replay (default: waybill).")
  private String group = WorkerSettings.DEFAULT_GROUP;

  @Mixin private ClusterOptions cluster;
  @Mixin private LayoutOptions layout;
  @Mixin private FormatOptions format;

  private long printed;
  private boolean refusedAny;

  @Override
  public Integer call() {
    if (topic.equals(cluster.problemsTopic())) {
      throw new ParameterException(
          spec.commandLine(), "the problems and dead-letter topics must differ");
    }
    try (Connection kafka = new Connection(cluster.settings(), layout.layout())) {
      require(kafka, topic);
      Consumer<DeadLetter> print =
          new LetterPrinter(spec.commandLine().getOut(), format).andThen(letter -> printed++);
      if (replay) {
        replay(kafka, print);
      } else {
        kafka.readLetters(topic, print);
        say(topic + " holds " + Text.count(printed, "dead letter") + ".");
      }
    }
    return refusedAny ? ExitStatus.FAILED : ExitStatus.OK;
  }

  private void replay(Connection kafka, Consumer<DeadLetter> print) {
    String problems = cluster.problemsTopic();
    require(kafka, problems);
    try (Replay run = kafka.replay(topic, problems, group)) {
      run.run(
          (letter, fate) -> {
            switch (fate) {
              case SENT -> print.accept(letter);
              case HAS_NO_VALUE -> say("Skipped " + letter.source() + ": its value was left out.");
              case TOO_LARGE -> {
                refusedAny = true;
                say("waybill: skipped " + letter.source() + ": it is too large for " + problems);
              }
            }
          });
    }
    say("Replayed " + Text.count(printed, "dead letter") + " to " + problems + ".");
  }

  private static void require(Connection kafka, String name) {
    if (!kafka.has(name)) {
      throw new CommandFailure(
          "the topic " + name + " does not exist: a worker creates it when it starts");
    }
  }

  private void say(String line) {
    spec.commandLine().getErr().println(Text.printable(line));
  }
}
