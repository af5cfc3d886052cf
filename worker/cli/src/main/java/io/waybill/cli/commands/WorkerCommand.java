package io.waybill.cli.commands;

import io.waybill.cli.CommandFailure;
import io.waybill.cli.ExitStatus;
import io.waybill.cli.Signals;
import io.waybill.cli.options.ClusterOptions;
import io.waybill.cli.options.CountConverter;
import io.waybill.cli.options.EnvironmentDefaults;
import io.waybill.cli.options.LayoutOptions;
import io.waybill.cli.options.LimitOptions;
import io.waybill.cli.options.LogOptions;
import io.waybill.cli.options.MethodConverter;
import io.waybill.cli.options.SizeConverter;
import io.waybill.service.Worker;
import io.waybill.service.WorkerFailure;
import io.waybill.service.WorkerSettings;
import io.waybill.service.codec.ResultFormat;
import io.waybill.service.kafka.Topics;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code waybill worker}. */
@Command(
    name = "worker",
    description = {
      "Answers each problem on Kafka with exactly one result, until it is stopped.",
      "Each option is also a variable, as WAYBILL_BOOTSTRAP_SERVERS, and variables such as"
          + " WAYBILL_KAFKA_SECURITY_PROTOCOL set Kafka client properties."
    },
    defaultValueProvider = EnvironmentDefaults.class,
    footer = {
      "  waybill worker --bootstrap-servers localhost:9092 --threads 4",
      "  WAYBILL_METHOD=race waybill worker --kafka-config client.properties --log-format json"
    })
public final class WorkerCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ClusterOptions cluster;

  @Option(
      names = "--dead-letter-topic",
      paramLabel = "TOPIC",
      description = "The topic of rejected and failed records (default: ${DEFAULT-VALUE}).")
  private String deadLetterTopic = Topics.DEFAULT.deadLetters();

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "The consumer group in which workers share the problems (default: waybill).")
  private String group = WorkerSettings.DEFAULT_GROUP;

  @Option(
      names = "--worker-name",
      paramLabel = "NAME",
      description = "The name that results carry (default: the host's name and the process id).")
  private @Nullable String name;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      completionCandidates = MethodConverter.Names.class,
      description = "For problems that name none: ${COMPLETION-CANDIDATES} (default: auto).")
  private Method method = Method.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "How many solves and racers run at once (default: the cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "The longest solve, whatever a problem asks for (default: 60s).")
  private Duration timeLimit = WorkerSettings.DEFAULT_TIME_LIMIT;

  @Option(
      names = "--engine-memory",
      paramLabel = "SIZE",
      converter = SizeConverter.class,
      description =
          "The most for each thread's MIP engine (default: a share of what the heap leaves).")
  private @Nullable Long engineMemory;

  @Option(
      names = "--grace-period",
      paramLabel = "TIME",
      description = "The time that running solves get after SIGTERM (default: 20s).")
  private Duration gracePeriod = WorkerSettings.DEFAULT_GRACE_PERIOD;

  @Option(
      names = "--skip-warm-up",
      description = "Be ready up to ten seconds sooner, and solve the first problems slowly.")
  private boolean skipWarmUp;

  @Option(
      names = "--stall-after",
      paramLabel = "TIME",
      description = "How long work may be held up before it is reported (default: 30s).")
  private Duration stallAfter = WorkerSettings.DEFAULT_STALL_AFTER;

  @Option(
      names = "--result-format",
      paramLabel = "FORMAT",
      description = "How results are written: avro or json (default: avro).")
  private ResultFormat resultFormat = ResultFormat.AVRO;

  @Option(
      names = "--http-host",
      paramLabel = "HOST",
      description = "Where /metrics and /health/* listen (default: ${DEFAULT-VALUE}).")
  private String httpHost = "127.0.0.1";

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "Their port, or 0 for a free one (default: ${DEFAULT-VALUE}).")
  private int httpPort = 9464;

  @Mixin private LayoutOptions layout;
  @Mixin private LimitOptions limits;
  @Mixin private LogOptions log;

  @Override
  public Integer call() throws InterruptedException {
    log.apply();
    try (Signals signals = new Signals();
        Worker worker = start()) {
      signals.onRequest(worker::close);
      worker.awaitStop();
      return ExitStatus.OK;
    } catch (WorkerFailure | IOException e) {
      if (!log.isJson()) {
        throw new CommandFailure(String.valueOf(e.getMessage()), e);
      }
      LoggerFactory.getLogger(Worker.class).error("{}", e.getMessage());
      return ExitStatus.FAILED;
    }
  }

  private Worker start() throws IOException {
    try {
      return Worker.start(settings());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage());
    }
  }

  private WorkerSettings settings() {
    SolveOptions solveOptions =
        SolveOptions.DEFAULT
            .withMethod(method)
            .withTimeLimit(timeLimit)
            .withLimits(limits.limits());
    WorkerSettings.Builder settings =
        WorkerSettings.builder(cluster.settings())
            .topics(new Topics(cluster.problemsTopic(), cluster.resultsTopic(), deadLetterTopic))
            .layout(layout.layout())
            .group(group)
            .threads(threads)
            .solveOptions(solveOptions)
            .engineMemory(engineMemory)
            .gracePeriod(gracePeriod)
            .warmUp(skipWarmUp ? Duration.ZERO : WorkerSettings.FULL_WARM_UP)
            .stallAfter(stallAfter)
            .resultFormat(resultFormat)
            .http(httpHost, httpPort);
    return (name == null ? settings : settings.name(name)).build();
  }
}
