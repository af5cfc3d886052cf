package io.waybill.choices.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the ascent of a node's bound has found out. */
public final class Ascent {
  public final Node node;

  /** By site, how far it was open on average, which comes near to the linear optimum. */
  final double[] open;

  /** By free site, a bound if it must open, and one if it must close. */
  final double[] ifOpen;

  final double[] ifClosed;

  /** The best. */
  float[] prices;

  Ascent(Node node) {
    this.node = node;
    prices = node.prices;
    open = new double[node.states.length];
    ifOpen = new double[open.length];
    Arrays.fill(ifOpen, Double.NEGATIVE_INFINITY);
    ifClosed = ifOpen.clone();
  }

  /** Takes in a step, with its weight in the average. */
  void add(Relaxation step, double weight) {
    for (int site = 0; site < open.length; site++) {
      open[site] += weight * (step.open[site] - open[site]);
      ifOpen[site] = step.ifOpen[site] > ifOpen[site] ? step.ifOpen[site] : ifOpen[site];
      ifClosed[site] = step.ifClosed[site] > ifClosed[site] ? step.ifClosed[site] : ifClosed[site];
    }
  }

  /** Moves the node's own prices here. */
  public void keepPrices() {
    node.prices = prices;
  }

  /** Returns a leaf of the node: the sites that were open most, and enough to have room. */
  public Node rounded(Orders orders) {
    Node leaf = node.copy();
    leaf.prices = prices;
    List<Integer> free = new ArrayList<>();
    long missing = orders.steps;
    int mayOpen = orders.maxOpen;
    for (int site = 0; site < open.length; site++) {
      if (leaf.states[site] == Node.FREE) {
        free.add(site);
      } else if (leaf.states[site] == Node.OPEN) {
        missing -= orders.room[site];
        mayOpen -= orders.isCandidate[site] ? 1 : 0;
      }
    }
    free.sort((one, other) -> Double.compare(open[other], open[one]));
    for (int site : free) {
      boolean opens = mayOpen > 0 && (open[site] > 0.5 || (missing > 0 && orders.room[site] > 0));
      leaf.states[site] = opens ? Node.OPEN : Node.CLOSED;
      missing -= opens ? orders.room[site] : 0;
      mayOpen -= opens ? 1 : 0;
    }
    return leaf;
  }
}
