package io.waybill.choices.lagrange;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.choices.design.Scores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Demand as orders, and the sites' offers for them. A destination that must get everything from one
 * place is one <i>whole</i> order; any other has an order for each product. The sites are the
 * senders and two that stand for shortages: one takes what has a shortage cost, the other the firm
 * demand that may stay unmet. Every limit is wider by the noise that a plan may leave unmet.
 * Immutable.
 */
public final class Orders {
  /** Far more than the relative error of a cost, in reading it and in adding two. */
  private static final double SHAVE = 1e-13;

  /** An {@link Assignment} recurses through them. */
  private static final int MOST_SENDERS = 2000;

  /** An order, with the products that it has and their shares of it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Order(
      int destination, long steps, boolean isWhole, int[] products, double[] shares) {}

  public final Order[] all;
  public final int sites;

  /** By site, the most that it can serve. */
  public final long[] room;

  /** The demand of all orders. */
  public final long steps;

  final Design design;
  final Supplies supplies;
  final Offers[] offers;

  /** Whether all orders are whole. */
  public final boolean areWhole;

  /** The most candidates that may open; if that is no limit, the number of sites. */
  public final int maxOpen;

  final boolean[] isCandidate;

  /** About how far the price of a step may have to move. */
  final double priceScale;

  /** By site, or 0. */
  final double[] fixedCosts;

  /** The part of the score that no choice changes, from below. */
  final double constant;

  /** By destination, the number of its first order. */
  private final int[] first;

  /** Lays out a design for the plans that leave no more than some firm demand unmet. */
  public Orders(Design design, long unmet) {
    this.design = design;
    supplies = new Supplies(design);
    sites = design.senders + 2;
    first = new int[design.destinations + 1];
    List<Order> orders = new ArrayList<>();
    for (int to = 0; to < design.destinations; to++) {
      addOrders(to, unmet == 0, orders);
      first[to + 1] = orders.size();
    }
    all = orders.toArray(new Order[0]);
    areWhole = orders.stream().allMatch(Order::isWhole);
    steps = orders.stream().mapToLong(Order::steps).sum();
    offers = new Offers[sites];
    room = new long[sites];
    fixedCosts = new double[sites];
    isCandidate = new boolean[sites];
    double sum = plus(new Scores(design).constant(), 0);
    for (int sender = 0; sender < design.senders; sender++) {
      listOffers(sender);
      Double fixedCost = design.fixedCost(sender);
      isCandidate[sender] = fixedCost != null;
      fixedCosts[sender] = fixedCost == null ? 0 : plus(fixedCost, 0);
      sum += plus(design.surplusCost(sender) * design.quantity(design.limit(sender)), 0);
    }
    constant = sum;
    listShortages(unmet);
    Integer most = design.problem.maxOpen();
    maxOpen = most == null || most >= design.problem.candidates().size() ? sites : most;
    priceScale = guessPriceScale();
  }

  /**
   * Tells whether a design can be laid out: no depot feeds another, doubles count its steps, and no
   * order is lost in the noise.
   */
  public static boolean suits(Design design) {
    double steps = 0;
    for (int at = 0; at < design.destinations * design.products; at++) {
      long demand = design.demand(at / design.products, at % design.products);
      steps += demand > 0 && demand <= design.noise ? Double.POSITIVE_INFINITY : (double) demand;
    }
    for (List<Way> inbound : design.into.subList(design.destinations, design.receivers)) {
      if (inbound.stream().anyMatch(lane -> lane.from() >= design.origins)) {
        return false;
      }
    }
    return steps > 0 && steps < 0x1p51 && design.senders <= MOST_SENDERS;
  }

  /** Tells whether a site is a candidate that no minimum holds open. */
  boolean mayClose(int site) {
    for (int at = 0; isCandidate[site] && at < design.from.get(site).size(); at++) {
      if (design.from.get(site).get(at).minimum() > 0) {
        return false;
      }
    }
    return isCandidate[site];
  }

  /** Adds two costs, and rounds to the safe side. */
  static double plus(double one, double other) {
    return one + other - SHAVE * (Math.abs(one) + Math.abs(other));
  }

  private void addOrders(int to, boolean meetsAll, List<Order> orders) {
    int[] products = new int[design.products];
    int count = 0;
    long size = 0;
    boolean isWhole = meetsAll && design.isSingle(to);
    for (int product = 0; product < design.products; product++) {
      if (design.demand(to, product) > 0) {
        products[count++] = product;
        size += design.demand(to, product);
        isWhole &= design.shortageCost(to, product) == null;
      }
    }
    double[] shares = new double[count];
    for (int part = 0; part < count; part++) {
      long demand = design.demand(to, products[part]);
      shares[part] = (double) demand / (double) size;
      if (!isWhole) {
        orders.add(new Order(to, demand, false, new int[] {products[part]}, new double[] {1}));
      }
    }
    if (isWhole && count > 0) {
      orders.add(new Order(to, size, true, Arrays.copyOf(products, count), shares));
    }
  }

  /** A pair's lanes make one offer, at the cost of the cheapest and with the room of all. */
  private void listOffers(int site) {
    List<Way> lanes = design.from.get(site);
    offers[site] = new Offers(lanes.size());
    for (int from = 0, end = 0;
        from < lanes.size() && lanes.get(from).to() < design.destinations;
        from = end) {
      int to = lanes.get(from).to();
      long capacity = 0;
      for (; end < lanes.size() && lanes.get(end).to() == to; end++) {
        capacity = Math.min(design.limit(site), capacity + lanes.get(end).capacity());
      }
      capacity += capacity > 0 ? design.noise : 0;
      for (int order = first[to]; order < first[to + 1]; order++) {
        addOffer(site, order, cost(all[order], lanes, from, end), capacity);
      }
    }
    room[site] = Math.min(room[site], design.limit(site) + design.noise);
  }

  private void addOffer(int site, int order, double cost, long capacity) {
    long most = Math.min(capacity, all[order].steps);
    if (cost < Double.POSITIVE_INFINITY
        && most > 0
        && (most == all[order].steps || !all[order].isWhole)) {
      offers[site].add(order, cost, most);
      room[site] += most;
    }
  }

  private double cost(Order order, List<Way> lanes, int from, int end) {
    double sum = 0;
    for (int part = 0; part < order.products.length; part++) {
      int product = order.products[part];
      double base = supplies.base[lanes.get(from).from() * design.products + product];
      double least = Double.POSITIVE_INFINITY;
      for (int at = from; at < end; at++) {
        double cost = plus(base, supplies.rate(lanes.get(at), product));
        least = cost < least ? cost : least;
      }
      sum += order.shares[part] * least;
    }
    return sum;
  }

  /** Medians keep stand-in numbers out of it. */
  private double guessPriceScale() {
    float[] cheapest = Node.root(this).prices;
    double[] costs = new double[all.length];
    Arrays.setAll(costs, order -> Math.abs(cheapest[order]));
    double[] rents = new double[sites];
    Arrays.setAll(rents, site -> fixedCosts[site] / (double) room[site]);
    double scale = median(rents) + median(costs) / 20;
    return scale > 0 ? scale : design.step;
  }

  /** Returns that of the positive and finite numbers, or 0. */
  private static double median(double[] numbers) {
    double[] kept = Arrays.stream(numbers).filter(it -> it > 0 && Double.isFinite(it)).toArray();
    Arrays.sort(kept);
    return kept.length == 0 ? 0 : kept[kept.length / 2];
  }

  private void listShortages(long unmet) {
    offers[sites - 2] = new Offers(0);
    offers[sites - 1] = new Offers(0);
    for (int order = 0; order < all.length; order++) {
      Double cost = design.shortageCost(all[order].destination, all[order].products[0]);
      if (cost != null) {
        addOffer(sites - 2, order, plus(cost * design.step, 0), steps);
      } else {
        addOffer(sites - 1, order, 0, unmet);
      }
    }
    room[sites - 1] = Math.min(room[sites - 1], unmet);
  }
}
