package io.waybill.solver.internal.search;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.simplex.Basis;
import io.waybill.solver.internal.simplex.Modi;
import io.waybill.solver.internal.start.Sketch;
import io.waybill.solver.internal.start.Starts;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Problem;
import java.util.Arrays;

/** Prices a sketch by a named start and MODI. Nothing rests on the result, so nothing is proven. */
public record SketchPricer(Scans scans) implements Sketch.Pricer {
  @Override
  public double[] destinationPrices(Problem problem, Watch watch) {
    Network network = new Network(problem, Limits.DEFAULT);
    ScaledCosts costs = ScaledCosts.of(network, scans);
    Modi modi =
        new Modi(Basis.of(new Starts(network, costs, scans, watch).greedy().flow()), costs, scans);
    modi.improve(watch, false);
    double[] prices = new double[network.places.receivers];
    Arrays.setAll(
        prices, to -> (double) modi.price(network.layout.ofReceiver(to)) / costs.unit.factor());
    return prices;
  }
}
