package io.waybill.benchmarks.solver;

import io.waybill.solver.Solver;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Builds and solves some problems in one class loader's solver, by calls that every release has.
 * Only the JDK's types go in and out.
 */
public final class Build implements Supplier<List<Long>> {
  private final List<double[][]> problems;
  private final boolean listsLanes;
  private final String[] origins;
  private final String[] destinations;

  /** Takes problems of one shape: the rows of costs, then the supplies, and then the demands. */
  public Build(List<double[][]> problems, boolean listsLanes) {
    this.problems = problems;
    this.listsLanes = listsLanes;
    origins = new String[problems.get(0).length - 2];
    destinations = new String[problems.get(0)[0].length];
    Arrays.setAll(origins, at -> "O" + at);
    Arrays.setAll(destinations, at -> "D" + at);
  }

  /** Returns each one's nanoseconds. */
  @Override
  public List<Long> get() {
    List<Long> nanos = new ArrayList<>();
    for (double[][] problem : problems) {
      long began = System.nanoTime();
      solve(problem);
      nanos.add(System.nanoTime() - began);
    }
    return nanos;
  }

  /** Returns the exact totals. */
  @Override
  public String toString() {
    return problems.stream()
        .map(problem -> solve(problem).total().toPlainString())
        .toList()
        .toString();
  }

  private Plan solve(double[][] rows) {
    Problem.Builder problem = Problem.builder();
    for (int to = 0; to < destinations.length; to++) {
      problem.destination(destinations[to], rows[origins.length + 1][to]);
    }
    for (int from = 0; from < origins.length; from++) {
      problem.origin(origins[from], rows[origins.length][from]);
      for (int to = 0; listsLanes && to < destinations.length; to++) {
        problem.lane(origins[from], destinations[to], rows[from][to]);
      }
    }
    problem.costs(Arrays.copyOf(rows, listsLanes ? 0 : origins.length));
    return Objects.requireNonNull(Solver.solve(problem.build()).plan());
  }
}
