package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.solver.Solver;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;

/**
 * Divides the origins' supply among the products, given what each depot sends of each. With a node
 * for each origin's stock of each product, that is a linear problem of one product.
 */
final class Inbound {
  private Inbound() {}

  /** Adds what origins send to depots to the steps that are sent, by sender and then by product. */
  static void share(Design design, Search search, LaneBounds bounds, double[] sent) {
    if (design.senders == design.origins) {
      return;
    }
    int products = design.products;
    Problem.Builder problem = Problem.builder();
    for (int origin = 0; origin < design.origins; origin++) {
      long left = design.limit(origin);
      for (int product = 0; product < products; product++) {
        int at = origin * products + product;
        long stock = Math.max(0, design.stock(origin, product) - Math.round(sent[at]));
        left -= Math.round(sent[at]);
        problem.depot(Depot.of("" + at).withThroughput(design.quantity(stock)));
        problem.lane(
            "O" + origin, "" + at, design.senderCost(origin, product) - design.surplusCost(origin));
      }
      problem.origin("O" + origin, design.quantity(Math.max(0, left)));
    }
    for (int at = design.origins * products; at < sent.length; at++) {
      problem.destination("" + at, design.quantity(Math.round(sent[at])));
      for (Way lane : design.into.get(design.receiverOfDepot(at / products))) {
        if (sent[at] > 0
            && bounds.upper[lane.number()] > 0
            && design.carries(lane, at % products)) {
          String stock = "" + (lane.from() * products + at % products);
          problem.lane(
              Lane.of(stock, "" + at, design.cost(lane, at % products)).by("C" + lane.number()));
        }
      }
    }
    for (Load load : Solver.solve(problem.build(), search.options()).loads()) {
      if (load.origin().startsWith("O")) {
        sent[Integer.parseInt(load.destination())] += (double) design.count(load.quantity());
      }
    }
  }
}
