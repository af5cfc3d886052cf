package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.lagrange.Ascent;
import io.waybill.choices.lagrange.Branching;
import io.waybill.choices.lagrange.LinearPrices;
import io.waybill.choices.lagrange.Node;
import io.waybill.choices.lagrange.Orders;
import io.waybill.choices.lagrange.Relaxation;
import io.waybill.choices.lagrange.Volume;
import io.waybill.solver.internal.design.Search;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Branch and bound on the candidates, with Lagrangian bounds and the lowest bound first. It looks
 * only at plans that meet the most firm demand, as far as that is known when it starts. A leaf has
 * all its sites decided; one whose bound and plan stay apart is left to the engine.
 */
final class SiteSearch {
  /** The most nodes that threads share at a time. */
  private static final int BATCH = 16;

  /** Each of the first nodes is rounded to a plan, and then one in so many. */
  private static final int FIRST_NODES = 10;

  private static final int NODES_FOR_A_PLAN = 5;

  /**
   * It gives way unless each doubling of the nodes, from these on, closes this share of the gap.
   */
  private static final int FIRST_REVIEW = 64;

  private static final double LEAST_PROGRESS = 0.03;

  /** At this review it begins anew, so that the first branches profit from the pseudocosts too. */
  private static final int RESTART = 256;

  /** It gives way too with this many leaves left open. */
  private static final int MOST_OPEN_LEAVES = 6;

  /** And when it has had a node for so many lanes: the engine needs fewer, though dearer ones. */
  private static final int LANES_FOR_A_NODE = 2;

  /** The waiting nodes' prices may take about this many bytes for each lane. */
  private static final int BYTES_FOR_A_LANE = 200;

  private static final int MOST_EFFORT = 16;
  private static final Comparator<Node> BY_BOUND = Comparator.comparingDouble(node -> node.bound);

  private final Design design;
  private final Search search;
  private final Orders orders;
  private final Branching branching;
  private final SitePlans plans;
  private final Queue<Volume> idle = new ConcurrentLinkedQueue<>();
  private final Queue<Node> waiting = new PriorityQueue<>(BY_BOUND);
  private final List<Node> openLeaves = new ArrayList<>();
  private final Set<String> tried = new HashSet<>();

  /** A bound on the plans in all that is ruled out. */
  private double ruledOut = Double.POSITIVE_INFINITY;

  private int nodes;
  private int nextReview = FIRST_REVIEW;
  private double reviewedGap = Double.POSITIVE_INFINITY;

  SiteSearch(Design design, Search search) {
    this.design = design;
    this.search = search;
    long unmet = design.firmDemand - search.mostMet();
    orders = new Orders(design, unmet > design.noise ? unmet : 0);
    branching = new Branching(orders);
    plans = new SitePlans(design, search, orders);
    waiting.add(Node.root(orders));
  }

  void run() {
    while (!waiting.isEmpty() && !search.isOver() && !shouldGiveWay()) {
      explore(nextNodes());
      reportBound();
    }
  }

  /** Returns the lanes that may yet be in a plan worth finding. */
  Remains giveWay() {
    reportBound();
    Search.Best best = search.best();
    if (best == null || !search.meetsMost()) {
      return Remains.all(design);
    }
    BitSet[] possible = new BitSet[design.senders];
    Arrays.setAll(possible, site -> new BitSet());
    Relaxation relaxation = new Relaxation(orders);
    openLeaves.addAll(waiting);
    for (Node node : openLeaves) {
      if (search.isOver()) {
        return Remains.all(design);
      }
      relaxation.addPossible(node, search.cutoff(), possible);
    }
    return Remains.of(design, possible, best.loads, Math.min(ruledOut, search.cutoff()));
  }

  private void reportBound() {
    double bound = waiting.isEmpty() ? ruledOut : Math.min(ruledOut, waiting.element().bound);
    for (Node leaf : openLeaves) {
      bound = Math.min(bound, leaf.bound);
    }
    if (search.meetsMost()) {
      search.raiseBound(Math.min(bound, score()));
    }
  }

  private boolean shouldGiveWay() {
    return openLeaves.size() >= MOST_OPEN_LEAVES
        || nodes > FIRST_REVIEW + design.lanes.size() / LANES_FOR_A_NODE
        || (nodes >= nextReview && !review());
  }

  /** Tells whether the gap is still closing. */
  private boolean review() {
    double gap = search.cutoff() - waiting.element().bound;
    boolean isClosing = gap < (1 - LEAST_PROGRESS) * reviewedGap;
    reviewedGap = gap;
    if (isClosing && nextReview == RESTART) {
      waiting.clear();
      openLeaves.clear();
      waiting.add(Node.root(orders));
      reviewedGap = Double.POSITIVE_INFINITY;
    }
    nextReview *= 2;
    return isClosing;
  }

  /** Takes a batch for the threads to share. Its size does not depend on how many there are. */
  private List<Node> nextNodes() {
    List<Node> batch = new ArrayList<>();
    int size = Math.max(1, Math.min(BATCH, waiting.size() / 2));
    while (batch.size() < size && !waiting.isEmpty()) {
      Node node = waiting.remove();
      if (!rulesOut(node.bound)) {
        batch.add(node);
      }
    }
    return batch;
  }

  private void explore(List<Node> batch) {
    Ascent[] ascents = new Ascent[batch.size()];
    double goal = search.cutoff();
    // Closer bounds pay at the root, and in a tree that has turned out large.
    int patience = nodes >= FIRST_REVIEW ? 3 : nodes == 0 && !batch.get(0).isLeaf() ? 2 : 1;
    search.share(ascents.length, at -> ascents[at] = ascend(batch.get(at), goal, patience, false));
    List<Node> guesses = new ArrayList<>();
    for (Ascent ascent : ascents) {
      nodes++;
      branching.learn(ascent.node, search.cutoff());
      if (rulesOut(ascent.node.bound)) {
        continue;
      }
      if (ascent.node.isLeaf()) {
        ascent.keepPrices();
        settle(ascent.node);
      } else {
        if (nodes < FIRST_NODES || nodes % NODES_FOR_A_PLAN == 0 || !search.meetsMost()) {
          guesses.add(ascent.rounded(orders));
        }
        branch(ascent);
      }
    }
    tryOut(guesses);
  }

  private void branch(Ascent ascent) {
    // Two nodes share their floats. Past the limit, they start from prices that are kept anyway.
    long bytes = (long) waiting.size() * orders.all.length * Float.BYTES / 2;
    if (bytes < (long) BYTES_FOR_A_LANE * design.lanes.size()) {
      ascent.keepPrices();
    }
    waiting.addAll(branching.split(ascent, this::rulesOut));
  }

  /** Makes plans of some leaves, unless their bounds show that little would be gained. */
  private void tryOut(List<Node> leaves) {
    leaves.removeIf(leaf -> !tried.add(new String(leaf.states, StandardCharsets.ISO_8859_1)));
    double goal = worthAPlan();
    search.share(leaves.size(), at -> ascend(leaves.get(at), goal, 3, false).keepPrices());
    leaves.sort(BY_BOUND);
    for (Node leaf : leaves) {
      if (leaf.bound < worthAPlan() && !search.mustStop()) {
        plans.improve(leaf, 1);
      }
    }
  }

  private double worthAPlan() {
    return (score() + search.cutoff()) / 2;
  }

  /** Works on a leaf's bound and on its plan, with more effort each time, until they meet. */
  private void settle(Node leaf) {
    for (int effort = 1; effort <= MOST_EFFORT && !search.mustStop(); effort *= 4) {
      LinearPrices.set(leaf, orders, search.options());
      ascend(leaf, search.cutoff(), effort, false).keepPrices();
      if (rulesOut(leaf.bound) || plans.improve(leaf, effort) || rulesOut(leaf.bound)) {
        return;
      }
      if (orders.areWhole && search.meetsMost()) {
        ascend(leaf, search.cutoff(), 3 * effort, true);
      }
    }
    if (!rulesOut(leaf.bound)) {
      openLeaves.add(leaf);
    }
  }

  private Ascent ascend(Node node, double goal, int patience, boolean keepsWhole) {
    Volume volume =
        Objects.requireNonNullElseGet(idle.poll(), () -> new Volume(orders, search::mustStop));
    Ascent ascent = volume.ascend(node, goal, patience, keepsWhole);
    idle.add(volume);
    return ascent;
  }

  /** Tells whether plans with this bound need no more search, and if so, counts it. */
  private boolean rulesOut(double bound) {
    boolean isOut = bound >= search.cutoff();
    ruledOut = isOut ? Math.min(ruledOut, bound) : ruledOut;
    return isOut;
  }

  private double score() {
    Search.Best best = search.best();
    return best != null && search.meetsMost() ? best.score : Double.POSITIVE_INFINITY;
  }
}
