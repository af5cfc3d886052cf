package io.waybill.solver.internal.start;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Totals;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.testing.ExactFlow;
import io.waybill.solver.testing.ExactProblem;
import io.waybill.solver.testing.ExactProblem.Arc;
import io.waybill.solver.testing.RandomProblems;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartsTest {
  private static final Comparator<Arc> BY_ROW = Comparator.comparingInt(Arc::from);
  private static final Comparator<Arc> BY_COLUMN = Comparator.comparingInt(Arc::to);
  private static final Comparator<Arc> BY_COST = Comparator.comparing(Arc::cost);

  private record Shipment(int from, int to, BigDecimal quantity) {}

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"AUTO", "RACE"})
  void aStartMakesTheShipmentsOfItsDefinitionInTheSameOrder(Method method) {
    Seeds.forEach(
        250,
        seed -> {
          Problem problem =
              seed % 25 == 0
                  ? RandomProblems.plain(seed, 2 + (int) (seed % 47), 45, 4)
                  : RandomProblems.mixed(seed, seed % 10 == 1 ? 30 : 9);
          Network network = new Network(problem, Limits.DEFAULT);
          if (!network.isInfeasible()) {
            assertThat(run(method, network))
                .isEqualTo(byDefinition(method, new ExactProblem(problem)));
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"MATRIX_MINIMUM", "VOGEL"})
  void soItDoesWhereRowsRankTheColumnsAlike(Method method) {
    Seeds.forEach(
        12,
        seed -> {
          Problem problem = RandomProblems.plain(seed, 40, 45, 3);
          int ofRows = (int) (seed % 2);
          for (int from = 0; from < 40; from++) {
            double[] row = problem.costs()[from];
            int own = ofRows * (from % 7);
            Arrays.setAll(row, to -> row[to] + own + 10 * (to * 17 % 45));
          }
          assertFollowsDefinition(method, problem);
        });
  }

  /**
   * Matrix minimum may swap two shipments that share no line, which changes neither plan nor basis.
   */
  private static void assertFollowsDefinition(Method method, Problem problem) {
    List<Shipment> made = run(method, new Network(problem, Limits.DEFAULT));
    List<Shipment> defined = byDefinition(method, new ExactProblem(problem));
    if (method == Method.MATRIX_MINIMUM) {
      for (Function<Shipment, Integer> line :
          List.<Function<Shipment, Integer>>of(Shipment::from, Shipment::to)) {
        assertThat(made.stream().collect(Collectors.groupingBy(line)))
            .isEqualTo(defined.stream().collect(Collectors.groupingBy(line)));
      }
    } else {
      assertThat(made).isEqualTo(defined);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLUMN_MINIMUM", "ROW_MINIMUM"})
  void aStartByLinesIsTheSameInEveryLayoutOfTheMatrix(Method method) {
    for (int[] shape : new int[][] {{70, 9}, {9, 70}, {5, 70}, {40, 40}, {257, 257}, {257, 260}}) {
      Problem problem = RandomProblems.plain(shape[1], shape[0], shape[1], 30);
      for (double[] row : problem.costs()) {
        Arrays.setAll(row, to -> row[to] % 3 == 0 ? Problem.NO_COST : row[to]);
      }
      assertThat(run(method, new Network(problem, Limits.DEFAULT)))
          .isEqualTo(byDefinition(method, new ExactProblem(problem)));
    }
  }

  @Test
  void theStartOfAutoIsAlreadyOptimalOnSmallWholeCosts() {
    Seeds.forEach(
        60,
        seed -> {
          int few = 1 + (int) (seed % 19);
          int many = 40 + 7 * (int) (seed % 60);
          int dearest = seed % 3 == 0 ? 4 : 10_000;
          Problem problem =
              seed % 2 == 0
                  ? RandomProblems.plain(seed, few, many, dearest)
                  : RandomProblems.plain(seed, many, few, dearest);
          Network network = new Network(problem, Limits.DEFAULT);
          Balancing start =
              new Balancing(network, ScaledCosts.of(network, Scans.fastest()), Scans.fastest());

          Flow plan = start.run(network, Watch.endless()).flow();

          Plan best = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(Method.VOGEL)).plan();
          assertThat(Totals.of(plan, 0).sum()).isEqualByComparingTo(best.total());
        });
  }

  private static List<Shipment> run(Method method, Network network) {
    Scans scans = Scans.fastest();
    Watch never = Watch.endless();
    Flow plan =
        new Starts(network, ScaledCosts.of(network, scans), scans, never).run(method).flow();
    List<Shipment> shipments = new ArrayList<>();
    for (int index = 0; index < plan.size(); index++) {
      BigDecimal quantity = network.step.exact(plan.quantity(index)).stripTrailingZeros();
      shipments.add(new Shipment(plan.sender(index), plan.receiver(index), quantity));
    }
    return shipments;
  }

  /** Looks at every open cell again for each shipment. */
  private static List<Shipment> byDefinition(Method method, ExactProblem problem) {
    ExactFlow flow = ExactFlow.ofMinimums(problem);
    List<Shipment> shipments = new ArrayList<>();
    List<Arc> open = new ArrayList<>(problem.arcs);
    while (true) {
      open.removeIf(arc -> most(arc, flow).signum() == 0);
      if (open.isEmpty()) {
        return shipments;
      }
      Arc arc = choose(method, open);
      BigDecimal quantity = most(arc, flow);
      flow.add(arc, quantity);
      shipments.add(new Shipment(arc.from(), arc.to(), quantity.stripTrailingZeros()));
    }
  }

  private static BigDecimal most(Arc arc, ExactFlow flow) {
    BigDecimal most = flow.stock.get(arc.from()).min(flow.need.get(arc.to()));
    return arc.capacity() == null ? most : most.min(arc.capacity().subtract(flow.on(arc)));
  }

  /** The cells come by row and then by column, and the first of equals wins. */
  private static Arc choose(Method method, List<Arc> open) {
    return switch (method) {
      case NORTHWEST_CORNER -> open.get(0);
      case COLUMN_MINIMUM -> Collections.min(open, BY_COLUMN.thenComparing(BY_COST));
      case ROW_MINIMUM -> Collections.min(open, BY_ROW.thenComparing(BY_COST));
      case MATRIX_MINIMUM -> Collections.min(open, BY_COST);
      default -> {
        List<List<Arc>> lines = new ArrayList<>(lines(open, Arc::from));
        lines.addAll(lines(open, Arc::to));
        Comparator<BigDecimal> singlesFirst = Comparator.nullsLast(Comparator.naturalOrder());
        yield Collections.max(lines, Comparator.comparing(StartsTest::penalty, singlesFirst))
            .get(0);
      }
    };
  }

  private static List<List<Arc>> lines(List<Arc> open, Function<Arc, Integer> line) {
    return List.copyOf(
        open.stream()
            .sorted(BY_COST)
            .collect(Collectors.groupingBy(line, TreeMap::new, Collectors.toList()))
            .values());
  }

  private static BigDecimal penalty(List<Arc> line) {
    return line.size() == 1 ? null : line.get(1).cost().subtract(line.get(0).cost());
  }
}
