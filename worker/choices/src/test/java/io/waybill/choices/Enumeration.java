package io.waybill.choices;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lists every plan of a tiny problem with listed lanes, by the manual's rules and no cleverness.
 */
final class Enumeration {
  /** A plan's firm demand unmet, in steps; its total as a cost; and that with its changes. */
  record Worth(int unmet, BigDecimal total, BigDecimal score) {}

  private static final Comparator<Worth> BEST_FIRST =
      Comparator.comparingInt(Worth::unmet).thenComparing(Worth::score);

  final Problem problem;
  final int sign;
  private final int parts;
  private final List<Lane> lanes;
  private final List<String> products;

  /** Every quantity is a whole number of steps, of which {@code parts} make one. */
  Enumeration(Problem problem, int parts) {
    this.problem = problem;
    this.parts = parts;
    sign = problem.objective() == Objective.MAXIMIZE ? -1 : 1;
    lanes = List.copyOf(problem.lanes());
    products = problem.products().isEmpty() ? Collections.singletonList(null) : problem.products();
  }

  double size() {
    return IntStream.range(0, lanes.size() * products.size())
        .mapToDouble(at -> most(at) + 1)
        .reduce(1, (a, b) -> a * b);
  }

  Optional<Worth> best() {
    List<Worth> all = new ArrayList<>();
    list(new int[lanes.size() * products.size()], 0, all);
    return all.stream().min(BEST_FIRST);
  }

  /** Is empty if the loads break a limit. */
  Optional<Worth> worth(List<Load> loads) {
    int[] flows = new int[lanes.size() * products.size()];
    loads.forEach(load -> flows[indexOf(load)] = steps(load.quantity()));
    return worth(flows);
  }

  private void list(int[] flows, int at, List<Worth> all) {
    if (at == flows.length) {
      worth(flows).ifPresent(all::add);
      return;
    }
    for (flows[at] = most(at); flows[at] >= 0; flows[at]--) {
      list(flows, at + 1, all);
    }
  }

  /** Lanes between depots go one way, so no lane carries more than the demand beyond it. */
  private int most(int at) {
    String to = lanes.get(at / products.size()).destination();
    return problem.destinations().stream()
        .filter(store -> store.name().equals(to) || to.startsWith("W"))
        .mapToInt(store -> steps(order(store, at % products.size()).demand()))
        .sum();
  }

  private Optional<Worth> worth(int[] flows) {
    Tally tally = new Tally(flows);
    boolean isPlan =
        IntStream.range(0, lanes.size()).allMatch(tally::lane)
            && problem.origins().stream().allMatch(tally::origin)
            && problem.depots().stream().allMatch(tally::depot)
            && problem.destinations().stream().allMatch(tally::store)
            && (problem.maxOpen() == null || tally.open <= problem.maxOpen());
    if (!isPlan) {
      return Optional.empty();
    }
    int moved =
        problem.previous().stream()
            .filter(load -> !(load.origin().startsWith("W") && load.destination().startsWith("W")))
            .mapToInt(load -> Math.max(0, steps(load.quantity()) - flows[indexOf(load)]))
            .sum();
    return Optional.of(
        new Worth(tally.unmet, tally.total, tally.total.add(times(problem.changeCost(), moved))));
  }

  /** Each method adds the costs of its part, and tells whether that keeps its limits. */
  private final class Tally {
    private final int[] flows;
    private BigDecimal total = BigDecimal.ZERO;
    private int unmet;
    private int open;

    Tally(int[] flows) {
      this.flows = flows;
    }

    boolean lane(int index) {
      Lane lane = lanes.get(index);
      int load = 0;
      for (int product = 0; product < products.size(); product++) {
        int flow = flows[index * products.size() + product];
        double cost =
            named(lane.products(), Lane.Product::name, product)
                .map(Lane.Product::cost)
                .orElse(lane.cost());
        if (flow > 0 && Problem.isNoCost(cost)) {
          return false;
        }
        pay(sign * cost, flow);
        load += flow;
      }
      pay(lane.truckCost(), parts * (int) Math.ceil((double) load / steps(lane.truckSize())));
      return load >= steps(lane.minimum())
          && load <= steps(lane.capacity())
          && (load == 0 || load >= steps(lane.minimumLot()));
    }

    boolean origin(Origin origin) {
      int sent = 0;
      for (int product = 0; product < products.size(); product++) {
        Origin.Product stock =
            named(origin.products(), Origin.Product::name, product)
                .orElse(new Origin.Product("", products.get(0) == null ? origin.supply() : 0, 0));
        int own = sum(Lane::origin, origin.name(), product);
        if (own > steps(stock.supply())) {
          return false;
        }
        pay(stock.supplyCost(), own);
        sent += own;
      }
      pay(origin.supplyCost(), sent);
      pay(origin.surplusCost(), steps(origin.supply()) - sent);
      payIfOpen(origin.fixedCost(), sent);
      return sent <= steps(origin.supply());
    }

    boolean depot(Depot depot) {
      int sent = 0;
      for (int product = 0; product < products.size(); product++) {
        int own = sum(Lane::origin, depot.name(), product);
        if (own != sum(Lane::destination, depot.name(), product)) {
          return false;
        }
        sent += own;
      }
      pay(depot.handlingCost(), sent);
      payIfOpen(depot.fixedCost(), sent);
      return sent <= steps(depot.throughput());
    }

    boolean store(Destination store) {
      for (int product = 0; product < products.size(); product++) {
        Destination.Product order = order(store, product);
        int lack = steps(order.demand()) - sum(Lane::destination, store.name(), product);
        Double cost = order.shortageCost() == null ? store.shortageCost() : order.shortageCost();
        if (lack < 0) {
          return false;
        }
        pay(cost == null ? 0 : cost, lack);
        unmet += cost == null ? lack : 0;
      }
      return !store.singleSource()
          || IntStream.range(0, flows.length)
                  .filter(at -> flows[at] > 0)
                  .mapToObj(at -> lanes.get(at / products.size()))
                  .filter(lane -> lane.destination().equals(store.name()))
                  .map(Lane::origin)
                  .distinct()
                  .count()
              <= 1;
    }

    private int sum(Function<Lane, String> end, String place, int product) {
      return IntStream.range(0, lanes.size())
          .filter(lane -> end.apply(lanes.get(lane)).equals(place))
          .map(lane -> flows[lane * products.size() + product])
          .sum();
    }

    private void payIfOpen(Double fixedCost, int sent) {
      if (fixedCost != null && sent > 0) {
        pay(fixedCost, parts);
        open++;
      }
    }

    private void pay(double cost, int steps) {
      total = steps == 0 || cost == 0 ? total : total.add(times(cost, steps));
    }
  }

  private Destination.Product order(Destination store, int product) {
    return named(store.products(), Destination.Product::name, product)
        .orElse(new Destination.Product("", products.get(0) == null ? store.demand() : 0, null));
  }

  private <T> Optional<T> named(List<T> items, Function<T, String> name, int product) {
    return items.stream().filter(item -> name.apply(item).equals(products.get(product))).findAny();
  }

  private int indexOf(Load load) {
    int lane =
        IntStream.range(0, lanes.size())
            .filter(at -> lanes.get(at).origin().equals(load.origin()))
            .filter(at -> lanes.get(at).destination().equals(load.destination()))
            .filter(at -> Objects.equals(lanes.get(at).carrier(), load.carrier()))
            .findAny()
            .orElseThrow();
    return lane * products.size() + products.indexOf(load.product());
  }

  private BigDecimal times(double cost, int steps) {
    return BigDecimal.valueOf(cost).multiply(BigDecimal.valueOf(steps, parts == 10 ? 1 : 0));
  }

  private int steps(double quantity) {
    return (int) Math.min(1e6, Math.rint(quantity * parts));
  }
}
