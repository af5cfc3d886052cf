package io.waybill.benchmarks.pipeline;

import io.waybill.service.Worker;
import io.waybill.service.WorkerSettings;
import io.waybill.service.kafka.ClientSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** A worker in a new JVM, which prints a byte when it is ready and ends with its input. */
final class FreshWorker implements AutoCloseable {
  private final long startedAt = System.nanoTime();
  private final Process process;

  FreshWorker(Route route, boolean warmUp) throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                FreshWorker.class.getName(),
                route.kafka().bootstrapServers(),
                route.group(),
                String.valueOf(warmUp))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  public static void main(String[] arguments) throws Exception {
    WorkerSettings settings =
        WorkerSettings.builder(ClientSettings.of(arguments[0]))
            .topics(Route.topicsOf(arguments[1]))
            .group(arguments[1])
            .warmUp(
                Boolean.parseBoolean(arguments[2]) ? WorkerSettings.FULL_WARM_UP : Duration.ZERO)
            .build();
    try (Worker worker = Worker.start(settings)) {
      if (worker.awaitReady(Route.PATIENCE)) {
        System.out.println();
        System.in.readAllBytes();
      }
    }
  }

  /** Returns the seconds since the process was started. */
  double awaitReady() throws IOException {
    if (process.getInputStream().read() < 0) {
      throw new IllegalStateException("the worker did not become ready");
    }
    return (double) (System.nanoTime() - startedAt) / 1e9;
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }
}
