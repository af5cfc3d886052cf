package io.waybill.choices.lagrange;

import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Splits nodes on the site that promises to raise both bounds most. It goes by pseudocosts: what
 * opening and closing each site has gained so far, for each unit by which that moved it.
 */
public final class Branching {

  /** Keeps a product of gains from ignoring one of them when the other is zero. */
  private static final double LEAST_GAIN = 0.01;

  /** A site's state that was set, how far that moved it, and the bound before. */
  record Branch(int side, double moved, double before) {}

  private final Orders orders;

  /** By site, for closing and then for opening. */
  private final double[] gains;

  private final double[] moves;
  private double allGains;
  private double allMoves;

  /** Starts with no experience. */
  public Branching(Orders orders) {
    this.orders = orders;
    gains = new double[2 * orders.sites];
    moves = new double[gains.length];
  }

  /** Learns from a node that has had its ascent. No gain counts beyond a cutoff. */
  public void learn(Node node, double cutoff) {
    Branch branch = node.branch;
    node.branch = null;
    double gain = branch == null ? 0 : Math.min(node.bound, cutoff) - branch.before;
    if (branch != null && gain >= 0 && gain < Double.POSITIVE_INFINITY) {
      gains[branch.side] += gain;
      moves[branch.side] += branch.moved;
      allGains += gain;
      allMoves += branch.moved * size(branch.side / 2);
    }
  }

  /**
   * Fixes the sites whose other state is ruled out, and returns the node's parts, the likelier one
   * first; or itself if it is now a leaf.
   */
  public List<Node> split(Ascent ascent, DoublePredicate rulesOut) {
    Node node = ascent.node;
    int best = -1;
    double most = -1;
    for (int site = 0; site < orders.sites; site++) {
      if (node.states[site] != Node.FREE) {
        continue;
      }
      double open = ascent.open[site];
      double promise = gain(2 * site, open) * gain(2 * site + 1, 1 - open);
      if (rulesOut.test(ascent.ifOpen[site])) {
        node.states[site] = Node.CLOSED;
      } else if (rulesOut.test(ascent.ifClosed[site])) {
        node.states[site] = Node.OPEN;
      } else if (!(promise <= most)) {
        most = promise;
        best = site;
      }
    }
    if (best < 0) {
      return List.of(node);
    }
    double open = ascent.open[best];
    Node opened = part(node, 2 * best + 1, 1 - open, ascent.ifOpen[best]);
    Node closed = part(node, 2 * best, open, ascent.ifClosed[best]);
    return open > 0.5 ? List.of(opened, closed) : List.of(closed, opened);
  }

  private Node part(Node node, int side, double moved, double bound) {
    Node part = node.copy();
    part.states[side / 2] = side % 2 == 0 ? Node.CLOSED : Node.OPEN;
    part.bound = Math.max(node.bound, bound);
    part.branch = new Branch(side, moved, node.bound);
    return part;
  }

  /** In units of the mean gain. A site's size counts as one branch of experience. */
  private double gain(int side, double moved) {
    double own = allGains > 0 ? gains[side] * allMoves / allGains : 0;
    return LEAST_GAIN + moved * (own + size(side / 2)) / (moves[side] + 1);
  }

  /** Is 1 for the mean site where there is room for three times the demand. */
  private double size(int site) {
    return (double) orders.design.limit(site) * orders.sites / (double) orders.steps / 3;
  }
}
