package io.waybill.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.compare.Comparison.Entry;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void eachTimeIsItsOwnMedian() {
    Runs runs = new Runs();
    for (long[] micros : new long[][] {{1, 90}, {50, 20}, {3, 10}}) {
      runs.add(
          new ResultEvent("p", Method.VOGEL, solved(Method.VOGEL, 100, 7, micros[0], micros[1])));
    }
    assertThat(runs.median().solution().effort())
        .isEqualTo(new Effort(Method.VOGEL, 100.0, 7, 3_000, 20_000, 70_000));
  }

  @Test
  void aGapIsHowMuchWorseAStartIsUnderEitherObjective() {
    Entry dear = new Entry(Method.VOGEL, solved(Method.VOGEL, 150, 1, 1, 1));
    Entry poor = new Entry(Method.VOGEL, solved(Method.VOGEL, 80, 1, 1, 1));
    assertThat(
            new Comparison("p", 2, 0, 2, Objective.MINIMIZE, false, List.of(), List.of(dear))
                .gap(dear))
        .hasValue(50);
    assertThat(
            new Comparison("p", 2, 0, 2, Objective.MAXIMIZE, false, List.of(), List.of(poor))
                .gap(poor))
        .hasValue(20);
  }

  @Test
  void theTableHasBarsToScaleAndASummaryOfGeometricMeans() {
    StringWriter out = new StringWriter();
    ComparisonWriter writer = new ComparisonText(new PrintWriter(out));
    writer.write(comparison("a", solved(Method.VOGEL, 110, 4, 10, 10)));
    writer.write(comparison("b", solved(Method.VOGEL, 130, 7, 40, 40)));
    writer.finish();

    assertThat(out.toString().replaceAll(" +", " "))
        .contains("a: 2 × 3, optimum 100")
        .contains("vogel 110 10.0% 4 10.0 µs 10.0 µs 20.0 µs ▒▒▒▒▒▒██████\n")
        .contains("auto (row-minimum) 150 50.0% 9 10.0 µs 30.0 µs 40.0 µs ▒▒▒▒▒▒" + "█".repeat(18))
        .contains("Across 2 problems")
        .contains("vogel 1 20.0% 5.5 20.0 µs 20.0 µs 40.0 µs");
  }

  @Test
  void oneVerySlowMethodRunsOffTheScale() {
    long scale = TimeColumns.scaleOf(LongStream.of(10, 10, 9000));
    assertThat(new TimeColumns(0, 10, 10).after(scale)).endsWith("██████");
    assertThat(new TimeColumns(0, 9000, 9000).after(scale)).endsWith("█".repeat(24) + "»");
  }

  private static Comparison comparison(String id, Solution vogel) {
    Entry auto = new Entry(Method.AUTO, solved(Method.ROW_MINIMUM, 150, 9, 10, 30));
    return new Comparison(
        id,
        2,
        0,
        3,
        Objective.MINIMIZE,
        false,
        List.of(),
        List.of(new Entry(Method.VOGEL, vogel), auto));
  }

  /** A solution with an optimum of 100, its times in microseconds. */
  private static Solution solved(Method start, double cost, int pivots, long first, long modi) {
    Plan plan =
        new Plan(
            new BigDecimal(100),
            null,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    Effort effort =
        new Effort(start, cost, pivots, 1000 * first, 1000 * modi, 1000 * (first + modi));
    return new Solution(
        Status.OPTIMAL,
        null,
        List.of(),
        plan,
        null,
        null,
        null,
        null,
        List.of(),
        List.of(),
        effort);
  }
}
