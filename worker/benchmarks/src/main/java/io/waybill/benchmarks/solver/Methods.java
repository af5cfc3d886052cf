package io.waybill.benchmarks.solver;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Several methods' results on the same problems, taken in turn. */
final class Methods {
  static final List<Method> STARTS =
      List.of(
          Method.NORTHWEST_CORNER,
          Method.COLUMN_MINIMUM,
          Method.ROW_MINIMUM,
          Method.MATRIX_MINIMUM,
          Method.VOGEL);

  /** Headings for {@link #STARTS}. */
  static final List<String> NAMES = List.of("northwest", "column", "row", "matrix", "Vogel");

  private final Map<Method, Rounds<Timed>> results = new EnumMap<>(Method.class);

  Methods(List<Problem> problems, SolveOptions options, List<Method> methods) {
    for (Method method : methods) {
      SolveOptions own = options.withMethod(method);
      results.put(method, Rounds.over(problems, problem -> Timed.solve(problem, own)));
    }
    Rounds.runInTurn(results.values());
    if (results.values().stream().map(r -> r.medians(Timed::total)).distinct().count() > 1) {
      throw new IllegalStateException("the methods' totals differ");
    }
  }

  Rounds<Timed> of(Method method) {
    return Objects.requireNonNull(results.get(method));
  }

  /** Returns a method's typical time. */
  double nanos(Method method) {
    return of(method).typical(Timed::nanos);
  }

  /** Returns the typical time of whichever of some methods is fastest on each problem. */
  double nanosOfFastest(List<Method> methods) {
    return Rounds.typicalOfLeast(methods.stream().map(this::of).toList(), Timed::nanos);
  }
}
