package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.choices.design.Scores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A bound that needs no search: every unit takes its cheapest path, as if nothing had a limit, and
 * sites, trucks and changes were free.
 */
final class PathBound {
  /** Far more than the relative error of these sums. */
  private static final double MARGIN = 1e-11;

  private record Offer(double cost, long steps) {}

  private final Design design;

  /** The firm demand that some path reaches, the cheapest first. */
  private final List<Offer> firm = new ArrayList<>();

  /** By product and then by receiver, the cost of the cheapest path. */
  private final double[][] paths;

  private double rest;
  private double size;

  PathBound(Design design) {
    this.design = design;
    paths = new double[design.products][];
    rest = new Scores(design).constant();
    size = Math.abs(rest);
    for (int origin = 0; origin < design.origins; origin++) {
      add(Math.min(0, design.surplusCost(origin)), design.limit(origin));
    }
    for (int product = 0; product < design.products; product++) {
      double[] cheapest = cheapestPaths(product);
      paths[product] = cheapest;
      for (int to = 0; to < design.destinations; to++) {
        Double shortageCost = design.shortageCost(to, product);
        if (shortageCost != null) {
          add(Math.min(cheapest[to], shortageCost), design.demand(to, product));
        } else if (cheapest[to] < Double.POSITIVE_INFINITY) {
          firm.add(new Offer(cheapest[to], design.demand(to, product)));
        }
      }
    }
    firm.sort(Comparator.comparingDouble(Offer::cost));
  }

  /** Returns a bound on the score of every plan that meets at least this much firm demand. */
  double meeting(long steps) {
    double sum = 0;
    double sizes = size;
    long missing = steps;
    for (Offer offer : firm) {
      long taken = offer.cost < 0 ? offer.steps : Math.max(0, Math.min(missing, offer.steps));
      missing -= taken;
      sum += offer.cost * design.quantity(taken);
      sizes += Math.abs(offer.cost * design.quantity(taken));
    }
    double bound = rest + sum - MARGIN * sizes;
    return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
  }

  /** Returns the cost of the cheapest path that ends with a lane, which must carry the product. */
  double through(Way lane, int product) {
    int from = lane.from();
    return design.cost(lane, product)
        + design.senderCost(from, product)
        + (from < design.origins ? 0 : paths[product][design.receiverOfDepot(from)]);
  }

  private void add(double cost, long steps) {
    rest += cost * design.quantity(steps);
    size += Math.abs(cost * design.quantity(steps));
  }

  /** Bellman and Ford's method, by receiver. No cycle of depots gains. */
  private double[] cheapestPaths(int product) {
    double[] cheapest = new double[design.receivers];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    Set<Integer> waiting = new LinkedHashSet<>(IntStream.range(0, design.origins).boxed().toList());
    while (!waiting.isEmpty()) {
      int sender = waiting.iterator().next();
      waiting.remove(sender);
      double out =
          design.senderCost(sender, product)
              + (sender < design.origins ? 0 : cheapest[design.receiverOfDepot(sender)]);
      for (Way lane : design.from.get(sender)) {
        double cost =
            design.carries(lane, product)
                ? out + design.cost(lane, product)
                : Double.POSITIVE_INFINITY;
        // The margin keeps a cycle that breaks even from gaining by rounding.
        if (cost + MARGIN / 100 * (Math.abs(out) + Math.abs(cost)) < cheapest[lane.to()]) {
          cheapest[lane.to()] = cost;
          if (lane.to() >= design.destinations) {
            waiting.add(design.senderOfDepot(lane.to()));
          }
        }
      }
    }
    return cheapest;
  }
}
