package io.waybill.choices.lagrange;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A part of the search: some candidates are open, some closed, and the rest free. */
public final class Node {
  public static final byte FREE = 0;
  public static final byte OPEN = 1;
  public static final byte CLOSED = 2;

  /** By site. */
  public final byte[] states;

  /** On every plan in it. */
  public double bound;

  /**
   * Where an ascent starts: for the orders, the origins' limits and the sites' room. Never changed.
   */
  float[] prices;

  /** The branch that made it, until its first ascent has shown what that was worth. */
  Branching.@Nullable Branch branch;

  private Node(byte[] states, float[] prices, double bound) {
    this.states = states;
    this.prices = prices;
    this.bound = bound;
  }

  /** Returns the whole search, in which each order has the price of its cheapest offer. */
  public static Node root(Orders orders) {
    byte[] states = new byte[orders.sites];
    float[] prices = new float[orders.all.length + orders.supplies.limits.size() + orders.sites];
    Arrays.fill(prices, 0, orders.all.length, Float.POSITIVE_INFINITY);
    for (int site = 0; site < states.length; site++) {
      states[site] = orders.mayClose(site) ? FREE : OPEN;
      Offers offers = orders.offers[site];
      for (int at = 0; at < offers.size; at++) {
        prices[offers.order[at]] = Math.min(prices[offers.order[at]], (float) offers.cost[at]);
      }
    }
    return new Node(states, prices, Double.NEGATIVE_INFINITY);
  }

  /** Returns a copy, to narrow down. */
  public Node copy() {
    return new Node(states.clone(), prices, bound);
  }

  /** Tells whether no candidate is free. */
  public boolean isLeaf() {
    for (byte state : states) {
      if (state == FREE) {
        return false;
      }
    }
    return true;
  }
}
