package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Lane;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a plan can change, as moves between the nodes of the {@link Layout}. A move
 * fills an arc that has room, or empties one that carries more than its minimum.
 */
public final class Residual {
  /**
   * One such way.
   *
   * @param arc {@link Arcs#NONE} for a root arc
   * @param quantity what a listed arc, or any that is emptied, carries now
   */
  public record Move(int from, int to, long arc, boolean fills, long quantity) {}

  public final Flow plan;
  public final Network network;
  public final Layout layout;
  public final Watch watch;

  private final Arcs arcs;
  private final int places;
  private final Grouping bySender;
  private final Grouping byReceiver;
  private final long[] onListed;

  /** Takes a plan whose costs are likely to be whole in these places. */
  public Residual(Flow plan, int places, Watch watch) {
    this.watch = watch;
    this.plan = plan;
    this.places = places;
    network = plan.network;
    layout = network.layout;
    arcs = network.arcs;
    bySender = plan.bySender();
    byReceiver = plan.byReceiver();
    onListed = plan.onListedArcs();
  }

  /** Visits the moves out of a node, or into it, all but those that fill a cell. */
  public void forEachMove(int node, boolean outward, Consumer<Move> visitor) {
    if (node == layout.root) {
      for (int other = 0; other < layout.nodes; other++) {
        if (other != layout.root) {
          visitRootArc(other, !outward, visitor);
        }
      }
      return;
    }
    boolean isSender = layout.isSender(node);
    int index = layout.indexOf(node);
    if (outward == isSender) {
      Grouping listed = isSender ? arcs.bySender : arcs.byReceiver;
      for (int place = listed.start(index); place < listed.end(index); place++) {
        int arc = listed.item(place);
        if (network.canTakeMore(arc, onListed[arc])) {
          visitor.accept(move(arc, true, onListed[arc]));
        }
      }
    } else {
      forEachShipment(
          node,
          shipment -> {
            if (plan.quantity(shipment) > 0) {
              visitor.accept(move(plan.arc(shipment), false, plan.quantity(shipment)));
            }
          });
    }
    visitRootArc(node, outward, visitor);
  }

  /** Visits the plan's shipments at a node. */
  public void forEachShipment(int node, IntConsumer visitor) {
    Grouping shipments = layout.isSender(node) ? bySender : byReceiver;
    int index = layout.indexOf(node);
    for (int place = shipments.start(index); place < shipments.end(index); place++) {
      visitor.accept(shipments.item(place));
    }
  }

  /** Visits the cells that leave a sender, or that reach a receiver. */
  public void forEachCell(int node, LongConsumer visitor) {
    boolean isSender = layout.isSender(node);
    int index = layout.indexOf(node);
    int others = isSender ? network.places.receivers : network.places.senders;
    for (int other = 0; other < others && !arcs.cells.isEmpty(); other++) {
      watch.spend(4);
      if (isSender ? arcs.hasCell(index, other) : arcs.hasCell(other, index)) {
        visitor.accept(isSender ? Arcs.cell(index, other) : Arcs.cell(other, index));
      }
    }
  }

  /** Returns the move that fills or empties an arc. */
  public Move move(long arc, boolean fills, long quantity) {
    watch.spend(32);
    int tail = layout.ofSender(arcs.tail(arc));
    int head = layout.ofReceiver(arcs.head(arc));
    return new Move(fills ? tail : head, fills ? head : tail, arc, fills, quantity);
  }

  /** Returns what a listed arc carries. */
  public long on(int listed) {
    return onListed[listed];
  }

  /** Tells whether a move changes the unmet firm demand. */
  public boolean isFirm(Move move) {
    return move.arc == Arcs.NONE && network.rootArcs.tier[place(move)] > 0;
  }

  /** Returns the money that a unit of a move costs. */
  public BigDecimal cost(Move move) {
    BigDecimal cost =
        move.arc == Arcs.NONE ? network.rootArcs.exact(place(move), places) : cost(move.arc);
    return move.fills ? cost : cost.negate();
  }

  /** Returns an arc's cost less its rebate. */
  public BigDecimal cost(long arc) {
    BigDecimal cost = Decimals.exact(arcs.cost(arc), places);
    return arcs.rebate(arc) == 0 ? cost : cost.subtract(Decimals.exact(arcs.rebate(arc), places));
  }

  /** Returns the steps that a move can take, or null if there is no end to them. */
  public @Nullable BigDecimal room(Move move) {
    Step step = network.step;
    if (move.arc == Arcs.NONE) {
      int index = layout.indexOf(place(move));
      return move.fills
          ? null
          : (layout.isSender(place(move)) ? plan.exactSurplus(index) : plan.exactShortage(index))
              .movePointRight(step.places());
    }
    if (arcs.isIdle(move.arc)) {
      int depot = (int) (move.arc - arcs.idle(0));
      long handled = network.depotSize[depot] - move.quantity;
      double throughput = network.problem.depots().get(depot).throughput();
      return move.fills ? BigDecimal.valueOf(handled) : above(throughput, handled);
    }
    if (!move.fills) {
      return BigDecimal.valueOf(move.quantity);
    }
    return arcs.isLane(move.arc)
        ? above(arcs.lane(move.arc).capacity(), arcs.minimum(move.arc) + move.quantity)
        : null;
  }

  /** Returns a node's price as the worth of a unit there. No move adds more worth than it costs. */
  public BigDecimal worth(Duals duals, int node) {
    return node != layout.root && layout.isSender(node)
        ? duals.get(node).negate()
        : duals.get(node);
  }

  private @Nullable BigDecimal above(double limit, long used) {
    return limit == Lane.UNLIMITED
        ? null
        : network.step.countAll(limit).subtract(BigDecimal.valueOf(used));
  }

  private int place(Move rootMove) {
    return rootMove.from == layout.root ? rootMove.to : rootMove.from;
  }

  private void visitRootArc(int node, boolean outward, Consumer<Move> visitor) {
    watch.spend(32);
    boolean fills = outward == layout.isSender(node);
    long left = (layout.isSender(node) ? plan.stock : plan.need)[layout.indexOf(node)];
    if (!network.isDepot(node) && (fills || left > 0)) {
      int root = layout.root;
      visitor.accept(
          new Move(outward ? node : root, outward ? root : node, Arcs.NONE, fills, left));
    }
  }
}
