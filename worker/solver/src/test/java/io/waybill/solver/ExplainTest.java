package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Analysis;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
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
    Set<Analysis.Margin.Kind> seen = EnumSet.noneOf(Analysis.Margin.Kind.class);
    forEachExplained(
        (problem, analysis) -> {
          double[] base = outcome(problem);
          for (Analysis.Margin margin : analysis.margins()) {
            seen.add(margin.kind());
            double upTo = margin.upTo() == null ? FAR : margin.upTo();
            assertThat(follows(margin, upTo, base, problem)).as("%s", margin).isTrue();
            assertThat(margin.upTo() != null && follows(margin, upTo + 0.05, base, problem))
                .as("beyond %s", margin)
                .isFalse();
          }
          assertThat(analysis.margins())
              .filteredOn(it -> it.kind() == Analysis.Margin.Kind.SUPPLY)
              .hasSameSizeAs(problem.origins());
          assertThat(analysis.margins())
              .filteredOn(it -> it.kind() == Analysis.Margin.Kind.DEMAND)
              .hasSameSizeAs(problem.destinations());
        });
    assertThat(seen).containsOnly(Analysis.Margin.Kind.values());
  }

  @Test
  void aLimitWithoutAMarginChangesNothingWhenRaised() {
    forEachExplained(
        (problem, analysis) -> {
          List<Analysis.Margin> limits = new ArrayList<>();
          problem
              .depots()
              .forEach(
                  depot ->
                      limits.add(
                          new Analysis.Margin(
                              Analysis.Margin.Kind.THROUGHPUT,
                              depot.name(),
                              null,
                              null,
                              0,
                              0,
                              null)));
          for (int at = 0; at < problem.lanes().size(); at++) {
            Lane lane = problem.lanes().get(at);
            limits.add(
                new Analysis.Margin(
                    Analysis.Margin.Kind.CAPACITY,
                    lane.origin(),
                    lane.destination(),
                    problem.carrier(at),
                    0,
                    0,
                    null));
          }
          double[] base = outcome(problem);
          for (Analysis.Margin limit : limits) {
            boolean isListed =
                analysis.margins().stream()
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
        (problem, analysis) -> {
          for (Analysis.Range range : analysis.ranges()) {
            for (int side : new int[] {-1, 1}) {
              Double end = side < 0 ? range.lowest() : range.highest();
              double own =
                  Solver.laneCosts(problem, SolveOptions.DEFAULT)
                      .of(range.origin(), range.destination(), range.carrier())
                      .orElseThrow();
              assertThat(
                      staysBest(
                          analysis,
                          problem,
                          range,
                          own,
                          end == null ? side * FAR : end - side * 1e-11))
                  .as("%s", range)
                  .isNotEqualTo(Optional.of(false));
              if (end != null) {
                assertThat(staysBest(analysis, problem, range, own, end + side * LITTLE))
                    .as("beyond %s", range)
                    .isNotEqualTo(Optional.of(true));
              }
            }
          }
          assertThat(
                  analysis.ranges().stream()
                      .map(it -> ExactNetwork.key(it.origin(), it.destination(), it.carrier())))
              .doesNotHaveDuplicates()
              .containsAll(
                  analysis.loads().stream()
                      .map(it -> ExactNetwork.key(it.origin(), it.destination(), it.carrier()))
                      .toList());
        });
  }

  @Test
  void aDegeneratePlansMarginIsNotItsShadowPrice() {
    Problem.Builder problem =
        Problem.builder().origin("Near", 5).origin("Far", 9).destination("Lyon", 5);
    problem.costs(new double[][] {{1}, {4}}).explain(true);

    Analysis analysis = Solver.analyze(problem.build(), SolveOptions.DEFAULT);

    assertThat(analysis.solution().prices().destinations()).containsExactly(1);
    assertThat(analysis.margins())
        .contains(new Analysis.Margin(Analysis.Margin.Kind.DEMAND, "Lyon", null, null, 4, 0, 9.0));
    assertThat(analysis.ranges())
        .containsExactly(
            new Analysis.Range("Near", "Lyon", null, null, 4.0),
            new Analysis.Range("Far", "Lyon", null, 1.0, null));
  }

  /** Leaves out networks with stand-ins, whose totals are beyond what doubles can compare. */
  private static void forEachExplained(BiConsumer<Problem, Analysis> property) {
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
          Analysis analysis =
              Solver.analyze(
                  problem.toBuilder().explain(true).build(),
                  SolveOptions.DEFAULT.withMethod(List.of(Method.values()).get((int) (seed % 6))));
          if (!hasStandIn && analysis.solution().status() != Status.INFEASIBLE) {
            property.accept(problem, analysis);
          }
        });
  }

  private static boolean follows(
      Analysis.Margin margin, double more, double[] base, Problem problem) {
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
      Analysis analysis, Problem problem, Analysis.Range range, double own, double cost) {
    List<String> key = ExactNetwork.key(range.origin(), range.destination(), range.carrier());
    Problem.Builder changed = placesOf(problem, null, 0);
    boolean isListed = false;
    for (int at = 0; at < problem.lanes().size(); at++) {
      Lane lane = problem.lanes().get(at);
      boolean isIt =
          key.equals(ExactNetwork.key(lane.origin(), lane.destination(), problem.carrier(at)));
      isListed |= isIt;
      changed.lane(
          lane.origin(),
          lane.destination(),
          isIt ? cost : lane.cost(),
          lane.minimum(),
          lane.capacity(),
          problem.carrier(at));
    }
    Plan best =
        Solver.solve(
                (isListed ? changed : changed.lane(range.origin(), range.destination(), cost))
                    .build())
            .plan();
    double quantity =
        analysis.loads().stream()
            .filter(it -> key.equals(ExactNetwork.key(it.origin(), it.destination(), it.carrier())))
            .mapToDouble(Load::quantity)
            .sum();
    double kept = analysis.solution().plan().total().doubleValue() + quantity * (cost - own);
    return Optional.ofNullable(best)
        .map(plan -> Math.abs(plan.total().doubleValue() - kept) < 1e-7);
  }

  private static Problem raised(Problem problem, Analysis.Margin margin, double more) {
    Problem.Builder raised = placesOf(problem, margin, more);
    for (int at = 0; at < problem.lanes().size(); at++) {
      Lane lane = problem.lanes().get(at);
      boolean isIt =
          lane.origin().equals(margin.name())
              && lane.destination().equals(margin.to())
              && Objects.equals(problem.carrier(at), margin.carrier());
      raised.lane(
          lane.origin(),
          lane.destination(),
          lane.cost(),
          lane.minimum(),
          lane.capacity() + (isIt ? more : 0),
          problem.carrier(at));
    }
    return raised.build();
  }

  /** Copies all but the lanes, with more at the place of a margin. */
  private static Problem.Builder placesOf(Problem problem, Analysis.Margin margin, double more) {
    Function<String, Double> extra =
        name -> margin != null && margin.to() == null && name.equals(margin.name()) ? more : 0;
    Problem.Builder copy = Problem.builder().costs(problem.costs()).objective(problem.objective());
    problem.tariffs().forEach(copy::tariff);
    for (int at = 0; at < problem.origins().size(); at++) {
      Origin origin = problem.origins().get(at);
      copy.origin(
          origin.name(),
          origin.supply() + extra.apply(origin.name()),
          origin.surplusCost(),
          problem.supplyCost(at),
          problem.originLocation(at));
    }
    for (int at = 0; at < problem.destinations().size(); at++) {
      Destination place = problem.destinations().get(at);
      copy.destination(
          place.name(),
          place.demand() + extra.apply(place.name()),
          place.shortageCost(),
          problem.destinationLocation(at));
    }
    for (Depot depot : problem.depots()) {
      copy.depot(
          new Depot(
              depot.name(),
              depot.throughput() + extra.apply(depot.name()),
              depot.handlingCost(),
              depot.location()));
    }
    return copy;
  }
}
