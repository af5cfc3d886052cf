package io.waybill.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Waybill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code waybill worker} as a real process, set up by variables. Its log stays in target/. */
final class WorkerProcess implements AutoCloseable {
  /** Starts in half the time, and solves more slowly. */
  static final String QUICK_START = "-Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  /** The shortest session that a broker allows. */
  static final Map<String, String> SHORT_SESSION =
      Map.of("WAYBILL_KAFKA_SESSION_TIMEOUT_MS", "6000");

  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)/metrics");

  private final Process process;
  private final Path log;

  WorkerProcess(String javaOptions, Map<String, String> variables) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "worker-logs"));
    log = Files.createTempFile(folder, variables.get("WAYBILL_GROUP") + "-", ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(javaOptions.split(" ", -1)));
    command.addAll(List.of("--add-modules", "jdk.incubator.vector"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Waybill.class.getName(), "worker", "--http-port", "0"));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("WAYBILL_"));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().put("WAYBILL_SKIP_WARM_UP", "true");
    builder.environment().putAll(variables);
    process = builder.start();
  }

  /** Returns what it has printed, but for the JVM's own warnings. */
  List<String> log() throws IOException {
    return Files.readAllLines(log).stream().filter(line -> !line.startsWith("WARNING:")).toList();
  }

  Endpoints endpoints() throws Exception {
    Await.until("the worker serves HTTP", () -> address().find());
    return new Endpoints(Integer.parseInt(address().results().findFirst().orElseThrow().group(1)));
  }

  /** Waits until it has committed a result after this call. */
  WorkerProcess awaitWork() throws Exception {
    Endpoints endpoints = endpoints();
    double before = endpoints.meter("waybill_problems_total");
    Await.until("it answers, see " + log, () -> endpoints.meter("waybill_problems_total") > before);
    return this;
  }

  long pid() {
    return process.pid();
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(process.isAlive()).as("still running, see %s", log).isTrue();
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid()).start();
    assertThat(kill.waitFor()).isZero();
  }

  /** Sends SIGTERM, and expects an orderly end. */
  void terminate() throws IOException, InterruptedException {
    signal("TERM");
    assertThat(exitStatus()).as("exit status, see %s", log).isZero();
  }

  int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private Matcher address() throws IOException {
    assertThat(process.isAlive()).as("still running: %s", log()).isTrue();
    return ADDRESS.matcher(String.join("\n", log()));
  }
}
