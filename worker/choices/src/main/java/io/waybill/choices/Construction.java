package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.solver.Solver;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plan by a few linear solves. It ships as if there were no choices, makes each kind of choice by
 * what those flows suggest, and ships again.
 */
final class Construction {
  /** Closing the lanes that are below their lots may bring others into use. */
  private static final int MOST_ROUNDS_FOR_LOTS = 5;

  private final Design design;
  private final Search search;
  private final Shipper shipper;
  private final LaneBounds bounds;

  /** By sender and then by product, the supply that is kept from the products that ship earlier. */
  private final double[] reserved;

  /** What each lane carried last. */
  private final long[] loads;

  Construction(Design design, Search search) {
    this.design = design;
    this.search = search;
    shipper = new Shipper(design, search);
    bounds = new LaneBounds(design);
    loads = new long[design.lanes.size()];
    reserved = new double[design.senders * design.products];
  }

  void run() {
    reserveSupply();
    boolean shipped = ship() && (!closeSites() || ship()) && (!assignSources() || ship());
    for (int round = 1; shipped && round <= MOST_ROUNDS_FOR_LOTS; round++) {
      shipped = settleLots(round == MOST_ROUNDS_FOR_LOTS) && ship();
    }
  }

  /** Divides the origins' supply among the products, which is itself a transportation problem. */
  private void reserveSupply() {
    Problem.Builder division = Problem.builder();
    for (int origin = 0; origin < design.origins; origin++) {
      division.origin(Integer.toString(origin), design.quantity(design.limit(origin)));
    }
    for (int product = 0; product < design.products; product++) {
      long demand = 0;
      for (int to = 0; to < design.destinations; to++) {
        demand = Math.min(design.most, demand + design.demand(to, product));
      }
      division.destination(Integer.toString(product), design.quantity(demand));
      for (int origin = 0; origin < design.origins; origin++) {
        division.lane(
            Lane.of(Integer.toString(origin), Integer.toString(product), 0)
                .withCapacity(design.quantity(design.stock(origin, product))));
      }
    }
    for (Load share : Solver.solve(division.build(), search.options()).loads()) {
      int at =
          Integer.parseInt(share.origin()) * design.products
              + Integer.parseInt(share.destination());
      reserved[at] = (double) design.count(share.quantity());
    }
  }

  private boolean ship() {
    long[] flows = shipper.shipBySender(bounds, reserved);
    Arrays.fill(loads, 0);
    for (int at = 0; flows != null && at < flows.length; at++) {
      loads[at / design.products] += flows[at];
    }
    return flows != null;
  }

  /** Keeps the candidates that minimums hold open, and then those that send the most. */
  private boolean closeSites() {
    Integer maxOpen = design.problem.maxOpen();
    List<Integer> closed =
        IntStream.range(0, design.senders)
            .filter(sender -> design.fixedCost(sender) != null)
            .boxed()
            .sorted(
                Comparator.comparing((Integer sender) -> !hasMinimum(design.from.get(sender)))
                    .thenComparingLong(sender -> -carried(design.from.get(sender))))
            .skip(maxOpen == null ? design.senders : maxOpen)
            .toList();
    closed.forEach(sender -> design.from.get(sender).forEach(lane -> bounds.atMost(lane, 0)));
    return !closed.isEmpty();
  }

  /** The largest destinations choose first: the source that serves them most, if that has room. */
  private boolean assignSources() {
    long[] room = new long[design.senders];
    Arrays.setAll(room, design::limit);
    List<Integer> singles =
        IntStream.range(0, design.destinations)
            .filter(design::isSingle)
            .boxed()
            .sorted(Comparator.comparingLong(to -> -design.need(to)))
            .toList();
    for (int to : singles) {
      Comparator<Way> preference =
          Comparator.comparing((Way lane) -> lane.minimum() == 0)
              .thenComparingLong(lane -> -Math.min(bounds.upper[lane.number()], room[lane.from()]))
              .thenComparingLong(lane -> -loads[lane.number()])
              .thenComparingDouble(this::leastCost);
      int source = design.into.get(to).stream().min(preference).map(Way::from).orElse(-1);
      design.into.get(to).stream()
          .filter(lane -> lane.from() != source)
          .forEach(lane -> bounds.atMost(lane, 0));
      if (source >= 0) {
        room[source] -= Math.min(room[source], design.need(to));
      }
    }
    return !singles.isEmpty();
  }

  /** A lane below its lot closes, unless it has a minimum. In the end all that are unused do. */
  private boolean settleLots(boolean isLastRound) {
    boolean isAnyBelow = false;
    for (Way lane : design.lanes) {
      long load = loads[lane.number()];
      isAnyBelow |= load > 0 && load < lane.lot();
      if (lane.minimum() > 0 || load >= lane.lot()) {
        bounds.atLeast(lane, lane.lot());
      } else if (load > 0 || isLastRound) {
        bounds.atMost(lane, 0);
      }
    }
    return isAnyBelow;
  }

  private double leastCost(Way lane) {
    return IntStream.range(0, design.products)
        .filter(product -> design.carries(lane, product))
        .mapToDouble(product -> design.cost(lane, product))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean hasMinimum(List<Way> lanes) {
    return lanes.stream().anyMatch(lane -> lane.minimum() > 0);
  }

  private long carried(List<Way> lanes) {
    return lanes.stream().mapToLong(lane -> loads[lane.number()]).sum();
  }
}
