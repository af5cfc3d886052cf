package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A spanning tree with the flow on it, and the arcs outside it that are full. Each node holds the
 * arc to its parent; a sender's points up, a receiver's down. It knows no costs, and is all that
 * passes from one run of MODI to the next. For one thread at a time.
 */
public final class Basis {
  public final Network network;

  /** These three have one more slot than there are nodes, which a pivot uses. */
  final int[] parent;

  /** {@link Arcs#NONE} for a root arc. */
  final long[] arc;

  final long[] flow;

  int[] full = {};

  /** Shipments of the start that close a cycle. MODI's first pivots take them in or out. */
  @Nullable Flow loose;

  long pivots;

  private Basis(Network network) {
    this.network = network;
    int slots = network.layout.nodes + 1;
    parent = new int[slots];
    arc = new long[slots];
    flow = new long[slots];
  }

  /**
   * Replays a start, and hangs each node on the shipment that closes it. A parent then closes later
   * than its child, so no loop can form. A sender hangs on an empty surplus arc instead if its last
   * shipment fills an arc or closes the receiver too, which makes the tree strongly feasible. Nodes
   * that stay open hang on the root with what they have left.
   */
  public static Basis of(Flow start) {
    Network network = start.network;
    Layout layout = network.layout;
    Basis basis = new Basis(network);
    Arrays.fill(basis.parent, layout.root);
    Arrays.fill(basis.arc, Arcs.NONE);
    long[] left = basis.flow;
    System.arraycopy(network.stock, 0, left, layout.ofSender(0), network.stock.length);
    System.arraycopy(network.need, 0, left, layout.ofReceiver(0), network.need.length);
    int[] full = new int[network.arcs.hasCapacities ? start.size() : 0];
    int fullCount = 0;
    for (int shipment = 0; shipment < start.size(); shipment++) {
      int tail = layout.ofSender(start.sender(shipment));
      int head = layout.ofReceiver(start.receiver(shipment));
      long arc = start.arc(shipment);
      long quantity = start.quantity(shipment);
      left[tail] -= quantity;
      left[head] -= quantity;
      if (left[head] == 0) {
        basis.hang(head, tail, arc, quantity);
      } else if (quantity == network.arcs.room(arc)) {
        full[fullCount++] = (int) arc;
      } else if (left[tail] == 0) {
        basis.hang(tail, head, arc, quantity);
      } else {
        basis.leaveLoose(arc, quantity);
      }
    }
    basis.full = Arrays.copyOf(full, fullCount);
    return basis;
  }

  /** Returns the number of pivots so far. */
  public long pivots() {
    return pivots;
  }

  /** Tells whether the tree holds a root arc with a tier, such as that of unmet firm demand. */
  public boolean hasTiers() {
    byte[] tier = network.rootArcs.tier;
    for (int node = 0; node < network.layout.nodes; node++) {
      if (parent[node] == network.layout.root && tier[node] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the plan as it stands, sorted. */
  public Flow plan() {
    Flow plan = loose == null ? new Flow(network) : loose.on(network, same -> same);
    for (int node = 0; node < network.layout.nodes; node++) {
      if (arc[node] != Arcs.NONE && flow[node] > 0) {
        plan.ship(arc[node], flow[node]);
      }
    }
    for (int listed : full) {
      plan.ship(listed, network.arcs.room(listed));
    }
    return plan.sorted();
  }

  /**
   * Returns the same tree and plan on the {@link Network#split} network, with kept arcs filled
   * first. Where a lane carries just its previous quantity, the part that can still send to the
   * root joins the tree.
   */
  public Basis split() {
    Basis basis = new Basis(network.split());
    Arcs arcs = basis.network.arcs;
    IntStream.Builder filled = IntStream.builder();
    for (int node = 0; node < network.layout.nodes; node++) {
      basis.hang(node, parent[node], arc[node], flow[node]);
      long kept = arc[node] == Arcs.NONE ? Arcs.NONE : arcs.keptOf(arc[node]);
      if (kept != Arcs.NONE) {
        long beyond = flow[node] - arcs.room(kept);
        if (beyond < 0 || (beyond == 0 && !network.layout.isSender(node))) {
          basis.arc[node] = kept;
        } else {
          basis.flow[node] = beyond;
          filled.add((int) kept);
        }
      }
    }
    for (int listed : full) {
      if (arcs.keptOf(listed) != Arcs.NONE) {
        filled.add((int) arcs.keptOf(listed));
      }
      if (arcs.room(listed) > 0) {
        filled.add(listed);
      }
    }
    basis.full = filled.build().toArray();
    return basis;
  }

  /** Returns the number of arcs that carry anything. */
  int shipments() {
    int count = full.length;
    for (int node = 0; node < network.layout.nodes; node++) {
      count += arc[node] != Arcs.NONE && flow[node] > 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns the nodes below {@code end} and their ancestors but the root, parents first. */
  int[] topDown(int end) {
    Layout layout = network.layout;
    boolean[] visited = new boolean[layout.nodes];
    int[] order = new int[(int) Math.min(layout.nodes, 2L * end)];
    visited[layout.root] = true;
    int count = 0;
    for (int bottom = 0; bottom < end; bottom++) {
      int first = count;
      for (int node = bottom; !visited[node]; node = parent[node]) {
        visited[node] = true;
        order[count++] = node;
      }
      for (int last = count - 1; first < last; first++, last--) {
        int node = order[first];
        order[first] = order[last];
        order[last] = node;
      }
    }
    return Arrays.copyOf(order, count);
  }

  void leaveLoose(long itsArc, long quantity) {
    loose = loose == null ? new Flow(network) : loose;
    loose.ship(itsArc, quantity);
  }

  private void hang(int node, int under, long itsArc, long itsFlow) {
    parent[node] = under;
    arc[node] = itsArc;
    flow[node] = itsFlow;
  }
}
