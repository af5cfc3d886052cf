package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.internal.network.Previous;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes first plans, with their shipments in {@link ClosingOrder} unless time is up. For one
 * thread.
 */
public final class Starts {
  private static final double CLEAR_IMBALANCE = 0.15;

  /**
   * A plan, and the start that made it: {@link Method#AUTO} for one of its own.
   *
   * @param tightArcs empty ones that belong in the basis; each after those it hangs on
   * @param isNearlyBest whether it is the optimum of the scaled costs, or of slightly coarser ones
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record FirstPlan(Method start, Flow flow, long[] tightArcs, boolean isNearlyBest) {
    /** A plan from a start that knows no prices. */
    public FirstPlan(Method start, Flow flow) {
      this(start, flow, new long[0], false);
    }
  }

  private final Network network;
  private final ScaledCosts costs;
  private final Scans scans;
  private final Watch watch;

  /** Whether row and column minimum may go by rounded costs, and whether they have. */
  private boolean mayRound;

  private boolean hasRounded;

  /** A start that the watch stops returns as much of its plan as it has made. */
  public Starts(Network network, ScaledCosts costs, Scans scans, Watch watch) {
    this.network = network;
    this.costs = costs;
    this.scans = scans;
    this.watch = watch;
  }

  /**
   * Returns the named start that suits a shape. Where one side has clearly more to give or to take,
   * the other side should do the choosing, or the nodes that come last are left out however cheap
   * they are. Otherwise the larger side chooses.
   */
  public static Method suiting(Network network) {
    double supply = sum(network.stock);
    double demand = sum(network.need);
    if (Math.abs(supply - demand) > CLEAR_IMBALANCE * Math.min(supply, demand)) {
      return supply > demand ? Method.COLUMN_MINIMUM : Method.ROW_MINIMUM;
    }
    return network.stock.length < network.need.length ? Method.COLUMN_MINIMUM : Method.ROW_MINIMUM;
  }

  /** Runs a named start. */
  public FirstPlan run(Method start) {
    Flow flow = complete(new Flow(network), start);
    // Rounded costs may tie where the exact ones do not, so that is not quite the named start.
    return new FirstPlan(
        hasRounded ? Method.AUTO : start,
        network.places.depots == 0 ? flow : ClosingOrder.of(flow));
  }

  /** Runs the start that {@link Method#AUTO} takes. */
  public FirstPlan auto() {
    mayRound = true;
    Flow kept = network.previous.arc.length == 0 ? null : previousPlan();
    if (kept != null) {
      return new FirstPlan(Method.AUTO, ClosingOrder.of(complete(kept, suiting(network))));
    }
    return Balancing.suits(network, costs)
        ? new Balancing(network, costs, scans).run(network, watch)
        : run(suiting(network));
  }

  /** Returns as much of the previous plan as still fits, or null if that is too little to help. */
  private @Nullable Flow previousPlan() {
    Previous previous = network.previous;
    Flow flow = new Flow(network);
    for (int load = 0; load < previous.arc.length; load++) {
      long arc = previous.arc[load];
      if (arc != Arcs.NONE) {
        flow.shipUpTo(arc, previous.quantity[load] - network.arcs.minimum(arc));
      }
    }
    double shipped = sum(network.need) - sum(flow.need);
    double most = Math.min(sum(network.stock), sum(network.need)) - sum(network.depotSize);
    return 2 * shipped >= most ? flow : null;
  }

  /**
   * Serves the destinations, from origins and depots alike. The room that depots have left is then
   * idle, and a second table supplies them with what they have sent.
   */
  private Flow complete(Flow flow, Method start) {
    Places places = network.places;
    long[] depotNeed = Arrays.copyOfRange(flow.need, places.destinations, places.receivers);
    Arrays.fill(flow.need, places.destinations, places.receivers, 0);
    fill(flow, start);
    if (places.depots > 0) {
      System.arraycopy(depotNeed, 0, flow.need, places.destinations, places.depots);
      Transfers.ship(flow);
      for (int depot = 0; depot < places.depots; depot++) {
        flow.shipUpTo(network.arcs.idle(depot), Arcs.UNLIMITED);
      }
      fill(flow, start);
    }
    return flow;
  }

  private void fill(Flow flow, Method start) {
    Tableau tableau = new Tableau(flow, costs, scans, watch, start == Method.VOGEL);
    switch (start) {
      case NORTHWEST_CORNER -> NorthwestCorner.fill(tableau);
      case COLUMN_MINIMUM -> fillByLines(tableau, false);
      case ROW_MINIMUM -> fillByLines(tableau, true);
      case MATRIX_MINIMUM -> MatrixMinimum.fill(tableau);
      case VOGEL -> new Vogel(tableau).fill();
      case AUTO, RACE -> throw new IllegalArgumentException(start + " is not a named start");
    }
  }

  private void fillByLines(Tableau tableau, boolean byRows) {
    CheapCells cells = costs.unit.isExact() || mayRound ? tableau.scan(byRows) : null;
    hasRounded = cells != null && !costs.unit.isExact();
    if (cells == null) {
      cells = byRows ? new Rows(tableau) : new Columns(tableau);
    }
    LineMinimum.fill(tableau, byRows, cells);
  }

  static double sum(long[] quantities) {
    double sum = 0;
    for (long quantity : quantities) {
      sum += (double) quantity;
    }
    return sum;
  }
}
