package io.waybill.service.metrics;

import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.DoubleStream;

/** Fixed buckets, the same on every worker, so that histograms add up across a fleet. */
final class Histograms {
  private static final double[] SECONDS = {
    1e-6, 3e-6, 1e-5, 3e-5, 1e-4, 3e-4, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 60, 120,
    300, 600
  };
  private static final double[] COUNTS = {
    1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 1e7
  };

  private Histograms() {}

  static Timer.Builder ofTime(String name, String description) {
    return Timer.builder(name)
        .description(description)
        .serviceLevelObjectives(
            DoubleStream.of(SECONDS)
                .mapToObj(seconds -> Duration.ofNanos(Math.round(seconds * 1e9)))
                .toArray(Duration[]::new));
  }

  static DistributionSummary.Builder ofCounts(String name, String description) {
    return DistributionSummary.builder(name)
        .description(description)
        .serviceLevelObjectives(COUNTS);
  }
}
