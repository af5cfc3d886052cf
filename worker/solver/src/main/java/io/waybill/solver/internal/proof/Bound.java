package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Rates;
import io.waybill.solver.internal.network.RootArcs;
import io.waybill.solver.internal.network.TariffBlock;
import io.waybill.solver.internal.network.Totals;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Downward;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.Step;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A proven bound on the optimum's total, for a solve that ran out of time.
 *
 * <p>Give each sender any price u up to its surplus cost, and forget its stock. Each receiver then
 * buys on its own, at cost − u, and pays no more than in any real plan. It is not known whether all
 * firm demand can be met, only that the optimum meets as much as the present plan: so that much
 * must be bought, wherever it is cheapest. This runs after the time is up, so in doubles, rounded
 * to the safe side.
 */
public final class Bound {
  private final Network network;
  private final Layout layout;
  private final Arcs arcs;
  private final double[] u;

  /** By receiver, at most cost − u on each arc without a capacity. */
  private final double[] v;

  private double change;

  private Bound(Network network) {
    this.network = network;
    layout = network.layout;
    arcs = network.arcs;
    u = new double[network.places.senders];
    v = new double[network.places.receivers];
  }

  /**
   * Returns a bound as users see totals. The first takes each tariff at its least rate. As far as
   * the watch allows, better ones then look at all pairs, without prices and with a tree's.
   */
  public static double of(Flow plan, @Nullable Duals tree, int places, Watch watch) {
    Network network = plan.network;
    double change = new Bound(network).change(plan, null, null);
    try {
      Screen screen = new Screen(network, watch);
      if (!network.arcs.cells.tariffs.isEmpty()) {
        change = Math.max(change, new Bound(network).change(plan, null, screen));
      }
      if (tree != null) {
        change = Math.max(change, new Bound(network).change(plan, tree, screen));
      }
    } catch (Watch.OutOfTime late) {
      // The best so far stands.
    }
    if (change == Double.NEGATIVE_INFINITY) {
      return network.arcs.sign * change;
    }
    BigDecimal least = new BigDecimal(change).movePointLeft(network.step.places());
    return network.arcs.sign * Downward.of(Totals.of(new Flow(network), places).sum().add(least))
        + 0.0;
  }

  /** Returns the least by which the optimum differs from shipping only the minimums, in steps. */
  private double change(Flow plan, @Nullable Duals tree, @Nullable Screen screen) {
    priceSenders(tree);
    priceByListedArcs(tree);
    if (screen == null) {
      priceByMatrixAndLeastRates();
    } else {
      priceByCells(screen);
    }
    for (int arc = 0; arc < arcs.listed; arc++) {
      if (network.isUsable(arc) && arcs.room(arc) != Arcs.UNLIMITED) {
        add(Math.min(0, Downward.add(net(arc), -v[arcs.head(arc)])), arcs.room(arc));
      }
    }
    long delivered = 0;
    for (int to = 0; to < v.length; to++) {
      delivered += network.isFirm(to) ? network.need[to] - plan.need[to] : 0;
    }
    double firmCost = priceOfLast(delivered);
    add(firmCost, delivered);
    for (int to = 0; to < v.length; to++) {
      double without =
          network.isFirm(to)
              ? -firmCost
              : Downward.read(-network.rootArcs.cost[layout.ofReceiver(to)]);
      double gain = v[to] == Double.POSITIVE_INFINITY ? 0 : Downward.add(v[to], without);
      add(network.places.receivesAsDepot(to) ? gain : Math.min(0, gain), network.need[to]);
    }
    return change;
  }

  private void priceSenders(@Nullable Duals tree) {
    RootArcs root = network.rootArcs;
    for (int sender = 0; sender < u.length; sender++) {
      int node = layout.ofSender(sender);
      double ceiling =
          Downward.add(Downward.read(root.cost[node]), Downward.read(-root.rebate[node]));
      double wanted = tree == null ? ceiling : tree.nearest(node);
      u[sender] = tame(network.places.sendsAsDepot(sender) ? wanted : Math.min(ceiling, wanted));
      double unearned =
          Downward.add(Downward.read(-root.cost[node]), Downward.read(root.rebate[node]));
      boolean isValid = network.places.sendsAsDepot(sender) || u[sender] <= ceiling;
      add(
          isValid ? Downward.add(u[sender], unearned) : Double.NEGATIVE_INFINITY,
          network.stock[sender]);
    }
  }

  /** Arcs with a capacity may be cheaper than v, at the price of counting them as full. */
  private void priceByListedArcs(@Nullable Duals tree) {
    Arrays.fill(v, Double.POSITIVE_INFINITY);
    for (int arc = 0; arc < arcs.listed; arc++) {
      if (network.isUsable(arc)) {
        int to = arcs.head(arc);
        boolean mayFill = tree != null && arcs.room(arc) != Arcs.UNLIMITED;
        v[to] =
            Math.min(
                v[to],
                tree != null && mayFill ? tame(tree.nearest(layout.ofReceiver(to))) : net(arc));
      }
    }
  }

  private void priceByMatrixAndLeastRates() {
    double[][] matrix = arcs.cells.matrix;
    for (int from = 0; from < matrix.length; from++) {
      for (int to = 0; network.stock[from] > 0 && to < matrix[from].length; to++) {
        if (arcs.sign * matrix[from][to] < above(u[from]) + above(v[to])
            && arcs.hasCell(from, to)) {
          v[to] = Math.min(v[to], net(Arcs.cell(from, to)));
        }
      }
    }
    for (TariffBlock block : arcs.cells.tariffs) {
      double dearest =
          Arrays.stream(u, block.firstSender, block.firstSender + block.senders.size())
              .max()
              .orElse(0);
      double least = Downward.add(Downward.read(block.rates.least(0, Rates.FARTHEST)), -dearest);
      for (int to = block.firstReceiver; block.reaches(to); to++) {
        v[to] = Math.min(v[to], least);
      }
    }
  }

  private void priceByCells(Screen screen) {
    double[] levels = Arrays.stream(v).map(Bound::above).toArray();
    for (int sender = 0; sender < u.length; sender++) {
      int from = sender;
      if (network.stock[from] > 0) {
        screen.scan(
            from,
            1,
            above(u[from]),
            levels,
            to -> {
              v[to] = Math.min(v[to], net(Arcs.cell(from, to)));
              levels[to] = above(v[to]);
            });
      }
    }
  }

  /** Returns about the v of the last firm unit bought, if the cheapest come first; at least 0. */
  private double priceOfLast(long delivered) {
    // A float's leading bits sort the receivers into grades that are about a hundredth apart.
    long[] needs = new long[1 << 15];
    double[] dearest = new double[needs.length];
    for (int to = 0; to < v.length; to++) {
      if (network.isFirm(to) && v[to] < Double.POSITIVE_INFINITY) {
        int grade = Float.floatToIntBits((float) Math.max(0, v[to])) >> 16;
        needs[grade] = Math.min(Step.PLENTY, needs[grade] + network.need[to]);
        dearest[grade] = Math.max(dearest[grade], v[to]);
      }
    }
    double price = 0;
    long missing = delivered;
    for (int grade = 0; grade < needs.length && missing > 0; grade++) {
      price = Math.max(price, dearest[grade]);
      missing -= needs[grade];
    }
    return price;
  }

  private double net(long arc) {
    return Downward.add(Downward.read(arcs.cost(arc)), -u[arcs.tail(arc)]);
  }

  private void add(double cost, long steps) {
    change = Downward.add(change, Downward.multiply(cost, (double) steps));
  }

  private static double tame(double price) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, price));
  }

  private static double above(double price) {
    return Math.abs(price) < Double.MAX_VALUE / 4
        ? price + Decimals.doubt(price)
        : Double.POSITIVE_INFINITY;
  }
}
