package io.waybill.choices.design;

import io.waybill.solver.internal.design.Goods;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem with choices as plain numbers, with every lane listed. Senders and receivers are
 * numbered as in {@link Places}. Quantities are steps, and no larger than what can really flow;
 * costs are ones to minimize, for a unit as it was given. Callers leave the arrays alone.
 */
public final class Design {
  /**
   * A lane.
   *
   * @param capacity no more than its ends allow
   * @param truckSize no more than that capacity, and at least 1
   * @param cost that of all products, or NaN if they may differ
   */
  public record Way(
      int number,
      int from,
      int to,
      long minimum,
      long capacity,
      long lot,
      double truckCost,
      long truckSize,
      long arc,
      double cost) {}

  public final Problem problem;
  public final int origins;
  public final int destinations;
  public final int senders;
  public final int receivers;
  public final int products;

  /** The size of a step, in the problem's own units. */
  public final double step;

  /** The unmet firm demand that rounding explains. */
  public final long noise;

  /** The most that all destinations together can get. */
  public final long most;

  /** The firm demand, with no order counted beyond that most. */
  public final long firmDemand;

  /** By sender, then by receiver. */
  public final List<Way> lanes = new ArrayList<>();

  /** Each sender's lanes, and each receiver's. */
  public final List<List<Way>> from = new ArrayList<>();

  public final List<List<Way>> into = new ArrayList<>();

  final Goods goods;
  final Network network;
  private final long[] stock;
  private final long[] demand;
  private final long[] limits;
  private final long[] needs;

  /** Lays out a problem that is within the limits for choices. */
  public Design(Goods goods) {
    this.goods = goods;
    network = goods.network;
    problem = network.problem;
    origins = network.places.origins;
    destinations = network.places.destinations;
    senders = network.places.senders;
    receivers = network.places.receivers;
    products = goods.count;
    step = network.step.toDouble(1);
    noise = network.step.noise();
    stock = new long[origins * products];
    demand = new long[destinations * products];
    Arrays.setAll(
        stock,
        at ->
            count(Math.min(goods.limit(at / products), goods.stock(at / products, at % products))));
    Arrays.setAll(demand, at -> count(goods.demand(at / products, at % products)));
    long supply =
        IntStream.range(0, origins)
            .mapToLong(at -> Math.min(count(goods.limit(at)), sum(stock, at)))
            .reduce(0, Design::plus);
    most = Math.min(supply, Arrays.stream(demand).reduce(0, Design::plus));
    Arrays.setAll(stock, at -> Math.min(most, stock[at]));
    Arrays.setAll(demand, at -> Math.min(most, demand[at]));
    long firm = 0;
    for (int at = 0; at < demand.length; at++) {
      boolean isFirm = shortageCost(at / products, at % products) == null;
      firm = Math.min(2 * Step.PLENTY, firm + (isFirm ? demand[at] : 0));
    }
    firmDemand = firm;
    long ample = plus(most, forcedTransfers());
    limits = new long[senders];
    needs = new long[receivers];
    Arrays.setAll(
        limits,
        at ->
            Math.min(
                count(goods.limit(at)), at < origins ? Math.min(most, sum(stock, at)) : ample));
    Arrays.setAll(
        needs,
        at -> at < destinations ? Math.min(most, sum(demand, at)) : limits[senderOfDepot(at)]);
    listLanes();
  }

  /** Returns the most that a sender can send, of all products. */
  public long limit(int sender) {
    return limits[sender];
  }

  /** Returns the most that a receiver can get, of all products. */
  public long need(int receiver) {
    return needs[receiver];
  }

  /** Returns the receiver that a depot's sender is. */
  public int receiverOfDepot(int sender) {
    return sender - origins + destinations;
  }

  /** Returns the sender that a depot's receiver is. */
  public int senderOfDepot(int receiver) {
    return receiver - destinations + origins;
  }

  /** Returns what an origin has of a product. */
  public long stock(int origin, int product) {
    return stock[origin * products + product];
  }

  /** Returns what a destination needs of a product. */
  public long demand(int destination, int product) {
    return demand[destination * products + product];
  }

  /** Returns the price of leaving a unit of that unmet, or null if it is firm. */
  public @Nullable Double shortageCost(int destination, int product) {
    return goods.shortageCost(destination, product);
  }

  /** Returns a sender's fixed cost, or null if it is no candidate. */
  public @Nullable Double fixedCost(int sender) {
    return goods.fixedCost(sender);
  }

  /** Returns what a sender pays for a unit left unshipped. */
  public double surplusCost(int sender) {
    return sender < origins ? problem.origins().get(sender).surplusCost() : 0;
  }

  /** Returns what a sender pays to supply or to handle a unit. */
  public double senderCost(int sender, int product) {
    return sender < origins
        ? problem.origins().get(sender).supplyCost() + goods.supplyCost(sender, product)
        : problem.depots().get(sender - origins).handlingCost();
  }

  /** Returns a product's own cost on a lane that {@link #carries} it. */
  public double cost(Way lane, int product) {
    return Double.isNaN(lane.cost) ? goods.cost(lane.arc, product) : lane.cost;
  }

  /** Tells whether any of a product can go by a lane. */
  public boolean carries(Way lane, int product) {
    return lane.capacity > 0
        && (lane.from >= origins || stock(lane.from, product) > 0)
        && (lane.to >= destinations || demand(lane.to, product) > 0)
        && Double.isFinite(cost(lane, product));
  }

  /** Tells whether a receiver is a destination with a single source. */
  public boolean isSingle(int receiver) {
    return receiver < destinations && problem.destinations().get(receiver).singleSource();
  }

  /** Names a lane for a message. */
  public String name(Way lane) {
    return network.arcs.name(lane.arc);
  }

  /** Returns a number of steps as a quantity. */
  public double quantity(long steps) {
    return network.step.toDouble(steps);
  }

  /** Counts a quantity in steps. */
  public long count(double quantity) {
    return network.step.count(quantity);
  }

  /** Minimums and lots between depots can force goods round in a circle. */
  private long forcedTransfers() {
    long forced = 0;
    for (int arc = 0; network.arcs.isLane(arc); arc++) {
      if (network.arcs.tail(arc) >= origins && network.arcs.head(arc) >= destinations) {
        forced =
            plus(
                forced,
                Math.max(network.arcs.minimum(arc), count(problem.lanes().get(arc).minimumLot())));
      }
    }
    return forced;
  }

  private void listLanes() {
    Arcs arcs = network.arcs;
    for (int to = 0; to < receivers; to++) {
      into.add(new ArrayList<>());
    }
    for (int sender = 0; sender < senders; sender++) {
      int first = lanes.size();
      int cell = arcs.cells.leave(sender) ? 0 : receivers;
      for (int place = arcs.bySender.start(sender); place < arcs.bySender.end(sender); place++) {
        int arc = arcs.bySender.item(place);
        for (; cell <= arcs.head(arc); cell++) {
          addCell(sender, cell);
        }
        if (arcs.isLane(arc)) {
          addLane(arc, problem.lanes().get(arc));
        }
      }
      for (; cell < receivers; cell++) {
        addCell(sender, cell);
      }
      from.add(List.copyOf(lanes.subList(first, lanes.size())));
    }
  }

  private void addCell(int sender, int receiver) {
    if (network.arcs.hasCell(sender, receiver)) {
      long capacity = Math.min(limits[sender], needs[receiver]);
      long arc = Arcs.cell(sender, receiver);
      double cost = network.arcs.cost(arc);
      add(new Way(lanes.size(), sender, receiver, 0, capacity, 0, 0, 1, arc, cost));
    }
  }

  private void addLane(long arc, Lane given) {
    Arcs arcs = network.arcs;
    int sender = arcs.tail(arc);
    int receiver = arcs.head(arc);
    long room = Math.min(arcs.room(arc), Step.PLENTY) + arcs.minimum(arc);
    long capacity = Math.min(room, Math.min(limits[sender], needs[receiver]));
    long lot = count(given.minimumLot());
    add(
        new Way(
            lanes.size(),
            sender,
            receiver,
            arcs.minimum(arc),
            lot > capacity ? 0 : capacity,
            lot,
            given.truckCost(),
            Math.max(1, Math.min(capacity, count(given.truckSize()))),
            arc,
            Double.NaN));
  }

  private void add(Way lane) {
    lanes.add(lane);
    into.get(lane.to).add(lane);
  }

  private long sum(long[] byProduct, int place) {
    return Arrays.stream(byProduct, place * products, (place + 1) * products)
        .reduce(0, Design::plus);
  }

  private static long plus(long one, long other) {
    return Math.min(Step.PLENTY, one + other);
  }
}
