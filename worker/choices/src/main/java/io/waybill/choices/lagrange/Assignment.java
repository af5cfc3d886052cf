package io.waybill.choices.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;

/**
 * One site for each order. Where sites are full, a better assignment takes chains of moves and
 * exchanges that leave almost no room unused. So each round draws a spanning forest of the sites,
 * along the moves with the least reduced costs, and finds the best set of moves along its edges by
 * dynamic programming from the leaves.
 */
public final class Assignment {
  private static final int MOVES_ON_AN_EDGE = 16;

  /** For an effort of 1. A round stalls if it takes less than this share off the loss. */
  private static final double LEAST_PROGRESS = 0.03;

  private static final int MOST_STALLS = 3;
  private static final int MOST_ROUNDS = 60;

  /** A round leaves out the sets of moves that cost more than this share of the loss. */
  private static final double BUDGET = 0.25;

  /**
   * For the forest, a move costs this share of the loss more, and then up to four times as much.
   */
  private static final double LEAST_COST = 0.02;

  private static final double NOISE = 3;

  /** The cost of excess rises by this factor in each round that has some. */
  private static final double RISE = 1.3;

  private final Orders orders;
  private final Options options;
  private final Random random;

  /** Amounts are told apart to about a sixteenth of the mean order, which is two to this power. */
  private final int grainBits;

  /** By order, its option. */
  private final int[] chosen;

  /** By site, its unused room, which is negative while it has too much. */
  private final long[] free;

  /** The cost of a step too many, which rises until there is none. */
  private double excess;

  /** Starts with the orders that have most to lose, and gives each its best site that has room. */
  public Assignment(Orders orders, Options options, Random random) {
    this.orders = orders;
    this.options = options;
    this.random = random;
    chosen = new int[orders.all.length];
    free = orders.room.clone();
    grainBits = Math.max(0, Math.getExponent((double) orders.steps / chosen.length) - 4);
    long[] turns = new long[chosen.length];

    for (int order = 0; order < chosen.length; order++) {
      double regret = options.count[order] < 2 ? Double.MAX_VALUE : extra(order * Options.MOST + 1);
      turns[order] = key(-regret, order);
    }
    Arrays.sort(turns);
    for (long turn : turns) {
      place((int) turn);
    }
    excess = 2 * Arrays.stream(options.roomPrices).max().orElseThrow() + orders.priceScale / 10;
  }

  /** Improves it until it fits and loses little enough, or stalls. An effort is from 1 up. */
  public void improve(double enough, int effort, BooleanSupplier mustStop) {
    double before = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int round = 0; round < MOST_ROUNDS * effort && !mustStop.getAsBoolean(); round++) {
      makeRound();
      double loss = loss();
      stalls = fits() && loss > before * (1 - LEAST_PROGRESS / effort) ? stalls + 1 : 0;
      before = loss;
      if (stalls == MOST_STALLS * effort || (fits() && loss < enough)) {
        return;
      }
    }
  }

  /** Returns an order's site. */
  public int site(int order) {
    return options.site[chosen[order]];
  }

  /** Tells whether no site has too much. */
  private boolean fits() {
    for (long steps : free) {
      if (steps < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns how much more it costs than each order's best option with all room sold. */
  private double loss() {
    double loss = 0;
    for (int order = 0; order < chosen.length; order++) {
      loss += extra(chosen[order]) * (double) orders.all[order].steps();
    }
    for (int site = 0; site < free.length; site++) {
      loss += (double) free[site] * (free[site] >= 0 ? options.roomPrices[site] : -excess);
    }
    return loss;
  }

  /** A round never raises the loss. */
  private void makeRound() {
    excess *= fits() ? 1 : RISE;
    List<Map<Integer, List<Integer>>> forest = forest();
    boolean[] isSeen = new boolean[free.length];
    double budget = BUDGET * loss();
    for (int root = 0; root < free.length; root++) {
      if (!isSeen[root]) {
        solve(root, Shifts.NONE, forest, isSeen, budget).unfold(0, this::move);
      }
    }
  }

  /** Returns the ways for a site's subtree to take each amount that its parent can shift. */
  private Shifts solve(
      int site,
      Shifts fromParent,
      List<Map<Integer, List<Integer>>> forest,
      boolean[] isSeen,
      double budget) {
    isSeen[site] = true;
    Shifts fromChildren = Shifts.NONE;
    for (Map.Entry<Integer, List<Integer>> edge : forest.get(site).entrySet()) {
      int child = edge.getKey();
      if (!isSeen[child]) {
        Shifts into = Shifts.NONE;
        for (int option : edge.getValue()) {
          long steps = orders.all[option / Options.MOST].steps();
          long amount = options.site[option] == child ? steps : -steps;
          into = into.plus(Shifts.of(option, amount, change(option)), grainBits, budget);
        }
        fromChildren =
            fromChildren.plus(solve(child, into, forest, isSeen, budget), grainBits, budget);
      }
    }
    return fromParent.settle(fromChildren, free[site], options.roomPrices[site], excess);
  }

  /**
   * Kruskal's method, on costs with noise. Returns the moves between each site and its neighbours.
   */
  private List<Map<Integer, List<Integer>>> forest() {
    List<Map<Integer, List<Integer>>> forest = new ArrayList<>();
    int[] trees = new int[free.length];
    for (int site = 0; site < free.length; site++) {
      forest.add(new HashMap<>());
      trees[site] = site;
    }
    boolean[] isTaken = new boolean[chosen.length];
    for (long key : moves()) {
      int option = (int) key;
      int order = option / Options.MOST;
      int from = site(order);
      int to = options.site[option];
      if (!isTaken[order] && root(trees, from) != root(trees, to)) {
        trees[root(trees, from)] = root(trees, to);
        List<Integer> edge = new ArrayList<>();
        forest.get(from).put(to, edge);
        forest.get(to).put(from, edge);
      }
      List<Integer> edge = isTaken[order] ? null : forest.get(from).get(to);
      if (edge != null && edge.size() < MOVES_ON_AN_EDGE) {
        edge.add(option);
        isTaken[order] = true;
      }
    }
    return forest;
  }

  private long[] moves() {
    long[] moves = new long[options.site.length];
    int count = 0;
    double limit = loss();
    double floor = LEAST_COST * limit;
    for (int order = 0; order < chosen.length; order++) {
      int first = order * Options.MOST;
      for (int option = first; option < first + options.count[order]; option++) {
        if (option != chosen[order] && change(option) < limit) {
          double factor = 1 + NOISE * random.nextDouble();
          moves[count++] = key((change(option) + floor) * factor, option);
        }
      }
    }
    Arrays.sort(moves, 0, count);
    return Arrays.copyOf(moves, count);
  }

  private static int root(int[] trees, int site) {
    int root = site;
    while (trees[root] != root) {
      trees[root] = trees[trees[root]];
      root = trees[root];
    }
    return root;
  }

  private void place(int order) {
    int first = order * Options.MOST;
    long steps = orders.all[order].steps();
    chosen[order] = first;
    for (int option = first + options.count[order] - 1; option >= first; option--) {
      chosen[order] = free[options.site[option]] >= steps ? option : chosen[order];
    }

    free[site(order)] -= steps;
  }

  private void move(int option) {
    int order = option / Options.MOST;
    free[site(order)] += orders.all[order].steps();
    chosen[order] = option;
    free[site(order)] -= orders.all[order].steps();
  }

  private double change(int option) {
    int order = option / Options.MOST;
    return (options.cost[option] - options.cost[chosen[order]])
        * (double) orders.all[order].steps();
  }

  private double extra(int option) {
    return options.cost[option] - options.cost[option - option % Options.MOST];
  }

  /** Sorts as the number does, roughly, and keeps an index in its low half. */
  private static long key(double number, int index) {
    long bits = Double.doubleToRawLongBits(number);
    return (bits ^ (bits >> 63 >>> 1)) >> 32 << 32 | index;
  }
}
