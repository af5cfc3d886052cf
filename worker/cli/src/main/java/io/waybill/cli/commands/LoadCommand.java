package io.waybill.cli.commands;

import io.waybill.cli.ExitStatus;
import io.waybill.cli.client.Connection;
import io.waybill.cli.client.ProblemSender;
import io.waybill.cli.demo.LoadRun;
import io.waybill.cli.demo.StopRequest;
import io.waybill.cli.options.ClusterOptions;
import io.waybill.cli.options.CountConverter;
import io.waybill.files.text.Text;
import io.waybill.service.kafka.TopicLayout;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waybill load}. */
@Command(
    name = "load",
    description = "Sends generated problems of mixed sizes and methods, for a limited time.",
    defaultValueProvider = ClusterOptions.Variables.class,
    footer = "  waybill load --rate 50 --duration 10m")
public final class LoadCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--rate",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Problems a second (default: ${DEFAULT-VALUE}).")
  private int rate = 10;

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      defaultValue = "1m",
      description = "Stop after this long (default: 1m).")
  private Duration duration;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same problems (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Mixin private ClusterOptions cluster;

  @Override
  public Integer call() throws InterruptedException {
    String topic = cluster.problemsTopic();
    try (StopRequest stop = new StopRequest();
        Connection kafka = new Connection(cluster.settings(), TopicLayout.DEFAULT);
        ProblemSender sender = kafka.sender(topic)) {
      long sent = new LoadRun(rate, duration, seed).sendTo(sender, stop::comesWithin);
      spec.commandLine()
          .getErr()
          .println("Sent " + Text.count(sent, "problem") + " to " + topic + ".");
    }
    return ExitStatus.OK;
  }
}
