package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CostRange;
import io.waybill.solver.internal.network.CostUnit;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.WholeDuals;
import org.jspecify.annotations.Nullable;

/** Pivots a basis to the optimum of a {@link Goal}. For one thread. */
public final class Modi {
  private final Basis basis;
  private final Layout layout;
  private final Goal goal;
  private final Scans scans;
  private final Watch watch;

  final Tree tree;
  final Potentials potentials;

  /**
   * Takes a basis, which it will change, and the costs as they were scaled.
   *
   * @param tightArcs empty ones that fix prices. They go in before the loose arcs, whose pivots may
   *     cut the tree elsewhere
   */
  public Modi(Basis basis, ScaledCosts costs, Scans scans, Watch watch, long... tightArcs) {
    this(
        basis,
        new Goal(basis.network, costs),
        scans,
        watch,
        Subtrees.fastest(scans, basis),
        tightArcs);
  }

  Modi(Basis basis, Goal goal, Scans scans, Watch watch, Subtrees.Maker maker, long... tightArcs) {
    this.basis = basis;
    this.goal = goal;
    this.scans = scans;
    this.watch = watch;
    layout = basis.network.layout;
    tree = new Tree(basis, goal, maker);
    potentials = Potentials.of(tree, goal.range);
    enterThoseThatGain(tightArcs);
    enterLooseArcs();
    tree.save();
  }

  /** Enters the hubs' root arcs and then some others, each if it gains. No other arc is priced. */
  private void enterThoseThatGain(long[] offered) {
    Network network = basis.network;
    for (int hub = 0; offered.length > 0 && hub < layout.hubs; hub++) {
      boolean sends = layout.hubsAreSenders;
      enterIfItGains(
          sends ? hub : layout.root, sends ? layout.root : hub, Arcs.NONE, goal.rootArc[hub]);
    }
    for (long arc : offered) {
      if (network.isUsable(arc) && !tree.full.contains(arc)) {
        enterIfItGains(
            layout.ofSender(network.arcs.tail(arc)),
            layout.ofReceiver(network.arcs.head(arc)),
            arc,
            goal.costOf.applyAsLong(arc));
      }
    }
  }

  /** Pivots until no arc can enter, or until the watch calls a stop. */
  public void improve(boolean textbookPricing) {
    Pricing pricing = pricing(textbookPricing);
    for (Candidate arc = pricing.choose(); arc != null; arc = pricing.choose()) {
      enter(arc);
    }
    tree.save();
  }

  /**
   * Settles most costs before a greedy start's unmet demand is met at any price, where that pays.
   */
  public void rampUpFirmCost(CostUnit unit) {
    if (FirmCostRamp.suits(basis.network)) {
      Pricing pricing = pricing(false);
      new FirmCostRamp(basis.network, unit, potentials).climb(() -> enterEasyArcs(pricing), watch);
      tree.save();
    }
  }

  /** After a run to the end, returns the potentials as prices, if they are exact and optimal. */
  public @Nullable NodePrices exactPrices(CostUnit unit) {
    boolean fit =
        unit.isExact()
            && !basis.hasTiers()
            && (goal.range != CostRange.BOLD || potentials.areModest());
    double[] units = new double[fit ? layout.nodes : 0];
    for (int node = 0; fit && node < units.length; node++) {
      long price = potentials.price(node);
      units[node] = (double) price;
      fit = Math.abs(price) < WholeDuals.LIMIT;
    }
    return fit ? new NodePrices(new WholeDuals(units, unit.places())) : null;
  }

  Pricing pricing(boolean textbook) {
    BestCells cells = potentials.bestCells(goal, scans.minima());
    return new Pricing(new Offers(goal, potentials, cells), potentials, watch, textbook);
  }

  void enter(Candidate arc) {
    boolean isFull = tree.full.contains(arc.arc);
    int tail = layout.hubsAreSenders ? arc.hub : arc.spoke;
    int head = layout.hubsAreSenders ? arc.spoke : arc.hub;
    long flow = isFull ? tree.full.remove((int) arc.arc) : 0;
    int moved = tree.pivot(tail, head, arc.arc, arc.cost, flow, isFull);
    reprice(moved, isFull ? -arc.change : arc.change);
  }

  private void enterIfItGains(int tail, int head, long arc, long cost) {
    long reduced = cost - potentials.price(tail) - potentials.price(head);
    if (reduced < 0) {
      reprice(tree.pivot(tail, head, arc, cost, 0, false), reduced);
    }
  }

  private void enterEasyArcs(Pricing pricing) {
    for (Candidate arc = pricing.chooseEasily(); arc != null; arc = pricing.chooseEasily()) {
      enter(arc);
    }
  }

  /** Each is filled if that gains, and else emptied, as far as its cycle allows. */
  private void enterLooseArcs() {
    Flow loose = basis.loose;
    basis.loose = null;
    for (int shipment = 0; loose != null && shipment < loose.size(); shipment++) {
      if (watch.stopsAfter(layout.hubs)) {
        basis.leaveLoose(loose.arc(shipment), loose.quantity(shipment));
        continue;
      }
      int tail = layout.ofSender(loose.sender(shipment));
      int head = layout.ofReceiver(loose.receiver(shipment));
      long arc = loose.arc(shipment);
      long cost = goal.costOf.applyAsLong(arc);
      long reduced = cost - potentials.price(tail) - potentials.price(head);
      reprice(tree.pivot(tail, head, arc, cost, loose.quantity(shipment), reduced >= 0), reduced);
    }
  }

  private void reprice(int moved, long reducedCost) {
    if (moved != Tree.NO_HUB_MOVED) {
      // The moved end's price makes up the reduced cost, and the other side's prices go against it.
      potentials.raise(moved, layout.isSpoke(moved) ? -reducedCost : reducedCost);
    }
  }
}
