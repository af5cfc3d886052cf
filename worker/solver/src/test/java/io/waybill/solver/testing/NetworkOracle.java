package io.waybill.solver.testing;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TEN;
import static java.math.BigDecimal.ZERO;

import io.waybill.solver.model.Sharing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The best plan of a small network, with all objectives as weights in one {@link Circulation}. */
public final class NetworkOracle {
  private static final BigDecimal MUST = TEN.pow(60);
  private static final BigDecimal FIRM = TEN.pow(50);
  private static final BigDecimal FAVOURED = TEN.pow(40);
  private static final BigDecimal MOVED = BigDecimal.valueOf(1, 30);

  /** What the best plan achieves. The cost is one to minimize, with the change cost counted in. */
  public record Best(
      BigDecimal unmet, BigDecimal cost, BigDecimal moved, Map<String, BigDecimal> delivered) {}

  private final ExactNetwork network;
  private final Circulation circulation = new Circulation();
  private final IdentityHashMap<ExactNetwork.Link, List<Circulation.Edge>> parts =
      new IdentityHashMap<>();
  private final List<Circulation.Edge> required = new ArrayList<>();

  private NetworkOracle(ExactNetwork network) {
    this.network = network;
  }

  /** Returns null if no plan meets the minimums. */
  public static Best solve(ExactNetwork network) {
    Best cheapest = new NetworkOracle(network).best(List.of(), Map.of());
    boolean shares =
        cheapest != null
            && cheapest.unmet.signum() > 0
            && network.problem.sharing() == Sharing.FAIR;
    return shares ? new NetworkOracle(network).best(List.of(), shares(network)) : cheapest;
  }

  /**
   * Returns the least and the most that each firm destination may get. Again and again, the set
   * that can get the lowest share, given what those before it get, gets just that.
   */
  public static Map<String, List<BigDecimal>> shares(ExactNetwork network) {
    List<String> open = new ArrayList<>(network.firm);
    open.removeIf(name -> network.demands.get(name).capacity().signum() == 0);
    List<String> settled = new ArrayList<>();
    Map<String, List<BigDecimal>> shares = new HashMap<>();
    Map<Set<String>, BigDecimal> known = new HashMap<>();
    Function<List<String>, BigDecimal> most =
        names -> known.computeIfAbsent(Set.copyOf(names), set -> most(network, names));
    while (!open.isEmpty()) {
      List<String> lowest = List.of();
      BigDecimal gets = ONE;
      BigDecimal needs = ZERO;
      for (int bits = 1; bits < 1 << open.size(); bits++) {
        int chosen = bits;
        List<String> set =
            open.stream().filter(name -> (chosen >> open.indexOf(name) & 1) == 1).toList();
        BigDecimal more =
            most.apply(Stream.concat(settled.stream(), set.stream()).toList())
                .subtract(most.apply(settled));
        BigDecimal demand =
            ExactProblem.sum(
                set.stream().map(name -> network.demands.get(name).capacity()).toList());
        if (more.multiply(needs).compareTo(gets.multiply(demand)) < 0) {
          lowest = set;
          gets = more;
          needs = demand;
        }
      }
      for (String name : lowest) {
        BigDecimal scaled = network.demands.get(name).capacity().multiply(gets);
        int places = places(network);
        shares.put(
            name,
            List.of(
                scaled.divide(needs, places, RoundingMode.FLOOR),
                scaled.divide(needs, places, RoundingMode.CEILING)));
      }
      settled.addAll(lowest);
      open.removeAll(lowest);
    }
    return shares;
  }

  private static BigDecimal most(ExactNetwork network, List<String> names) {
    Best best = new NetworkOracle(network).best(names, Map.of());
    return ExactProblem.sum(names.stream().map(best.delivered::get).toList());
  }

  private static int places(ExactNetwork network) {
    Stream<BigDecimal> bounds =
        Stream.of(network.lanes, network.depots, network.supplies, network.demands)
            .flatMap(links -> links.values().stream())
            .flatMap(link -> Stream.of(link.minimum(), link.capacity()));
    return Stream.concat(
            bounds,
            network.problem.previous().stream().map(load -> ExactProblem.exact(load.quantity())))
        .filter(Objects::nonNull)
        .mapToInt(quantity -> quantity.stripTrailingZeros().scale())
        .reduce(0, Math::max);
  }

  private Best best(List<String> favoured, Map<String, List<BigDecimal>> shares) {
    network.lanes.forEach(
        (key, lane) ->
            add(
                lane,
                ZERO,
                lane.minimum(),
                network.counted.getOrDefault(key, ZERO),
                lane.capacity()));
    Stream.concat(network.depots.values().stream(), network.supplies.values().stream())
        .forEach(link -> add(link, ZERO, ZERO, ZERO, link.capacity()));
    network.demands.forEach(
        (name, link) -> {
          BigDecimal reward =
              (network.firm.contains(name) ? FIRM : ZERO)
                  .add(favoured.contains(name) ? FAVOURED : ZERO);
          List<BigDecimal> bounds = shares.getOrDefault(name, List.of(ZERO, link.capacity()));
          add(link, reward, bounds.get(0), ZERO, bounds.get(1));
        });
    circulation.solve();
    if (required.stream().anyMatch(edge -> edge.flow.compareTo(edge.capacity) < 0)) {
      return null;
    }
    Map<String, BigDecimal> delivered = new HashMap<>();
    network.demands.forEach((name, link) -> delivered.put(name, on(link)));
    BigDecimal unmet =
        ExactProblem.sum(
            network.firm.stream()
                .map(name -> network.demands.get(name).capacity().subtract(delivered.get(name)))
                .toList());
    BigDecimal moved =
        ExactProblem.sum(
            network.counted.entrySet().stream()
                .map(
                    load ->
                        load.getValue().subtract(on(network.lanes.get(load.getKey()))).max(ZERO))
                .toList());
    BigDecimal cost =
        ExactProblem.sum(
            parts.keySet().stream().map(link -> link.cost().multiply(on(link))).toList());
    return new Best(
        unmet, cost.add(network.idleCost).add(moved.multiply(changeCost())), moved, delivered);
  }

  /** A link is three edges: up to its minimum, up to its previous quantity, and the rest. */
  private void add(
      ExactNetwork.Link link,
      BigDecimal reward,
      BigDecimal minimum,
      BigDecimal previous,
      BigDecimal capacity) {
    BigDecimal cost = link.cost().subtract(reward);
    BigDecimal kept = (capacity == null ? previous : previous.min(capacity)).max(minimum);
    List<Circulation.Edge> edges =
        List.of(
            circulation.add(link.from(), link.to(), cost.subtract(MUST), minimum),
            circulation.add(
                link.from(),
                link.to(),
                cost.subtract(changeCost()).subtract(MOVED),
                kept.subtract(minimum)),
            circulation.add(
                link.from(), link.to(), cost, capacity == null ? null : capacity.subtract(kept)));
    parts.put(link, edges);
    required.add(edges.get(0));
  }

  private BigDecimal changeCost() {
    return ExactProblem.exact(network.problem.changeCost());
  }

  private BigDecimal on(ExactNetwork.Link link) {
    return link == null
        ? ZERO
        : ExactProblem.sum(parts.get(link).stream().map(edge -> edge.flow).toList());
  }
}
