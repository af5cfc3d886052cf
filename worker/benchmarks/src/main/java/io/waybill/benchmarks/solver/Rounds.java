package io.waybill.benchmarks.solver;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One solver's results on a few problems, round after round. A round solves each problem once, so
 * that no solver sees the same one twice running.
 */
final class Rounds<T> {
  private static final int TURNS = 24;
  private static final long TURN_NANOS = 20_000_000;

  /** A solver whose rounds outlast many turns still gets this many rounds, evenly spread. */
  private static final int FEWEST_ROUNDS = 4;

  /** A solver gets no more rounds once one takes longer than this. */
  private static final long SLOW_NANOS = 3_000_000_000L;

  private static final long QUIET_NANOS = 600_000_000;
  private static final long QUIET_COMPILER_MILLIS = 30;
  private static final long LONGEST_WARM_UP_NANOS = 6_000_000_000L;

  private final Supplier<List<T>> round;
  private final List<List<T>> results = new ArrayList<>();
  private long spent;
  private boolean slow;

  Rounds(Supplier<List<T>> round) {
    this.round = round;
  }

  static <P, T> Rounds<T> over(List<P> problems, Function<P, T> solver) {
    return new Rounds<>(() -> problems.stream().map(solver).toList());
  }

  /** Repeats work until the compiler has been nearly idle for a while. */
  static void warmUp(Runnable work) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long began = System.nanoTime();
    long compiled;
    do {
      compiled = compiler.getTotalCompilationTime();
      for (long since = System.nanoTime(); System.nanoTime() - since < QUIET_NANOS; ) {
        work.run();
      }
    } while (compiler.getTotalCompilationTime() - compiled > QUIET_COMPILER_MILLIS
        && System.nanoTime() - began < LONGEST_WARM_UP_NANOS);
  }

  /** Runs solvers in turn, many times over, so that a noisy moment hits all of them alike. */
  static void runInTurn(Iterable<? extends Rounds<?>> solvers) {
    for (int turn = 0; turn < TURNS; turn++) {
      for (Rounds<?> solver : solvers) {
        solver.takeTurn(turn);
      }
    }
  }

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }

  /** Returns the first round's results. */
  List<T> first() {
    return results.get(0);
  }

  /** Returns a figure's median for each problem. */
  List<Double> medians(ToDoubleFunction<T> figure) {
    return IntStream.range(0, results.get(0).size())
        .mapToObj(problem -> median(problem, figure))
        .toList();
  }

  /** Returns the geometric mean of those medians. */
  double typical(ToDoubleFunction<T> figure) {
    return geometricMean(medians(figure));
  }

  /** The same for whichever of several solvers has the least median on each problem. */
  static <T> double typicalOfLeast(List<Rounds<T>> solvers, ToDoubleFunction<T> figure) {
    List<Double> least = new ArrayList<>(solvers.get(0).medians(figure));
    for (Rounds<T> solver : solvers) {
      List<Double> own = solver.medians(figure);
      for (int problem = 0; problem < own.size(); problem++) {
        least.set(problem, Math.min(least.get(problem), own.get(problem)));
      }
    }
    return geometricMean(least);
  }

  private double median(int problem, ToDoubleFunction<T> figure) {
    double[] values = results.stream().map(all -> all.get(problem)).mapToDouble(figure).toArray();
    Arrays.sort(values);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  private void takeTurn(int turn) {
    while (!slow
        && (spent < (turn + 1) * TURN_NANOS || results.size() <= turn * FEWEST_ROUNDS / TURNS)) {
      long began = System.nanoTime();
      results.add(round.get());
      long nanos = System.nanoTime() - began;
      spent += nanos;
      slow = nanos > SLOW_NANOS;
    }
  }
}
