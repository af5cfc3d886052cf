package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Lanes;
import io.waybill.solver.model.Problem;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns a problem's lanes and depots into listed arcs, and refuses a lane that makes no sense. */
final class LaneReader {

  private final Problem problem;
  private final Places places;
  private final Cells cells;
  private final Step step;
  private final int sign;
  private final int products;
  private final ArcList list;

  private LaneReader(Problem problem, int products, Places places, Step step) {
    this.products = products;
    this.problem = problem;
    this.places = places;
    this.step = step;
    cells = new Cells(problem, places);
    sign = Arcs.signOf(problem);
    list = new ArcList(problem.lanes().size() + places.depots);
  }

  static Arcs read(Problem problem, int products, Places places, Step step) {
    LaneReader reader = new LaneReader(problem, products, places, step);
    for (int index = 0; index < problem.lanes().size(); index++) {
      reader.add(index);
    }
    for (int depot = 0; depot < places.depots; depot++) {
      // Each unit of idle room is one that is not handled.
      double saved = -problem.depots().get(depot).handlingCost();
      reader.list.add(
          places.origins + depot, places.destinations + depot, saved, 0, Arcs.UNLIMITED);
    }
    return new Arcs(problem, places, reader.cells, reader.list);
  }

  /**
   * Returns its own cost, or else its cell's. It needs neither if trucks or all products have one.
   */
  static double costOf(Lane lane, Cells cells, int sender, int receiver, int products) {
    if (!Problem.isNoCost(lane.cost())) {
      return lane.cost();
    }
    double cost = cells.cost(sender, receiver);
    boolean isPricedOtherwise =
        lane.truckCost() > 0 || (products > 0 && lane.products().size() == products);
    return !Double.isFinite(cost) && isPricedOtherwise ? 0 : cost;
  }

  private void add(int index) {
    Lanes lanes = problem.lanes();
    int sender = places.senderOf(lanes, index);
    int receiver = places.receiverOf(lanes, index);
    if (sender < 0 || receiver < 0) {
      Lane lane = lanes.get(index);
      throw new InvalidProblemException(Names.of(lane) + ": " + badEnd(lane, sender < 0));
    }
    if (places.areOneDepot(sender, receiver)) {
      throw new InvalidProblemException(
          Names.of(lanes.get(index)) + " leads from a depot to itself");
    }
    long minimum = step.count(lanes.minimum(index));
    long capacity = step.count(lanes.capacity(index));
    double own = lanes.cost(index);
    double cost =
        Double.isFinite(own) ? own : costOf(lanes.get(index), cells, sender, receiver, products);
    if (Double.isFinite(cost)) {
      long room = capacity == Step.PLENTY ? Arcs.UNLIMITED : capacity - minimum;
      list.add(sender, receiver, sign * cost, minimum, room);
    } else {
      checkMeansClosed(lanes.get(index), cost);
      list.add(sender, receiver, 0, 0, 0);
    }
  }

  private String badEnd(Lane lane, boolean isStart) {
    String name = isStart ? lane.origin() : lane.destination();
    String quoted = Names.quote(name);
    if ((isStart ? places.receiverOf(name) : places.senderOf(name)) >= 0) {
      return isStart
          ? "there is no origin named " + quoted + ", and no lane may leave a destination"
          : "there is no destination named " + quoted + ", and no lane may end at an origin";
    }
    return "there is no %s%s named %s"
        .formatted(
            isStart ? "origin" : "destination", places.depots > 0 ? " or depot" : "", quoted);
  }

  private void checkMeansClosed(Lane lane, double cost) {
    String name = Names.of(lane);
    if (Problem.isNoCost(cost)) {
      String other = problem.tariffs().isEmpty() ? "in costs" : "in costs or from a tariff";
      throw new InvalidProblemException(name + " has no cost, neither its own nor " + other);
    }
    if (!Validation.meansNoLane(cost, problem.objective())) {
      throw Validation.badCost(name, cost);
    }
    if (lane.minimum() > 0) {
      throw new InvalidProblemException(
          "%s has a minimum of %s, but its cost %s means that there is no such lane"
              .formatted(name, Decimals.text(lane.minimum()), Decimals.text(cost)));
    }
  }

  /** Takes the lanes as they were given, to tell a lane's places among those. */
  static void checkNoneIsRepeated(Arcs arcs, Lanes given) {
    // A pair's arcs are neighbours here, and the first of them is the one that a look-up finds.
    for (int place = 1; place < arcs.listed; place++) {
      int arc = arcs.bySender.item(place);
      int sender = arcs.tail(arc);
      int receiver = arcs.head(arc);
      int before = arcs.bySender.item(place - 1);
      if (arcs.head(before) == receiver
          && arcs.tail(before) == sender
          && arcs.find(sender, receiver, arcs.carrier(arc)) != arc) {
        String name = arcs.name(arc);
        int[] at =
            IntStream.range(0, given.size())
                .filter(lane -> isSame(given.get(lane), arcs.lane(arc)))
                .limit(2)
                .toArray();
        throw new InvalidProblemException(
            "%s is repeated, at lanes[%s] and lanes[%s]".formatted(name, at[0], at[1]));
      }
    }
  }

  private static boolean isSame(Lane one, Lane other) {
    return one.origin().equals(other.origin())
        && one.destination().equals(other.destination())
        && Objects.equals(one.carrier(), other.carrier());
  }
}
