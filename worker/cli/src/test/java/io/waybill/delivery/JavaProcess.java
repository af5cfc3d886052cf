package io.waybill.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A main class of the test's class path as a real process. Its log stays in target/. */
class JavaProcess implements AutoCloseable {
  static final String QUICK_START = "-Xmx256m -XX:+UseSerialGC";

  final Path logFile;
  private final Process process;

  JavaProcess(String name, String javaOptions, Map<String, String> variables, String... arguments)
      throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "process-logs"));
    logFile = Files.createTempFile(folder, name + "-", ".log");
    ProcessBuilder builder =
        Jvm.of(javaOptions, arguments).redirectErrorStream(true).redirectOutput(logFile.toFile());
    builder.environment().putAll(variables);
    process = builder.start();
  }

  /** Returns what it has printed. */
  List<String> log() throws IOException {
    return Files.readAllLines(logFile);
  }

  void awaitLog(String words) throws Exception {
    Await.until(logFile + " says " + words, () -> liveLog().contains(words));
  }

  String liveLog() throws IOException {
    assertThat(process.isAlive()).as("still running: %s", log()).isTrue();
    return String.join("\n", log());
  }

  long pid() {
    return process.pid();
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(process.isAlive()).as("still running, see %s", logFile).isTrue();
    signal(pid(), name);
  }

  static void signal(long pid, String name) throws IOException, InterruptedException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid).start();
    assertThat(kill.waitFor()).isZero();
  }

  /** Sends SIGTERM, and expects an orderly end. */
  void terminate() throws IOException, InterruptedException {
    signal("TERM");
    assertThat(exitStatus()).as("exit status, see %s", logFile).isZero();
  }

  int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    return process.exitValue();
  }

  /** Kills it. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
