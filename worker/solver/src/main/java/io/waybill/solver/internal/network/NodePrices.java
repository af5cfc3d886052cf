package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Duals;

/**
 * The prices of a basis, by node, for each objective in turn. On an arc of the basis the two at its
 * ends add up to the arc's own: its tier, its cost, and −1 if it is a kept arc.
 */
public final class NodePrices {
  public final Duals money;

  private final byte[] tier;
  private final int[] moved;

  /** Takes over the arrays. An empty one stands for zeros. */
  public NodePrices(byte[] tier, Duals money, int[] moved) {
    this.tier = tier;
    this.money = money;
    this.moved = moved;
  }

  /** Prices of money alone. */
  public NodePrices(Duals money) {
    this(new byte[0], money, new int[0]);
  }

  /** Tells whether any node has a price in tiers. */
  public boolean hasTiers() {
    return tier.length > 0;
  }

  /** Returns a node's price in tiers. */
  public int tier(int node) {
    return tier.length == 0 ? 0 : tier[node];
  }

  /** Returns a node's price in units moved. */
  public int moved(int node) {
    return moved.length == 0 ? 0 : moved[node];
  }
}
