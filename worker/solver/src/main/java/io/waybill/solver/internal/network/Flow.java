package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.ExactSum;
import io.waybill.solver.internal.number.Step;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Shipments on a network's arcs, and what they leave at each node. For one thread. */
public final class Flow {
  public final Network network;

  /** What each sender has left. */
  public final long[] stock;

  /** What each receiver still needs. */
  public final long[] need;

  private int size;
  private long[] arcs;
  private long[] quantities;
  private int[] senders;
  private int[] receivers;

  /** Starts with nothing shipped but the minimums. */
  public Flow(Network network) {
    this(network, network.stock, network.need, network.layout.nodes);
  }

  private Flow(Network network, long[] stock, long[] need, int room) {
    this.network = network;
    this.stock = stock.clone();
    this.need = need.clone();
    int capacity = Math.max(1, room);
    arcs = new long[capacity];
    quantities = new long[capacity];
    senders = new int[capacity];
    receivers = new int[capacity];
  }

  /** Adds a shipment. */
  public void ship(long arc, long quantity) {
    if (size == arcs.length) {
      arcs = Arrays.copyOf(arcs, 2 * size);
      quantities = Arrays.copyOf(quantities, 2 * size);
      senders = Arrays.copyOf(senders, 2 * size);
      receivers = Arrays.copyOf(receivers, 2 * size);
    }
    int sender = network.arcs.tail(arc);
    int receiver = network.arcs.head(arc);
    arcs[size] = arc;
    senders[size] = sender;
    receivers[size] = receiver;
    quantities[size++] = quantity;
    stock[sender] -= quantity;
    need[receiver] -= quantity;
  }

  /** Ships up to a quantity, as far as the arc's room and its ends allow. Returns what went. */
  public long shipUpTo(long arc, long wanted) {
    long left = Math.min(stock[network.arcs.tail(arc)], need[network.arcs.head(arc)]);
    long quantity = Math.min(left, Math.min(wanted, network.arcs.room(arc)));
    if (quantity > 0) {
      ship(arc, quantity);
    }
    return quantity;
  }

  /** Returns the number of shipments. */
  public int size() {
    return size;
  }

  /** Returns a shipment's arc. */
  public long arc(int shipment) {
    return arcs[shipment];
  }

  /** Returns a shipment's sender. */
  public int sender(int shipment) {
    return senders[shipment];
  }

  /** Returns a shipment's receiver. */
  public int receiver(int shipment) {
    return receivers[shipment];
  }

  /** Returns a shipment's quantity above its arc's minimum. */
  public long quantity(int shipment) {
    return quantities[shipment];
  }

  /** Returns each receiver's shipments. */
  public Grouping byReceiver() {
    return Grouping.of(receivers, size, need.length);
  }

  /** Returns each sender's shipments, by receiver. */
  public Grouping bySender() {
    return byReceiver().regroup(senders, stock.length);
  }

  /** Returns the quantity on each listed arc. */
  public long[] onListedArcs() {
    long[] quantityOn = new long[network.arcs.listed];
    for (int shipment = 0; quantityOn.length > 0 && shipment < size; shipment++) {
      if (Arcs.isListed(arcs[shipment])) {
        quantityOn[(int) arcs[shipment]] += quantities[shipment];
      }
    }
    return quantityOn;
  }

  /** Tells whether any firm demand is unmet. */
  public boolean leavesFirmDemand() {
    for (int receiver = 0; receiver < need.length; receiver++) {
      if (need[receiver] > 0 && network.isFirm(receiver)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the unmet firm demand. */
  public BigDecimal unmetFirmDemand() {
    ExactSum unmet = new ExactSum(network.step, 0);
    for (int receiver = 0; receiver < need.length; receiver++) {
      if (network.isFirm(receiver) && Step.isPlentiful(need[receiver])) {
        unmet.add(1, exactShortage(receiver));
      } else if (network.isFirm(receiver)) {
        unmet.add(1, need[receiver]);
      }
    }
    return unmet.value();
  }

  /** Returns the first depot that sends out more or less than it takes in, or −1. */
  public int unbalancedDepot() {
    Places places = network.places;
    for (int depot = 0; depot < places.depots; depot++) {
      if (stock[places.origins + depot] != 0 || need[places.destinations + depot] != 0) {
        return depot;
      }
    }
    return -1;
  }

  /** Returns exactly what an origin has left, even of a supply too large to count. */
  public BigDecimal exactSurplus(int origin) {
    return network.step.remainder(network.problem.origins().get(origin).supply(), stock[origin]);
  }

  /** Returns exactly what a destination lacks, even of a demand too large to count. */
  public BigDecimal exactShortage(int destination) {
    double demand = network.problem.destinations().get(destination).demand();
    return network.step.remainder(demand, need[destination]);
  }

  /**
   * Returns these shipments as a plan: one for each arc in use, those with only their minimum too,
   * by sender and then by receiver. Of one pair's, the cell comes first.
   */
  public Flow sorted() {
    Flow all = this;
    if (network.arcs.withMinimum.length > 0) {
      all = on(network, arc -> arc);
      for (int lane : network.arcs.withMinimum) {
        all.ship(lane, 0);
      }
    }
    Grouping order = all.byEndsAndArc();
    Flow plan = new Flow(network, stock, need, all.size);
    for (int place = 0; place < all.size; place++) {
      plan.append(all, order.item(place));
    }
    return plan;
  }

  /** Returns the same shipments on other arcs of the same places, or on {@link Arcs#NONE}. */
  public Flow on(Network other, LongUnaryOperator arcFor) {
    Flow moved = new Flow(other);
    for (int shipment = 0; shipment < size; shipment++) {
      long arc = arcFor.applyAsLong(arcs[shipment]);
      if (arc != Arcs.NONE) {
        moved.ship(arc, quantities[shipment]);
      }
    }
    return moved;
  }

  private Grouping byEndsAndArc() {
    if (!network.problem.lanes().hasCarriers() && !network.arcs.hasKept()) {
      return bySender();
    }
    int[] ranks = new int[size];
    Arrays.setAll(ranks, shipment -> Arcs.isListed(arcs[shipment]) ? (int) arcs[shipment] + 1 : 0);
    return Grouping.of(ranks, size, network.arcs.listed + 1)
        .regroup(receivers, need.length)
        .regroup(senders, stock.length);
  }

  /** Lists another flow's shipment, as part of the last one if that is on the same arc. */
  private void append(Flow other, int shipment) {
    if (size == 0 || arcs[size - 1] != other.arcs[shipment]) {
      arcs[size] = other.arcs[shipment];
      senders[size] = other.senders[shipment];
      receivers[size++] = other.receivers[shipment];
    }
    quantities[size - 1] += other.quantities[shipment];
  }
}
