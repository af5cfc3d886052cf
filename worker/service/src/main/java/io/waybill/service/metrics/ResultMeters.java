package io.waybill.service.metrics;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.waybill.avro.Status;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.RejectionCause;
import io.waybill.service.codec.SearchEnd;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The meters of committed results. Every series exists from the start, because Prometheus sees no
 * increase in a series' first sample.
 */
final class ResultMeters {
  private static final Set<Method> STARTS = EnumSet.complementOf(EnumSet.of(Method.RACE));
  private static final Set<Method> RACERS =
      EnumSet.of(Method.COLUMN_MINIMUM, Method.ROW_MINIMUM, Method.MATRIX_MINIMUM);

  private final MeterRegistry registry;
  private final Map<Status, Counter> problems;
  private final Map<RejectionCause, Counter> rejections;
  private final Map<Method, Map<SizeClass, Solves>> solves;
  private final Map<Method, Map<SizeClass, Counter>> raceWins;
  private final Map<Status, Timer> searches;
  private final DistributionSummary gaps;
  private final Counter tombstones;
  private final Timer queueWait;
  private final Timer endToEnd;

  ResultMeters(MeterRegistry registry) {
    this.registry = registry;
    problems = each(EnumSet.complementOf(EnumSet.of(Status.UNKNOWN)), this::problemCounter);
    rejections = each(EnumSet.allOf(RejectionCause.class), this::rejectionCounter);
    solves = each(STARTS, start -> bySize(start, this::solveMeters));
    raceWins = each(RACERS, start -> bySize(start, this::winCounter));
    searches =
        each(
            EnumSet.complementOf(EnumSet.of(Status.UNKNOWN, Status.SUPERSEDED)), this::searchTimer);
    // Micrometer rounds a value up to a whole number to find its bucket, so a share will not do.
    gaps =
        Histograms.ofCounts(
                "waybill.search.gap.ppm", "A search's final gap, in millionths of its total")
            .register(registry);
    tombstones =
        Counter.builder("waybill.tombstones")
            .description("Records without a value, which are skipped")
            .register(registry);
    queueWait =
        Histograms.ofTime("waybill.queue.wait", "Time from reading a record to starting on it")
            .register(registry);
    endToEnd =
        Histograms.ofTime("waybill.end.to.end", "Time from a record's timestamp to its commit")
            .register(registry);
  }

  /** Counts a committed result. A negative age, from a missing or early timestamp, is left out. */
  void committed(EncodedResult result, long queueWaitNanos, long ageMillis) {
    get(problems, result.status()).increment();
    if (result.cause() != null) {
      get(rejections, result.cause()).increment();
    }
    queueWait.record(queueWaitNanos, NANOSECONDS);
    endToEnd.record(ageMillis, MILLISECONDS);

    Effort effort = result.effort();
    SearchEnd search = result.search();
    if (search != null) {
      get(searches, result.status()).record(effort.totalNanos(), NANOSECONDS);
      search.gap().ifPresent(gap -> gaps.record(1e6 * gap));
    }
    Method start = effort.start();
    if (start != null) {
      SizeClass size = SizeClass.of(result.lanes());
      get(get(solves, start), size).record(effort);
      boolean won = result.status() == Status.OPTIMAL || result.status() == Status.SHORT;
      if (won && result.requestedMethod() == Method.RACE && RACERS.contains(start)) {
        get(get(raceWins, start), size).increment();
      }
    }
  }

  void skippedTombstone() {
    tombstones.increment();
  }

  private Counter problemCounter(Status status) {
    return Counter.builder("waybill.problems")
        .description("Committed results")
        .tag("status", status.name())
        .register(registry);
  }

  private Counter rejectionCounter(RejectionCause cause) {
    return Counter.builder("waybill.rejections")
        .description("Committed rejections")
        .tag("cause", cause.label())
        .register(registry);
  }

  private Timer searchTimer(Status status) {
    return Histograms.ofTime("waybill.search", "Time in a search among choices, by its outcome")
        .tag("status", status.name())
        .register(registry);
  }

  private Counter winCounter(Tags tags) {
    return Counter.builder("waybill.race.wins")
        .description("Races won, by the winner's start")
        .tags(tags)
        .register(registry);
  }

  private Solves solveMeters(Tags tags) {
    Function<String, Timer> timer =
        phase ->
            Histograms.ofTime("waybill.solve", "Time in the start, in MODI, and in the whole solve")
                .tags(tags.and("phase", phase))
                .register(registry);
    return new Solves(
        timer.apply("start"),
        timer.apply("modi"),
        timer.apply("total"),
        Histograms.ofCounts("waybill.solve.iterations", "MODI pivots in a solve")
            .tags(tags)
            .register(registry));
  }

  private static <M> Map<SizeClass, M> bySize(Method start, Function<Tags, M> meter) {
    return each(
        EnumSet.allOf(SizeClass.class),
        size -> meter.apply(Tags.of("method", start.name(), "size", size.label())));
  }

  private static <K extends Enum<K>, M> Map<K, M> each(Set<K> keys, Function<K, M> meter) {
    Map<K, M> meters = new EnumMap<>(keys.iterator().next().getDeclaringClass());
    keys.forEach(key -> meters.put(key, meter.apply(key)));
    return meters;
  }

  private static <K, M> M get(Map<K, M> meters, K key) {
    return Objects.requireNonNull(meters.get(key));
  }

  private record Solves(Timer start, Timer modi, Timer total, DistributionSummary iterations) {
    void record(Effort effort) {
      start.record(effort.initialNanos(), NANOSECONDS);
      modi.record(effort.optimizeNanos(), NANOSECONDS);
      total.record(effort.totalNanos(), NANOSECONDS);
      iterations.record((double) effort.iterations());
    }
  }
}
