package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Range;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.testing.ExactNetwork;
import io.waybill.solver.testing.RandomNetworks;
import io.waybill.solver.testing.Seeds;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Margins and ranges are checked by changing the problem as they say, and solving again. */
class ExplainTest {
  /** Less than the gap between any two quantities or costs of the networks that are tried. */
  private static final double LITTLE = 1 / 4096.0;

  private static final double FAR = 4096;

  @Test
  void aMarginHoldsUpToItsLimitAndNoFurther() {
    Set<Margin.Kind> seen = EnumSet.noneOf(Margin.Kind.class);
    forEachExplained(
        (problem, solution) -> {
          double[] base = outcome(problem);
          for (Margin margin : solution.margins()) {
            seen.add(margin.kind());
            double upTo = margin.upTo() == null ? FAR : margin.upTo();
            assertThat(follows(margin, upTo, base, problem)).as("%s", margin).isTrue();
            assertThat(margin.upTo() != null && follows(margin, upTo + 0.05, base, problem))
                .as("beyond %s", margin)
                .isFalse();
          }
          assertThat(solution.margins())
              .filteredOn(it -> it.kind() == Margin.Kind.SUPPLY)
              .hasSameSizeAs(problem.origins());
          assertThat(solution.margins())
              .filteredOn(it -> it.kind() == Margin.Kind.DEMAND)
              .hasSameSizeAs(problem.destinations());
        });
    assertThat(seen).containsOnly(Margin.Kind.values());
  }

  @Test
  void aLimitWithoutAMarginChangesNothingWhenRaised() {
    forEachExplained(
        (problem, solution) -> {
          List<Margin> limits = new ArrayList<>();
          problem
              .depots()
              .forEach(
                  depot ->
                      limits.add(
                          new Margin(
                              Margin.Kind.THROUGHPUT, depot.name(), null, null, 0, 0, null)));
          for (int at = 0; at < problem.lanes().size(); at++) {
            Lane lane = problem.lanes().get(at);
            limits.add(
                new Margin(
                    Margin.Kind.CAPACITY,
                    lane.origin(),
                    lane.destination(),
                    problem.lanes().carrier(at),
                    0,
                    0,
                    null));
          }
          double[] base = outcome(problem);
          for (Margin limit : limits) {
            boolean isListed =
                solution.margins().stream()
                    .anyMatch(
                        it ->
                            it.kind() == limit.kind()
                                && it.name().equals(limit.name())
                                && Objects.equals(it.to(), limit.to())
                                && Objects.equals(it.carrier(), limit.carrier()));
            assertThat(follows(limit, 0.05, base, problem)).as("%s", limit).isNotEqualTo(isListed);
          }
        });
  }

  @Test
  void aPlanStaysBestJustWithinEachRange() {
    forEachExplained(
        (problem, solution) -> {
          for (Range range : solution.ranges()) {
            for (int side : new int[] {-1, 1}) {
              Double end = side < 0 ? range.lowest() : range.highest();
              double own =
                  Solver.laneCosts(problem, SolveOptions.DEFAULT)
                      .of(range.origin(), range.destination(), range.carrier())
                      .orElseThrow();
              assertThat(
                      staysBest(
                          solution,
                          problem,
                          range,
                          own,
                          end == null ? side * FAR : end - side * 1e-11))
                  .as("%s", range)
                  .isNotEqualTo(Optional.of(false));
              if (end != null) {
                assertThat(staysBest(solution, problem, range, own, end + side * LITTLE))
                    .as("beyond %s", range)
                    .isNotEqualTo(Optional.of(true));
              }
            }
          }
          assertThat(
                  solution.ranges().stream()
                      .map(it -> ExactNetwork.key(it.origin(), it.destination(), it.carrier())))
              .doesNotHaveDuplicates()
              .containsAll(
                  solution.loads().stream()
                      .map(it -> ExactNetwork.key(it.origin(), it.destination(), it.carrier()))
                      .toList());
        });
  }

  @Test
  void aDegeneratePlansMarginIsNotItsShadowPrice() {
    Problem.Builder problem =
        Problem.builder().origin("Near", 5).origin("Far", 9).destination("Lyon", 5);
    problem.costs(new double[][] {{1}, {4}}).explain(true);

    Solution solution = Solver.solve(problem.build(), SolveOptions.DEFAULT);

    assertThat(solution.prices().destinations()).containsExactly(1);
    assertThat(solution.margins())
        .contains(new Margin(Margin.Kind.DEMAND, "Lyon", null, null, 4, 0, 9.0));
    assertThat(solution.ranges())
        .containsExactly(
            new Range("Near", "Lyon", null, null, 4.0), new Range("Far", "Lyon", null, 1.0, null));
  }

  /** Leaves out networks with stand-ins, whose totals are beyond what doubles can compare. */
  private static void forEachExplained(BiConsumer<Problem, Solution> property) {
    Seeds.forEach(
        120,
        seed -> {
          Problem problem = RandomNetworks.plain(seed, 5).toBuilder().previous(List.of()).build();
          ExactNetwork network = new ExactNetwork(problem);
          boolean hasStandIn =
              Stream.of(network.lanes, network.depots, network.supplies, network.demands)
                      .flatMap(links -> links.values().stream())
                      .anyMatch(link -> link.cost().abs().doubleValue() > 1e9)
                  || problem.origins().stream().anyMatch(origin -> origin.surplusCost() > 1e9);
          Solution solution =
              Solver.solve(
                  problem.toBuilder().explain(true).build(),
                  SolveOptions.DEFAULT.withMethod(List.of(Method.values()).get((int) (seed % 6))));
          if (!hasStandIn && solution.status() != Status.INFEASIBLE) {
            property.accept(problem, solution);
          }
        });
  }

  private static boolean follows(Margin margin, double more, double[] base, Problem problem) {
    double[] raised = outcome(raised(problem, margin, more));
    return Math.abs(raised[0] - base[0] - more * margin.totalPerUnit()) < 1e-8
        && Math.abs(raised[1] - base[1] - more * margin.unmetPerUnit()) < 1e-8;
  }

  /** Returns the best total and the unmet firm demand. */
  private static double[] outcome(Problem problem) {
    Solution solution = Solver.solve(problem);
    Bottleneck cut = solution.bottleneck();
    return new double[] {
      solution.plan().total().doubleValue(), cut == null ? 0 : cut.demand() - cut.reachable()
    };
  }

  /** Returns nothing if that cost makes a cycle of depots gain. */
  private static Optional<Boolean> staysBest(
      Solution solution, Problem problem, Range range, double own, double cost) {
    List<String> key = ExactNetwork.key(range.origin(), range.destination(), range.carrier());
    Problem.Builder changed = placesOf(problem, null, 0);
    boolean isListed = false;
    for (int at = 0; at < problem.lanes().size(); at++) {
      Lane lane = problem.lanes().get(at);
      boolean isIt =
          key.equals(
              ExactNetwork.key(lane.origin(), lane.destination(), problem.lanes().carrier(at)));
      isListed |= isIt;
      changed.lane(
          Lane.of(lane.origin(), lane.destination(), isIt ? cost : lane.cost())
              .withMinimum(lane.minimum())
              .withCapacity(lane.capacity())
              .by(problem.lanes().carrier(at)));
    }
    Plan best =
        Solver.solve(
                (isListed ? changed : changed.lane(range.origin(), range.destination(), cost))
                    .build())
            .plan();
    double quantity =
        solution.loads().stream()
            .filter(it -> key.equals(ExactNetwork.key(it.origin(), it.destination(), it.carrier())))
            .mapToDouble(Load::quantity)
            .sum();
    double kept = solution.plan().total().doubleValue() + quantity * (cost - own);
    return Optional.ofNullable(best)
        .map(plan -> Math.abs(plan.total().doubleValue() - kept) < 1e-7);
  }

  private static Problem raised(Problem problem, Margin margin, double more) {
    Problem.Builder raised = placesOf(problem, margin, more);
    for (int at = 0; at < problem.lanes().size(); at++) {
      Lane lane = problem.lanes().get(at);
      boolean isIt =
          lane.origin().equals(margin.name())
              && lane.destination().equals(margin.to())
              && Objects.equals(problem.lanes().carrier(at), margin.carrier());
      raised.lane(
          Lane.of(lane.origin(), lane.destination(), lane.cost())
              .withMinimum(lane.minimum())
              .withCapacity(lane.capacity() + (isIt ? more : 0))
              .by(problem.lanes().carrier(at)));
    }
    return raised.build();
  }

  /** Copies all but the lanes, with more at the place of a margin. */
  private static Problem.Builder placesOf(Problem problem, Margin margin, double more) {
    Function<String, Double> extra =
        name -> margin != null && margin.to() == null && name.equals(margin.name()) ? more : 0;
    Problem.Builder copy = Problem.builder().costs(problem.costs()).objective(problem.objective());
    problem.tariffs().forEach(copy::tariff);
    for (int at = 0; at < problem.origins().size(); at++) {
      Origin origin = problem.origins().get(at);
      copy.origin(
          Origin.of(origin.name(), origin.supply() + extra.apply(origin.name()))
              .withSurplusCost(origin.surplusCost())
              .withSupplyCost(problem.origins().get(at).supplyCost())
              .at(problem.origins().get(at).location()));
    }
    for (int at = 0; at < problem.destinations().size(); at++) {
      Destination place = problem.destinations().get(at);
      copy.destination(
          new Destination(
              place.name(),
              place.demand() + extra.apply(place.name()),
              place.shortageCost(),
              problem.destinations().get(at).location(),
              false,
              List.of()));
    }
    for (Depot depot : problem.depots()) {
      copy.depot(
          Depot.of(depot.name())
              .withThroughput(depot.throughput() + extra.apply(depot.name()))
              .withHandlingCost(depot.handlingCost())
              .at(depot.location()));
    }
    return copy;
  }
}
