package io.waybill.cli.commands;

import io.waybill.cli.CommandFailure;
import io.waybill.cli.client.Connection;
import io.waybill.cli.client.ProblemSender;
import io.waybill.cli.client.ResultCollector;
import io.waybill.cli.client.ResultReader;
import io.waybill.cli.client.Submission;
import io.waybill.cli.demo.Examples;
import io.waybill.cli.demo.LoadRun;
import io.waybill.cli.demo.Sandbox;
import io.waybill.cli.demo.StopRequest;
import io.waybill.cli.options.PortConverter;
import io.waybill.cli.output.OutputOptions;
import io.waybill.cli.output.OutputPath;
import io.waybill.cli.output.ProgressLine;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.service.Worker;
import io.waybill.service.WorkerFailure;
import io.waybill.service.WorkerSettings;
import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.TopicLayout;
import io.waybill.service.kafka.Topics;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waybill demo}. */
@Command(
    name = "demo",
    description = "Starts a local Kafka and a worker, and sends the examples through them.",
    footer = {
      "  waybill demo",
      "  waybill demo --output plans.html",
      "  waybill demo --keep-running --port 9092 --http-port 9464"
    })
public final class DemoCommand implements Callable<Integer> {
  private static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final TopicLayout LAYOUT = new TopicLayout(3, TopicLayout.DEFAULT.maxEventBytes());
  private static final LoadRun STREAM = new LoadRun(10, ChronoUnit.FOREVER.getDuration(), 1);

  @Spec private CommandSpec spec;

  @Option(
      names = "--keep-running",
      description = "Then stream generated problems and serve the meters, until Ctrl-C.")
  private boolean keepRunning;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      converter = PortConverter.class,
      description = "Kafka's port (default: a free one).")
  private int port;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      converter = PortConverter.class,
      description = "The port of the worker's meters (default: a free one).")
  private int httpPort;

  @Mixin private OutputPath path;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws InterruptedException {
    try (SolutionPrinter printer = output.printer(path, List.of())) {
      return demonstrate(printer);
    }
  }

  private int demonstrate(SolutionPrinter printer) throws InterruptedException {
    say("Starting Kafka and a worker...");
    try (StopRequest stop = new StopRequest();
        Sandbox sandbox = new Sandbox(port);
        Worker worker = startWorker(sandbox.settings());
        Connection kafka = new Connection(sandbox.settings(), LAYOUT);
        ProblemSender sender = kafka.sender(Topics.DEFAULT.problems())) {
      String servers = sandbox.settings().bootstrapServers();
      Examples.rehearse();
      if (!worker.awaitReady(PATIENCE)) {
        throw new CommandFailure("the worker did not join its group at " + servers);
      }
      say("Kafka is at " + servers + ". Sending the examples through it as Avro.\n");
      int status = solveExamples(kafka, sender, printer);
      if (keepRunning && !stop.comesWithin(0)) {
        stream(sender, worker, servers, stop);
      }
      say("\nStopping the worker and Kafka.");
      return status;
    } catch (IOException | WorkerFailure e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }

  private Worker startWorker(ClientSettings kafka) throws IOException {
    return Worker.start(
        WorkerSettings.builder(kafka).layout(LAYOUT).name("demo").http(HOST, httpPort).build());
  }

  private int solveExamples(Connection kafka, ProblemSender sender, SolutionPrinter printer)
      throws IOException {
    try (ResultReader results = kafka.reader(Topics.DEFAULT.results());
        ProgressLine progress = ProgressLine.on(err())) {
      Submission submission =
          new Submission(
              sender, new ResultCollector(results, PATIENCE, printer, progress)::collect);
      Examples.forEach(submission::add);
      submission.finish();
    }
    say(
        "\nThese times are from a JVM that has just started; 'waybill compare' measures warm ones.");
    if (!path.isGiven()) {
      say("'waybill demo --output plans.html' draws the plans, the network on a map.");
    }
    return printer.complete();
  }

  private void stream(ProblemSender sender, Worker worker, String servers, StopRequest stop)
      throws InterruptedException {
    say("\nStreaming " + STREAM.rate() + " generated problems a second. Ctrl-C stops.");
    say("  Metrics: http://" + HOST + ":" + worker.httpPort() + "/metrics");
    say("  Plans:   waybill results --follow --bootstrap-servers " + servers);
    STREAM.sendTo(sender, nanos -> !worker.awaitReady(PATIENCE) || stop.comesWithin(nanos));
  }

  private void say(String line) {
    err().println(line);
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
