package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.choices.design.Loads;
import io.waybill.solver.Solver;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns choices into exact flows: by one linear solve for each product, within its {@link Shares}.
 */
final class Shipper {
  private final Design design;
  private final Search search;
  private final Loads loads;
  private final long[] kept;
  private final String[] senders;
  private final String[] receivers;

  Shipper(Design design, Search search) {
    this.design = design;
    this.search = search;
    loads = new Loads(design);
    kept = loads.kept();
    senders = new String[design.senders];
    receivers = new String[design.receivers];
    Arrays.setAll(senders, sender -> "S" + sender);
    Arrays.setAll(
        receivers, to -> to < design.destinations ? "R" + to : senders[design.senderOfDepot(to)]);
  }

  /**
   * Offers the search the best flows within some bounds, and returns them by lane and then by
   * product; or null if minimums or the time leave none.
   *
   * @param expected flows near the best, by which products share their limits
   */
  long @Nullable [] ship(LaneBounds bounds, double[] expected) {
    double[] bySender = new double[design.senders * design.products];
    for (int at = 0; at < expected.length; at++) {
      int sender = design.lanes.get(at / design.products).from();
      bySender[sender * design.products + at % design.products] += expected[at];
    }
    return ship(bounds, expected, bySender);
  }

  /** The same, given only what each sender is expected to send of each product. */
  long @Nullable [] shipBySender(LaneBounds bounds, double[] bySender) {
    return ship(bounds, new double[design.lanes.size() * design.products], bySender);
  }

  private long @Nullable [] ship(LaneBounds bounds, double[] expected, double[] bySender) {
    Shares ofLanes = new Shares(expected, design.products);
    Shares ofSenders = new Shares(bySender, design.products);
    long[] flows = new long[expected.length];
    List<Way> ways = new ArrayList<>(design.lanes);
    ways.removeIf(way -> bounds.upper[way.number()] == 0);
    for (int product = 0; product < design.products; product++) {
      ofLanes.beginTurn(product);
      ofSenders.beginTurn(product);
      if (search.isOverdue() || !shipOne(product, ways, bounds, ofLanes, ofSenders, flows)) {
        return null;
      }
    }
    search.offer(loads.of(flows));
    return flows;
  }

  private boolean shipOne(
      int product,
      List<Way> ways,
      LaneBounds bounds,
      Shares ofLanes,
      Shares ofSenders,
      long[] flows) {
    Problem.Builder problem = places(product, ofSenders);
    List<Way> listed = new ArrayList<>();
    List<Load> previous = new ArrayList<>();
    for (Way way : ways) {
      long most = ofLanes.most(way.number(), product, bounds.upper[way.number()]);
      if (most > 0 && design.carries(way, product)) {
        long least = Math.min(most, ofLanes.least(way.number(), bounds.lower[way.number()]));
        Lane lane = lane(way, product, least, most);
        problem.lane(lane);
        listed.add(way);
        long before = kept[way.number() * design.products + product];
        if (before > 0) {
          previous.add(
              new Load(lane.origin(), lane.destination(), lane.carrier(), design.quantity(before)));
        }
      }
    }
    if (listed.isEmpty()) {
      return true;
    }
    Plan plan =
        Solver.solve(
                problem.previous(previous).changeCost(design.problem.changeCost()).build(),
                search.options())
            .plan();
    // Shipments come in the order of their lanes.
    Iterator<Way> rest = listed.iterator();
    for (Plan.Shipment sent : plan == null ? List.<Plan.Shipment>of() : plan.shipments()) {
      Way way = rest.next();
      while (!isOn(way, sent)) {
        way = rest.next();
      }
      long steps = design.count(sent.quantity());
      flows[way.number() * design.products + product] = steps;
      ofLanes.take(way.number(), steps);
      ofSenders.take(way.from(), steps);
    }
    return plan != null;
  }

  private Problem.Builder places(int product, Shares ofSenders) {
    Problem.Builder problem = Problem.builder();
    for (int sender = 0; sender < design.senders; sender++) {
      long share = ofSenders.most(sender, product, design.limit(sender));
      double cost = design.senderCost(sender, product);
      if (sender < design.origins) {
        double supply = design.quantity(Math.min(share, design.stock(sender, product)));
        problem.origin(
            Origin.of(senders[sender], supply)
                .withSupplyCost(cost)
                .withSurplusCost(design.surplusCost(sender)));
      } else {
        problem.depot(
            Depot.of(senders[sender])
                .withThroughput(design.quantity(share))
                .withHandlingCost(cost));
      }
    }
    for (int to = 0; to < design.destinations; to++) {
      Destination place =
          Destination.of(receivers[to], design.quantity(design.demand(to, product)));
      Double cost = design.shortageCost(to, product);
      problem.destination(cost == null ? place : place.withShortageCost(cost));
    }
    return problem;
  }

  /** A bound that the lane's ends imply is left out, since capacities slow a solve. */
  private Lane lane(Way way, int product, long least, long most) {
    boolean binds = most < Math.min(design.limit(way.from()), design.need(way.to()));
    return Lane.of(senders[way.from()], receivers[way.to()], design.cost(way, product))
        .by(carrier(way))
        .withMinimum(design.quantity(least))
        .withCapacity(binds ? design.quantity(most) : Lane.UNLIMITED);
  }

  /** A pair's first lane needs none. */
  private @Nullable String carrier(Way way) {
    Way before = way.number() == 0 ? null : design.lanes.get(way.number() - 1);
    return before != null && before.from() == way.from() && before.to() == way.to()
        ? "C" + way.number()
        : null;
  }

  private boolean isOn(Way way, Plan.Shipment sent) {
    return sent.origin().equals(senders[way.from()])
        && sent.destination().equals(receivers[way.to()])
        && Objects.equals(sent.carrier(), carrier(way));
  }
}
