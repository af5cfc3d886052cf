package io.waybill.choices.lagrange;

import io.waybill.choices.lagrange.Orders.Order;
import java.util.Arrays;
import java.util.BitSet;

/** The bound on a node's plans at some prices, and its subgradient. For one thread. */
public final class Relaxation {
  /** The first margin of the short lists, as a share of the scale of prices. */
  private static final double FIRST_MARGIN = 0.2;

  /** By price, the steps by which its order is unserved or its limit overrun. */
  final double[] slopes;

  /** By site, how far it is open. */
  final double[] open;

  /** By free site, the bound if it must open, and if it must close. */
  final double[] ifOpen;

  final double[] ifClosed;

  private final Orders orders;
  private final int count;
  private final double[] steps;
  private final Site[] sites;
  private final Opening opening;
  private final Pricing now;
  private final Anchor anchor;
  private final WholeLoad whole = new WholeLoad();

  /** By site, its fixed cost less all that it earns. */
  private final double[] values;

  /** By site and then by product. */
  private final double[] sent;

  private byte[] states = new byte[0];
  private boolean keepsWhole;

  /** Makes room for the sums. */
  public Relaxation(Orders orders) {
    this.orders = orders;
    count = orders.all.length;
    now = new Pricing(orders);
    anchor = new Anchor(orders);
    opening = new Opening(orders, whole);
    slopes = new double[now.values.length];
    steps = new double[count];
    Arrays.setAll(steps, at -> (double) orders.all[at].steps());
    open = opening.open;
    ifOpen = new double[orders.sites];
    ifClosed = new double[orders.sites];
    values = new double[orders.sites];
    Knapsack sack = new Knapsack(count);
    sites = new Site[orders.sites];
    Arrays.setAll(sites, site -> new Site(orders, site, sack));
    sent = new double[now.markups.length];
  }

  /** Returns each order's best offers at a leaf's prices. */
  public Options options(Node leaf) {
    begin(leaf, new double[slopes.length], false);
    return new Options(
        orders, states, now, Arrays.stream(sites).mapToDouble(site -> site.price).toArray());
  }

  /** Adds, by site, the destinations that it may serve in a node's plans below a cutoff. */
  public void addPossible(Node node, double cutoff, BitSet[] possible) {
    boolean isKnown = Double.isFinite(begin(node, new double[slopes.length], false));
    for (int site = 0; site < possible.length; site++) {
      Offers offers = orders.offers[site];
      for (int at = 0; states[site] != Node.CLOSED && at < offers.size; at++) {
        Order order = orders.all[offers.order[at]];
        double gain =
            now.values[offers.order[at]] - offers.cost[at] - now.markup(site, offers.order[at]);
        double loss =
            order.isWhole() ? Orders.plus(sites[site].price, -gain) * (double) order.steps() : 0;
        if (!(isKnown && ifOpen[site] + Math.max(0, loss) >= cutoff)) {
          possible[site].set(order.destination());
        }
      }
    }
  }

  /** Turns to a node, copies its prices, and returns the bound at those. */
  double begin(Node node, double[] prices, boolean wholeOrders) {
    states = node.states;
    keepsWhole = wholeOrders && orders.areWhole;
    for (int at = 0; at < prices.length; at++) {
      prices[at] = node.prices[at];
    }
    now.set(prices, states);
    anchor.margin = FIRST_MARGIN * orders.priceScale;
    anchor.moveTo(now, states);
    for (int site = 0; site < sites.length; site++) {
      sites[site].expect(node.prices[prices.length + site]);
    }
    return solve(prices);
  }

  /** Returns some prices as a node keeps them. */
  float[] toKeep(double[] prices) {
    float[] kept = new float[prices.length + sites.length];
    for (int at = 0; at < kept.length; at++) {
      kept[at] = (float) (at < prices.length ? prices[at] : sites[at - prices.length].price);
    }
    return kept;
  }

  /** Returns the bound at some prices, rounded down; infinity if the node has no plan. */
  double solve(double[] prices) {
    now.set(prices, states);
    anchor.follow(now, states);
    double bound = orders.constant;
    double size = Math.abs(bound);
    for (int at = 0; at < count; at++) {
      bound += prices[at] * steps[at];
      size += Math.abs(prices[at] * steps[at]);
    }
    if (!Double.isFinite(size)) {
      Arrays.fill(ifOpen, Double.NEGATIVE_INFINITY);
      Arrays.fill(ifClosed, Double.NEGATIVE_INFINITY);
      return Double.NEGATIVE_INFINITY;
    }
    size += valueSites();
    bound += opening.choose(states, values);
    // Each rounding errs by at most 2^-53 of these sizes, and no term takes more of them than this.
    bound -= (size + opening.size) * (slopes.length + orders.sites + 64) * 0x1p-51;
    bound = Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    for (int site = 0; site < orders.sites; site++) {
      ifOpen[site] = bound + opening.toOpen[site];
      ifClosed[site] = bound + opening.toClose[site];
    }
    findSlopes();
    return opening.loss < Double.POSITIVE_INFINITY ? bound + opening.loss : bound;
  }

  /** Returns all that the sites earn. */
  private double valueSites() {
    double earned = 0;
    for (int site = 0; site < orders.sites; site++) {
      double gain =
          states[site] == Node.CLOSED
              ? 0
              : sites[site].earn(now, anchor, keepsWhole ? whole : null);
      values[site] = orders.fixedCosts[site] - gain;
      earned += gain + sites[site].price * (double) orders.room[site];
    }
    for (int at = count; at < slopes.length; at++) {
      Supplies.Limit limit = orders.supplies.limits.get(at - count);
      values[limit.origin()] -= now.values[at] * limit.steps();
      earned += now.values[at] * limit.steps();
    }
    return earned;
  }

  private void findSlopes() {
    System.arraycopy(steps, 0, slopes, 0, count);
    Arrays.fill(sent, 0);
    for (int site = 0; site < orders.sites; site++) {
      if (open[site] > 0) {
        serve(site, open[site]);
      }
    }
    for (int at = count; at < slopes.length; at++) {
      Supplies.Limit limit = orders.supplies.limits.get(at - count);
      slopes[at] = orders.supplies.use(limit, sent) - open[limit.origin()] * limit.steps();
    }
  }

  private void serve(int number, double share) {
    Site site = sites[number];
    for (int at = 0; at < site.count; at++) {
      slopes[site.served[at]] -= share * site.steps[at];
    }
    if (slopes.length == count || number >= orders.design.senders) {
      return;
    }
    int first = number * orders.design.products;
    for (int at = 0; at < site.count; at++) {
      Order order = orders.all[site.served[at]];
      for (int part = 0; part < order.products().length; part++) {
        sent[now.sources[first + order.products()[part]]] +=
            share * site.steps[at] * order.shares()[part];
      }
    }
  }
}
