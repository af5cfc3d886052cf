package io.waybill.solver.internal.search;

import static io.waybill.solver.internal.number.Decimals.text;
import static java.util.stream.Collectors.toSet;

import io.waybill.solver.internal.analysis.Explanation;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Names;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sentences that say why a valid problem got less than an optimal plan. */
final class Reasons {
  private static final int MOST_NAMES = 5;

  private Reasons() {}

  /** As in "Lyon and Nîmes need 15 but can get only 10, from Köln". */
  static String bottleneck(
      Bottleneck bottleneck,
      Problem problem,
      List<Lane> lanes,
      BigDecimal demand,
      BigDecimal reachable) {
    List<String> destinations = bottleneck.destinations();
    List<String> origins = bottleneck.origins();
    Set<String> shut =
        problem.depots().stream()
            .filter(it -> it.throughput() == 0)
            .map(Depot::name)
            .collect(toSet());
    Map<Boolean, List<String>> depots =
        bottleneck.depots().stream().collect(Collectors.groupingBy(shut::contains));
    String need =
        "%s %s %s"
            .formatted(
                list(destinations, problem.destinations().size(), "destinations"),
                destinations.size() == 1 ? "needs" : "need",
                grouped(demand));
    String full =
        clause(depots.get(true), "depots", "can handle nothing")
            + clause(depots.get(false), "depots", "can handle no more")
            + clause(
                lanes.stream().map(Reasons::withCapacity).toList(), "lanes", "can carry no more");
    if (origins.isEmpty()) {
      return need
          + " but can get nothing: no lane with room leads there from an origin with stock"
          + full;
    }
    return "%s but can get only %s, from %s%s"
        .formatted(
            need, grouped(reachable), list(origins, problem.origins().size(), "origins"), full);
  }

  static String roundingShortage(BigDecimal unmet) {
    return "firm demand of %s is unmet, which is no more than rounding to 15 digits explains"
        .formatted(text(unmet));
  }

  static String timedOut(String cause, BigDecimal unmet) {
    String rest =
        unmet.signum() == 0 ? "" : "; it still leaves firm demand of " + text(unmet) + " unmet";
    return cause + " before the plan was proven best" + rest;
  }

  static String notExplained(boolean isShared) {
    return "explain gives no margins or ranges "
        + (isShared ? "where a shortage is shared fairly" : "with a changeCost above zero");
  }

  static String partlyExplained(String cause, Explanation part) {
    return "%s before explain was done: it gives only %s margins and %s ranges"
        .formatted(cause, part.margins().size(), part.ranges().size());
  }

  /** Names the first node whose lane minimums are too large. There must be one. */
  static String infeasible(Network network) {
    Places places = network.places;
    Problem problem = network.problem;
    for (int from = 0; from < places.senders; from++) {
      if (network.stock[from] < 0) {
        BigDecimal minimums = minimums(network, network.arcs.bySender, from);
        return places.sendsAsDepot(from)
            ? tooMuchForDepot("from", from - places.origins, minimums, network)
            : "the lanes from origin %s have minimums of %s in all, but its supply is only %s"
                .formatted(
                    Names.quote(places.senderName(from)),
                    text(minimums),
                    text(network.step.round(problem.origins().get(from).supply())));
      }
    }
    int to =
        IntStream.range(0, places.receivers).filter(at -> network.need[at] < 0).min().orElseThrow();
    BigDecimal minimums = minimums(network, network.arcs.byReceiver, to);
    return places.receivesAsDepot(to)
        ? tooMuchForDepot("to", to - places.destinations, minimums, network)
        : "the lanes to destination %s have minimums of %s in all, but its demand is only %s"
            .formatted(
                Names.quote(places.receiverName(to)),
                text(minimums),
                text(network.step.round(problem.destinations().get(to).demand())));
  }

  /** Names a depot that even the best flow leaves out of balance. */
  static String stuckAtDepot(Flow best) {
    Places places = best.network.places;
    int depot = best.unbalancedDepot();
    boolean keeps = best.stock[places.origins + depot] > 0;
    return "no plan meets all lane minimums: depot %s would have to %s"
        .formatted(
            Names.quote(places.senderName(places.origins + depot)),
            keeps ? "take in more than it can send on" : "send out more than can reach it");
  }

  private static String clause(@Nullable List<String> names, String kind, String what) {
    return names == null || names.isEmpty() ? "" : "; " + list(names, kind) + " " + what;
  }

  private static String withCapacity(Lane lane) {
    String by = lane.carrier() == null ? "" : " by " + lane.carrier();
    return "%s → %s%s (capacity %s)"
        .formatted(lane.origin(), lane.destination(), by, text(lane.capacity()));
  }

  private static String tooMuchForDepot(
      String way, int index, BigDecimal minimums, Network network) {
    Depot depot = network.problem.depots().get(index);
    boolean isThroughput = network.step.count(depot.throughput()) == network.depotSize[index];
    return "the lanes %s depot %s have minimums of %s in all, but %s"
        .formatted(
            way,
            Names.quote(depot.name()),
            text(minimums),
            isThroughput
                ? "its throughput is only " + text(depot.throughput())
                : "there is not that much to ship");
  }

  private static BigDecimal minimums(Network network, Grouping arcs, int node) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int place = arcs.start(node); place < arcs.end(node); place++) {
      if (network.arcs.isLane(arcs.item(place))) {
        sum = sum.add(network.step.round(network.arcs.lane(arcs.item(place)).minimum()));
      }
    }
    return sum;
  }

  /** A bottleneck's sentence heads a report, so its numbers have their thousands set apart. */
  private static String grouped(BigDecimal number) {
    String text = text(number);
    return text.contains("E")
        ? text
        : String.format(Locale.US, "%,." + new BigDecimal(text).scale() + "f", number);
  }

  private static String list(List<String> names, int all, String kind) {
    return names.size() == all && all > MOST_NAMES
        ? "all " + grouped(BigDecimal.valueOf(all)) + " " + kind
        : list(names, kind);
  }

  private static String list(List<String> names, String kind) {
    if (names.size() > MOST_NAMES) {
      int shown = MOST_NAMES - 2;
      return "%s and %s other %s"
          .formatted(
              String.join(", ", names.subList(0, shown)),
              grouped(BigDecimal.valueOf(names.size() - shown)),
              kind);
    }
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
