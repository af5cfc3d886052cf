package io.waybill.solver.testing;

import static io.waybill.solver.testing.ExactProblem.exact;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.waybill.solver.model.Load;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Replan;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that a solution is true to its network, and works out what its plan achieves. */
public final class NetworkJudge {
  private final ExactNetwork network;
  private final Solution solution;
  private final Map<List<String>, BigDecimal> onLanes = new HashMap<>();
  private final Map<String, BigDecimal> through = new HashMap<>();

  private NetworkJudge(ExactNetwork network, Solution solution) {
    this.network = network;
    this.solution = solution;
  }

  /** Requires a plan within all bounds whose figures agree and whose prices prove it. */
  public static NetworkOracle.Best check(ExactNetwork network, Solution solution) {
    assertThat(solution.status()).as("%s", solution.message()).isIn(Status.OPTIMAL, Status.SHORT);
    NetworkJudge judge = new NetworkJudge(network, solution);
    NetworkOracle.Best achieved = judge.checkPlan();
    judge.checkPrices(achieved.unmet().signum() > 0 && network.problem.sharing() == Sharing.FAIR);
    return achieved;
  }

  private NetworkOracle.Best checkPlan() {
    BigDecimal cost = network.idleCost;
    for (Load load : solution.loads()) {
      List<String> key = ExactNetwork.key(load.origin(), load.destination(), load.carrier());
      ExactNetwork.Link lane = network.lanes.get(key);
      assertThat(load.quantity()).isPositive();
      assertThat(onLanes.put(key, exact(load.quantity()))).isNull();
      through.merge(lane.from(), exact(load.quantity()), BigDecimal::add);
      through.merge(lane.to(), exact(load.quantity()), BigDecimal::add);
    }
    for (var link : links().entrySet()) {
      BigDecimal capacity = link.getKey().capacity();
      assertThat(link.getValue())
          .as("%s", link)
          .isBetween(link.getKey().minimum(), capacity == null ? link.getValue() : capacity);
      cost = cost.add(link.getKey().cost().multiply(link.getValue()));
    }
    assertThat(solution.plan().total())
        .isEqualByComparingTo(cost.multiply(BigDecimal.valueOf(network.sign)));
    Plan.Breakdown parts = solution.breakdown();
    double[] amounts = {
      network.sign * parts.lanes(),
      parts.supply(),
      parts.handling(),
      parts.surplus(),
      parts.shortage()
    };
    assertThat(Arrays.stream(amounts).sum())
        .isCloseTo(cost.doubleValue(), within(1e-14 * Arrays.stream(amounts).map(Math::abs).sum()));
    assertThat(solution.depots())
        .extracting(Plan.DepotUse::name)
        .containsExactlyElementsOf(network.depots.keySet());
    for (Plan.DepotUse depot : solution.depots()) {
      assertThat(exact(depot.handled()))
          .isEqualByComparingTo(at("in " + depot.name()))
          .isEqualByComparingTo(at("out " + depot.name()));
    }
    Map<String, BigDecimal> delivered = new HashMap<>();
    network.demands.forEach((name, link) -> delivered.put(name, at(link.from())));
    BigDecimal unmet =
        ExactProblem.sum(
            network.firm.stream()
                .map(name -> network.demands.get(name).capacity().subtract(delivered.get(name)))
                .toList());
    assertThat(solution.status()).isEqualTo(unmet.signum() > 0 ? Status.SHORT : Status.OPTIMAL);
    BigDecimal moved = checkChanges();
    return new NetworkOracle.Best(
        unmet, cost.add(moved.multiply(exact(network.problem.changeCost()))), moved, delivered);
  }

  private BigDecimal checkChanges() {
    Map<List<String>, BigDecimal> replayed = new HashMap<>();
    network
        .problem
        .previous()
        .forEach(
            load ->
                replayed.put(
                    ExactNetwork.key(load.origin(), load.destination(), load.carrier()),
                    exact(load.quantity())));
    for (Replan.Change change : solution.changes()) {
      List<String> key = ExactNetwork.key(change.origin(), change.destination(), change.carrier());
      assertThat(change.before())
          .isNotEqualTo(change.after())
          .isEqualTo(replayed.getOrDefault(key, ZERO).doubleValue());
      replayed.put(key, exact(change.after()));
    }
    BigDecimal moved =
        ExactProblem.sum(
            network.counted.entrySet().stream()
                .map(
                    load ->
                        load.getValue()
                            .subtract(onLanes.getOrDefault(load.getKey(), ZERO))
                            .max(ZERO))
                .toList());
    if (!network.problem.previous().isEmpty()) {
      replayed.values().removeIf(quantity -> quantity.signum() == 0);
      assertThat(replayed).isEqualTo(onLanes);
      assertThat(solution.moved()).isEqualTo(moved.doubleValue());
    }
    return moved;
  }

  private void checkPrices(boolean isShared) {
    Problem problem = network.problem;
    Map<String, Double> worth = new HashMap<>(Map.of("root", 0.0));
    Map<String, Double> sizes = new HashMap<>();
    double[] u = solution.prices().origins();
    double[] v = solution.prices().destinations();
    for (int at = 0; at < u.length; at++) {
      worth.put(
          "o " + problem.origins().get(at).name(),
          problem.origins().get(at).supplyCost() - network.sign * u[at]);
      sizes.put("o " + problem.origins().get(at).name(), Math.abs(u[at]));
    }
    IntStream.range(0, v.length)
        .forEach(
            at -> worth.put("d " + problem.destinations().get(at).name(), network.sign * v[at]));
    for (Plan.DepotUse depot : solution.depots()) {
      worth.put("in " + depot.name(), network.sign * depot.inboundPrice());
      worth.put("out " + depot.name(), network.sign * depot.outboundPrice());
    }
    double firmCost =
        network.firm.stream().mapToDouble(name -> worth.get("d " + name)).max().orElse(0);
    IdentityHashMap<ExactNetwork.Link, BigDecimal> previous = new IdentityHashMap<>();
    network.counted.forEach((key, quantity) -> previous.put(network.lanes.get(key), quantity));
    links()
        .forEach(
            (link, quantity) -> {
              boolean isFirm =
                  link.to().equals("root") && network.firm.contains(link.from().substring(2));
              double cost = isFirm ? -firmCost : link.cost().doubleValue();
              double reduced = cost + worth.get(link.from()) - worth.get(link.to());
              double doubt =
                  1e-13
                      * Stream.of(link.from(), link.to())
                          .mapToDouble(
                              node ->
                                  Math.abs(worth.get(node))
                                      + sizes.getOrDefault(node, 0.0)
                                      + Math.abs(cost)
                                      + 1)
                          .sum();
              int order = quantity.compareTo(previous.getOrDefault(link, ZERO));
              boolean isBound = link.from().equals("root") || link.to().equals("root");
              boolean canRise = link.capacity() == null || quantity.compareTo(link.capacity()) < 0;
              boolean canFall = isBound || quantity.compareTo(link.minimum()) > 0;
              boolean morePays =
                  canRise && reduced - (order < 0 ? problem.changeCost() : 0) < -doubt;
              boolean lessPays =
                  canFall && reduced - (order <= 0 && !isBound ? problem.changeCost() : 0) > doubt;
              assertThat((morePays || lessPays) && !(isFirm && isShared))
                  .as("%s gains %s", link, reduced)
                  .isFalse();
            });
  }

  private Map<ExactNetwork.Link, BigDecimal> links() {
    IdentityHashMap<ExactNetwork.Link, BigDecimal> links = new IdentityHashMap<>();
    network.lanes.forEach((key, lane) -> links.put(lane, onLanes.getOrDefault(key, ZERO)));
    network.supplies.values().forEach(link -> links.put(link, at(link.to())));
    network.demands.values().forEach(link -> links.put(link, at(link.from())));
    network.depots.values().forEach(link -> links.put(link, at(link.from())));
    return links;
  }

  private BigDecimal at(String node) {
    return through.getOrDefault(node, ZERO);
  }
}
