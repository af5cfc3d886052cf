package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way back from a sorted flow and its prices to names and plain numbers. */
public final class Naming {
  private final Flow plan;
  private final Network network;
  private final Places places;
  private final Arcs arcs;
  private final Step step;

  /** Names a flow on a network as it was compiled. */
  public Naming(Flow plan) {
    this.plan = plan;
    network = plan.network;
    places = network.places;
    arcs = network.arcs;
    step = network.step;
  }

  /** Returns the plan that users see, with the depots' prices if there are any. */
  public Plan plan(Totals totals, @Nullable Duals duals) {
    return new Plan(
        totals.total(arcs.sign),
        totals.breakdown(arcs.sign),
        shipments(),
        shortages(),
        surpluses(),
        depots(duals),
        List.of(),
        List.of());
  }

  /** Returns u and v. */
  public Prices prices(Duals duals) {
    double[] origins = new double[places.origins];
    for (int origin = 0; origin < origins.length; origin++) {
      origins[origin] = price(duals, network.layout.ofSender(origin));
    }
    double[] destinations = new double[places.destinations];
    for (int destination = 0; destination < destinations.length; destination++) {
      destinations[destination] = price(duals, network.layout.ofReceiver(destination));
    }
    return new Prices(origins, destinations);
  }

  private List<Plan.DepotUse> depots(@Nullable Duals duals) {
    long[] handled = Totals.handled(plan);
    List<Plan.DepotUse> depots = new ArrayList<>();
    for (int depot = 0; depot < handled.length; depot++) {
      int in = network.layout.ofReceiver(places.destinations + depot);
      int out = network.layout.ofSender(places.origins + depot);
      depots.add(
          new Plan.DepotUse(
              places.senderName(places.origins + depot),
              step.toDouble(handled[depot]),
              duals == null ? 0 : price(duals, in),
              duals == null ? 0 : 0.0 - price(duals, out)));
    }
    return Collections.unmodifiableList(depots);
  }

  /** The supply cost was a rebate on the surplus. Users see it on the lanes instead. */
  private double price(Duals duals, int node) {
    double supplyCost = network.rootArcs.rebate[node];
    double price =
        supplyCost == 0
            ? duals.nearest(node)
            : Decimals.nearest(duals.get(node).add(Decimals.exact(supplyCost)));
    // Adding zero turns −0.0 into 0.0.
    return arcs.sign * price + 0.0;
  }

  private List<Plan.Shipment> shipments() {
    List<Plan.Shipment> shipments = new ArrayList<>(plan.size());
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      long arc = plan.arc(shipment);
      if (!arcs.isIdle(arc)) {
        shipments.add(
            new Plan.Shipment(
                places.senderName(plan.sender(shipment)),
                places.receiverName(plan.receiver(shipment)),
                arcs.carrier(arc),
                null,
                step.toDouble(arcs.minimum(arc) + plan.quantity(shipment)),
                arcs.sign * arcs.cost(arc)));
      }
    }
    return Collections.unmodifiableList(shipments);
  }

  private List<Plan.Shortage> shortages() {
    List<Plan.Shortage> shortages = new ArrayList<>();
    for (int destination = 0; destination < places.destinations; destination++) {
      long left = plan.need[destination];
      if (left > 0) {
        Destination place = network.problem.destinations().get(destination);
        shortages.add(
            new Plan.Shortage(place.name(), null, step.remainderAsDouble(place.demand(), left)));
      }
    }
    return Collections.unmodifiableList(shortages);
  }

  private List<Plan.Surplus> surpluses() {
    List<Plan.Surplus> surpluses = new ArrayList<>();
    for (int origin = 0; origin < places.origins; origin++) {
      long left = plan.stock[origin];
      if (left > 0) {
        Origin place = network.problem.origins().get(origin);
        surpluses.add(new Plan.Surplus(place.name(), step.remainderAsDouble(place.supply(), left)));
      }
    }
    return Collections.unmodifiableList(surpluses);
  }
}
