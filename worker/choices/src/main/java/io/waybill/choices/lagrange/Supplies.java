package io.waybill.choices.lagrange;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import java.util.ArrayList;
import java.util.List;

/**
 * What goods cost at each sender, when origins have prices on their supply and on their stock of
 * each product. Arrays are by sender and then by product. Immutable.
 */
final class Supplies {
  private static final double NO_WAY = Double.POSITIVE_INFINITY;

  /** A limit that has a price: an origin's stock of a product, or with −1 its whole supply. */
  record Limit(int origin, int product, double steps) {}

  /** The origins that a depot can get a product from, and how much dearer than the cheapest. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Feed(int[] origins, double[] extra) {}

  final List<Limit> limits = new ArrayList<>();

  /** The cost while all prices are zero and all origins open. */
  final double[] base;

  private final Design design;
  private final Feed[] feeds;

  Supplies(Design design) {
    this.design = design;
    base = new double[design.senders * design.products];
    feeds = new Feed[base.length];
    for (int at = 0; at < base.length; at++) {
      int sender = at / design.products;
      int product = at % design.products;
      if (sender >= design.origins) {
        feeds[at] = feed(sender, product);
      } else {
        long stock = design.stock(sender, product);
        double saved = design.surplusCost(sender) * design.step;
        base[at] = stock == 0 ? NO_WAY : Orders.plus(cost(sender, product), -saved);
        if (stock > 0 && stock < design.limit(sender)) {
          limits.add(new Limit(sender, product, (double) (stock + design.noise)));
        }
      }
    }
    for (int origin = 0; origin < design.origins; origin++) {
      List<Way> lanes = design.from.get(origin);
      if (design.limit(origin) > 0
          && lanes.stream().anyMatch(it -> it.to() >= design.destinations)) {
        limits.add(new Limit(origin, -1, (double) (design.limit(origin) + design.noise)));
      }
    }
  }

  /** Finds what prices add to the base, and the origin that each sender then draws on. */
  void markUp(double[] prices, int first, byte[] states, double[] markups, int[] sources) {
    int products = design.products;
    for (int at = 0; at < design.origins * products; at++) {
      markups[at] = states[at / products] == Node.CLOSED ? NO_WAY : 0;
      sources[at] = at;
    }
    for (int at = 0; at < limits.size(); at++) {
      Limit limit = limits.get(at);
      for (int product = first(limit); product < end(limit); product++) {
        markups[limit.origin * products + product] += prices[first + at];
      }
    }
    for (int at = design.origins * products; at < base.length; at++) {
      markups[at] = NO_WAY;
      for (int way = 0; way < feeds[at].origins.length; way++) {
        double markup = markups[feeds[at].origins[way]] + feeds[at].extra[way];
        if (markup < markups[at]) {
          markups[at] = markup;
          sources[at] = feeds[at].origins[way];
        }
      }
    }
  }

  /** Returns how much of a limit is used, given what the origins send. */
  double use(Limit limit, double[] sent) {
    double use = 0;
    for (int product = first(limit); product < end(limit); product++) {
      use += sent[limit.origin * design.products + product];
    }
    return use;
  }

  /** Returns the cost of a step on a lane, if its trucks are full. */
  double rate(Way lane, int product) {
    double trucks = lane.truckCost() / (double) lane.truckSize();
    return Orders.plus(design.cost(lane, product) * design.step, trucks);
  }

  private static int first(Limit limit) {
    return Math.max(0, limit.product);
  }

  private int end(Limit limit) {
    return limit.product < 0 ? design.products : limit.product + 1;
  }

  private Feed feed(int depot, int product) {
    List<Way> lanes = new ArrayList<>(design.into.get(design.receiverOfDepot(depot)));
    lanes.removeIf(lane -> !design.carries(lane, product));
    int[] origins = new int[lanes.size()];
    double[] costs = new double[lanes.size()];
    double least = NO_WAY;
    for (int way = 0; way < costs.length; way++) {
      origins[way] = lanes.get(way).from() * design.products + product;
      double brought = Orders.plus(base[origins[way]], rate(lanes.get(way), product));
      costs[way] = Orders.plus(brought, cost(depot, product));
      least = Math.min(least, costs[way]);
    }
    for (int way = 0; way < costs.length; way++) {
      costs[way] -= least;
    }
    base[depot * design.products + product] = least;
    return new Feed(origins, costs);
  }

  private double cost(int sender, int product) {
    return design.senderCost(sender, product) * design.step;
  }
}
