package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The costs at which a plan stays best. More on a lane pays once it costs less than the cheapest
 * way back from its end saves, and less on it once it costs more than the cheapest way round it.
 */
final class Ranges {
  /** A lane's limits, as costs to minimize. */
  private record Limited(long arc, @Nullable BigDecimal lowest, @Nullable BigDecimal highest) {}

  /** The paths from one hub, in one direction. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record View(Paths paths, int hub, @Nullable BigDecimal[] ofHubs) {}

  private final Hops hops;
  private final Network network;
  private final Layout layout;
  private final Arcs arcs;
  private final List<Limited> found = new ArrayList<>();

  /** By receiver, the unused lane that is nearest to paying, and how far from that it is. */
  private final @Nullable Limited[] nearest;

  private final @Nullable BigDecimal[] gaps;

  /** By spoke, the last hub whose cell to it is in use. */
  private final int[] usedBy;

  Ranges(Hops hops) {
    this.hops = hops;
    network = hops.residual.network;
    layout = network.layout;
    arcs = network.arcs;
    nearest = new Limited[network.places.receivers];
    gaps = new BigDecimal[nearest.length];
    usedBy = new int[layout.nodes];
    Arrays.fill(usedBy, -1);
  }

  /** Adds the lanes at a hub, given the paths back from their ends and those round them. */
  void add(View back, View round) {
    int hub = back.hub;
    Flow plan = hops.residual.plan;

    hops.residual.forEachShipment(
        hub,
        shipment -> {
          long arc = plan.arc(shipment);
          if (!Arcs.isListed(arc)) {
            usedBy[spokeOf(arc)] = hub;
            found.add(limits(arc, plan.quantity(shipment), back, round));
          }
        });
    Grouping listed = network.listedByHub();
    for (int place = listed.start(hub); place < listed.end(hub); place++) {
      int lane = listed.item(place);
      if (arcs.isLane(lane)) {
        Limited limited = limits(lane, hops.residual.on(lane), back, round);
        found.add(limited);
        if (arcs.minimum(lane) + hops.residual.on(lane) == 0) {
          noteUnused(limited, hops.residual.cost(lane));
        }
      }
    }
    for (Hops.Hop hop : hops.at(hub, layout.hubsAreSenders)) {
      long arc = hop.move().arc();
      if (arc != Arcs.NONE && !Arcs.isListed(arc) && usedBy[hop.node()] != hub) {
        noteUnused(limits(arc, 0, back, round), hop.cost());
      }
    }
  }

  /** Returns the ranges, by sender and then by receiver. */
  List<Range> all() {
    List<Limited> all = new ArrayList<>(found);
    for (Limited lane : nearest) {
      if (lane != null && !Arcs.isListed(lane.arc) && !hops.watch.hasStopped()) {
        all.add(lane);
      }
    }
    all.sort(
        Comparator.comparingLong(
                (Limited lane) -> Arcs.cell(arcs.tail(lane.arc), arcs.head(lane.arc)))
            .thenComparingLong(lane -> Arcs.isListed(lane.arc) ? lane.arc : -1));
    return all.stream().map(this::named).toList();
  }

  private Limited limits(long arc, long quantity, View back, View round) {
    boolean canRise = quantity < arcs.room(arc);
    boolean isFree = canRise && quantity > 0;
    BigDecimal saved = canRise ? money(arc, back, isFree) : null;
    return new Limited(
        arc,
        saved == null ? null : saved.negate(),
        quantity > 0 ? money(arc, round, isFree) : null);
  }

  /** Only a lane strictly between its bounds is itself a way, which then has to be avoided. */
  private @Nullable BigDecimal money(long arc, View view, boolean isFree) {
    BigDecimal cost =
        isFree
            ? view.paths.around(arc, view.hub, spokeOf(arc), view.ofHubs)
            : view.paths.to(spokeOf(arc), view.ofHubs, Arcs.NONE);
    return cost == null || hops.unmetIn(cost) != 0 ? null : cost;
  }

  private void noteUnused(Limited lane, BigDecimal cost) {
    int receiver = arcs.head(lane.arc);
    BigDecimal gap = lane.lowest == null ? null : cost.subtract(lane.lowest);
    BigDecimal least = gaps[receiver];
    Limited rival = nearest[receiver];
    int order = gap == null ? 1 : least == null ? -1 : gap.compareTo(least);
    if (order < 0 || (order == 0 && rival != null && arcs.tail(lane.arc) < arcs.tail(rival.arc))) {
      gaps[receiver] = gap;
      nearest[receiver] = lane;
    }
  }

  private int spokeOf(long arc) {
    return layout.ofSpoke(network.spokeOf(arc));
  }

  private Range named(Limited lane) {
    return new Range(
        network.places.senderName(arcs.tail(lane.arc)),
        network.places.receiverName(arcs.head(lane.arc)),
        arcs.carrier(lane.arc),
        asGiven(arcs.sign > 0 ? lane.lowest : lane.highest),
        asGiven(arcs.sign > 0 ? lane.highest : lane.lowest));
  }

  private @Nullable Double asGiven(@Nullable BigDecimal cost) {
    return cost == null ? null : arcs.sign * Decimals.nearest(cost) + 0.0;
  }
}
