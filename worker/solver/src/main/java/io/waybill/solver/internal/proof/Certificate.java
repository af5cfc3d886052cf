package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Names;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.internal.network.RootArcs;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.WholeDuals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a plan against its network, exactly. It reads the costs as given, and knows nothing of the
 * scaled costs or the tree. Each check throws {@link CertificateFailure}.
 */
public final class Certificate {
  private final Flow plan;
  private final Network network;
  private final Layout layout;
  private final Arcs arcs;
  private final Duals duals;

  /** If there are any, they must break all ties in money. Spent nodes then take no part. */
  private final @Nullable NodePrices moved;

  private Certificate(Flow plan, Duals duals, @Nullable NodePrices moved) {
    this.plan = plan;
    this.duals = duals;
    this.moved = moved;
    network = plan.network;
    layout = network.layout;
    arcs = network.arcs;
  }

  /** Checks that a sorted plan keeps to the arcs, their bounds and the places' quantities. */
  public static void checkFlows(Flow plan) {
    Network network = plan.network;
    Arcs arcs = network.arcs;
    long[] stock = network.stock.clone();
    long[] need = network.need.clone();
    int minimums = 0;
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      long arc = plan.arc(shipment);
      int from = arcs.tail(arc);
      int to = arcs.head(arc);
      long quantity = plan.quantity(shipment);
      boolean hasMinimum = arcs.minimum(arc) > 0;
      stock[from] -= quantity;
      need[to] -= quantity;
      require(shipment == 0 || follows(plan, shipment), arcs, arc, "is repeated or out of order");
      require(Arcs.isListed(arc) || exists(arcs, arc), arcs, arc, "does not exist");
      require(quantity >= (hasMinimum ? 0 : 1), arcs, arc, "carries too little");
      require(quantity <= arcs.room(arc), arcs, arc, "carries more than its capacity");
      require(stock[from] >= 0 && need[to] >= 0, arcs, arc, "exceeds a supply or a demand");
      minimums += hasMinimum ? 1 : 0;
    }
    if (minimums != arcs.withMinimum.length) {
      throw new CertificateFailure("a lane's minimum is not shipped");
    }
    if (!Arrays.equals(stock, plan.stock) || !Arrays.equals(need, plan.need)) {
      throw new CertificateFailure("the surpluses or shortages do not match the shipments");
    }
    if (plan.unbalancedDepot() >= 0) {
      throw new CertificateFailure("a depot sends out another quantity than it takes in");
    }
  }

  /**
   * Checks that no plan that meets as much firm demand has a better total. Given prices of moving,
   * it also checks that none with the same total moves less.
   */
  static void checkPrices(Flow plan, Duals duals, @Nullable NodePrices moved, Screen screen) {
    Certificate certificate = new Certificate(plan, duals, moved);
    certificate.checkArcs(screen);
    certificate.checkRootArcs();
    if (plan.leavesFirmDemand()) {
      certificate.checkFirmCost();
    }
  }

  private static boolean follows(Flow plan, int shipment) {
    int order = Integer.compare(plan.sender(shipment - 1), plan.sender(shipment));
    order = order != 0 ? order : plan.receiver(shipment - 1) - plan.receiver(shipment);
    long earlier = plan.arc(shipment - 1);
    long arc = plan.arc(shipment);
    return order < 0
        || (order == 0 && Arcs.isListed(arc) && (!Arcs.isListed(earlier) || earlier < arc));
  }

  private static boolean exists(Arcs arcs, long cell) {
    return Double.isFinite(arcs.cost(cell)) && !arcs.hidesCell(arcs.tail(cell), arcs.head(cell));
  }

  private void checkArcs(Screen screen) {
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      long arc = plan.arc(shipment);
      require(
          plan.quantity(shipment) == 0 || sign(arc) <= 0, arcs, arc, "would gain by carrying less");
    }
    long[] onListed = plan.onListedArcs();
    for (int arc = 0; arc < arcs.listed; arc++) {
      screen.watch.spend(4);
      if (network.canTakeMore(arc, onListed[arc])) {
        checkNoGain(arc);
      }
    }
    double ties = moved != null && duals instanceof WholeDuals ? 0.5 : 0;
    for (int sender = 0; sender < network.places.senders; sender++) {
      int from = sender;
      screen.scan(from, duals, network, ties, to -> checkNoGain(Arcs.cell(from, to)));
    }
  }

  private void checkNoGain(long arc) {
    boolean takesPart = moved == null || network.isUsable(arc);
    require(!takesPart || sign(arc) >= 0, arcs, arc, "would gain by carrying more");
  }

  private int sign(long arc) {
    int tail = layout.ofSender(arcs.tail(arc));
    int head = layout.ofReceiver(arcs.head(arc));
    double money = duals.reduced(arcs.cost(arc), arcs.rebate(arc), tail, head);
    if (money != 0 || moved == null) {
      return money < 0 ? -1 : money > 0 ? 1 : 0;
    }
    return (arcs.isKept(arc) ? -1 : 0) - moved.moved(tail) - moved.moved(head);
  }

  private void checkRootArcs() {
    RootArcs root = network.rootArcs;
    for (int node = 0; node < layout.nodes; node++) {
      if (node != layout.root && root.tier[node] == 0) {
        double money = duals.reduced(root.cost[node], root.rebate[node], node, layout.root);
        String cost = layout.isSender(node) ? "its surplus cost" : "its shortage cost";
        checkCeiling(node, money < 0 ? -1 : money > 0 ? 1 : 0, cost);
      }
    }
    if (duals.get(layout.root).signum() != 0) {
      throw new CertificateFailure("the root has a price");
    }
  }

  /** Firm destinations share one cost of going short, which is the highest of their prices. */
  private void checkFirmCost() {
    int[] firm =
        IntStream.range(0, network.places.destinations)
            .filter(to -> network.isFirm(to) && (moved == null || network.need[to] > 0))
            .map(layout::ofReceiver)
            .toArray();
    BigDecimal highest =
        Arrays.stream(firm).mapToObj(duals::get).reduce(BigDecimal::max).orElseThrow();
    for (int node : firm) {
      checkCeiling(node, highest.compareTo(duals.get(node)), "the cost of unmet firm demand");
    }
  }

  /** A price stays at or below its ceiling, and is at it where something is left. */
  private void checkCeiling(int node, int signOfCeilingLessPrice, String ceiling) {
    int sign =
        signOfCeilingLessPrice == 0 && moved != null ? -moved.moved(node) : signOfCeilingLessPrice;
    int index = layout.indexOf(node);
    long left = (layout.isSender(node) ? plan.stock : plan.need)[index];
    if ((left > 0 ? sign != 0 : sign < 0) && (moved == null || !network.isSpent(node))) {
      Places places = network.places;
      String name = layout.isSender(node) ? places.senderName(index) : places.receiverName(index);
      throw new CertificateFailure(
          "the price of " + Names.quote(name) + " does not agree with " + ceiling);
    }
  }

  private static void require(boolean rule, Arcs arcs, long arc, String fault) {
    if (!rule) {
      throw new CertificateFailure(arcs.name(arc) + " " + fault);
    }
  }
}
