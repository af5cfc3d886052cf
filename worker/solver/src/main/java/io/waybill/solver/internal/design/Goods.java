package io.waybill.solver.internal.design;

import io.waybill.solver.internal.network.DepotCycles;
import io.waybill.solver.internal.network.Names;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a network's places have and need of each product, and what each costs on a lane. A problem
 * that lists none has one product, whose name is null. Costs are ones to minimize.
 */
public final class Goods {
  public final Network network;

  /** The number of products. */
  public final int count;

  private final Map<String, Integer> numbers = new HashMap<>();

  /** By place and then by product; null where it is not listed. */
  private final Origin.@Nullable Product[] had;

  private final Destination.@Nullable Product[] wanted;

  /** The products' own costs, by lane and then by product. */
  private final Map<Long, Double> ownCosts = new HashMap<>();

  /** Lays out a network's products. */
  public Goods(Network network) {
    this.network = network;
    Problem problem = network.problem;
    count = Math.max(1, network.products.size());
    network.products.forEach(name -> numbers.put(name, numbers.size()));
    had = new Origin.Product[network.places.origins * count];
    wanted = new Destination.Product[network.places.destinations * count];
    for (int origin = 0; origin < network.places.origins; origin++) {
      Origin place = problem.origins().get(origin);
      for (Origin.Product product :
          isNamed() ? place.products() : List.of(new Origin.Product("", place.supply(), 0))) {
        had[origin * count + numbers.getOrDefault(product.name(), 0)] = product;
      }
    }
    for (int to = 0; to < network.places.destinations; to++) {
      Destination place = problem.destinations().get(to);
      for (Destination.Product product :
          isNamed()
              ? place.products()
              : List.of(new Destination.Product("", place.demand(), null))) {
        wanted[to * count + numbers.getOrDefault(product.name(), 0)] = product;
      }
    }
    for (int lane = 0; problem.lanes().hasProducts() && lane < problem.lanes().size(); lane++) {
      for (Lane.Product product : problem.lanes().get(lane).products()) {
        ownCosts.put((long) lane * count + numberOf(product.name()), product.cost());
      }
    }
  }

  /** Returns a product's name. */
  public @Nullable String name(int product) {
    return isNamed() ? network.products.get(product) : null;
  }

  /** Returns the number of the product of this name, or −1. */
  public int numberOf(@Nullable String name) {
    return name == null ? (isNamed() ? -1 : 0) : numbers.getOrDefault(name, -1);
  }

  /** Returns what an origin has of a product. */
  public double stock(int origin, int product) {
    Origin.Product listed = had[origin * count + product];
    return listed == null ? 0 : listed.supply();
  }

  /** Returns the cost of a unit of it, on top of the origin's own. */
  public double supplyCost(int origin, int product) {
    Origin.Product listed = had[origin * count + product];
    return listed == null ? 0 : listed.supplyCost();
  }

  /** Returns what a destination needs of a product. */
  public double demand(int destination, int product) {
    Destination.Product listed = wanted[destination * count + product];
    return listed == null ? 0 : listed.demand();
  }

  /** Returns the price of leaving a unit of that unmet, or null if it is firm. */
  public @Nullable Double shortageCost(int destination, int product) {
    Destination.Product listed = wanted[destination * count + product];
    Double own = listed == null ? null : listed.shortageCost();
    return own != null ? own : network.problem.destinations().get(destination).shortageCost();
  }

  /** Tells whether a shortage is one of firm demand. */
  public boolean isFirm(Plan.Shortage shortage) {
    return shortageCost(
            network.places.receiverOf(shortage.destination()), numberOf(shortage.product()))
        == null;
  }

  /** Returns a product's cost on an arc, which is not finite if it cannot go that way. */
  public double cost(long arc, int product) {
    if (!network.arcs.isLane(arc)) {
      return network.arcs.cost(arc);
    }
    if (network.isClosed((int) arc)) {
      return Double.NaN;
    }
    Double own = ownCosts.isEmpty() ? null : ownCosts.get(arc * count + product);
    return own == null ? network.arcs.cost(arc) : network.arcs.sign * own;
  }

  /** Returns a sender's fixed cost, or null if it is no candidate. */
  public @Nullable Double fixedCost(int sender) {
    int origins = network.places.origins;
    return sender < origins
        ? network.problem.origins().get(sender).fixedCost()
        : network.problem.depots().get(sender - origins).fixedCost();
  }

  /** Returns the most that a sender can send, of all products. */
  public double limit(int sender) {
    int origins = network.places.origins;
    return sender < origins
        ? network.problem.origins().get(sender).supply()
        : network.problem.depots().get(sender - origins).throughput();
  }

  /**
   * Refuses a cycle of depots on which some product gains money.
   *
   * @throws InvalidProblemException if there is one
   */
  public void checkCycles(Watch watch) {
    for (int product = 0; product < (ownCosts.isEmpty() ? 1 : count); product++) {
      int own = product;
      DepotCycles.check(network, arc -> cost(arc, own), watch);
    }
  }

  /** Returns a warning if some origin has a supply, but none of the products. */
  public List<String> warnings() {
    return network.problem.origins().stream()
        .filter(origin -> isNamed() && origin.supply() > 0 && origin.products().isEmpty())
        .limit(1)
        .map(
            origin ->
                "origin "
                    + Names.quote(origin.name())
                    + " lists no products, so it has none to ship")
        .toList();
  }

  private boolean isNamed() {
    return !network.products.isEmpty();
  }
}
