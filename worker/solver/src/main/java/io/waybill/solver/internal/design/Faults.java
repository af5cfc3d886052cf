package io.waybill.solver.internal.design;

import static io.waybill.solver.internal.number.Decimals.text;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Names;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The limits that a {@link Ledger} breaks. With none it is a plan, so this is its certificate. */
final class Faults {
  private static final int MOST_NAMED = 100;

  private final Ledger ledger;
  private final Goods goods;
  private final Network network;
  private final Places places;
  private final List<String> named = new ArrayList<>();
  private long count;

  /** Finds the broken limits. */
  Faults(Ledger ledger) {
    this.ledger = ledger;
    goods = ledger.goods;
    network = ledger.network;
    places = network.places;
    ledger.strays.forEach(
        load ->
            add(
                () ->
                    "%s carries %s, but is no longer there"
                        .formatted(Names.load(load), text(load.quantity()))));
    checkSenders();
    checkDestinations();
    checkLanes();
    checkSources();
    Integer maxOpen = network.problem.maxOpen();
    if (maxOpen != null && ledger.open().length > maxOpen) {
      add(
          () ->
              "%s candidates are open, but maxOpen is %s".formatted(ledger.open().length, maxOpen));
    }
  }

  /** Adds the firm demand that is unmet, which a plan may leave. */
  Faults withShortages() {
    for (int to = 0; to < places.destinations; to++) {
      for (int product = 0; product < goods.count; product++) {
        if (ledger.shortage(to, product).signum() > 0 && goods.shortageCost(to, product) == null) {
          add(
              places.receiverName(to),
              product,
              "%s gets only %s%s, but needs %s",
              ledger.received(to, product),
              ledger.exact(goods.demand(to, product)));
        }
      }
    }
    return this;
  }

  /** Returns the first hundred, and then a count of the rest. */
  List<String> list() {
    Stream<String> rest =
        count > MOST_NAMED ? Stream.of("and " + (count - MOST_NAMED) + " more") : Stream.of();
    return Stream.concat(named.stream(), rest).toList();
  }

  private void checkSenders() {
    for (int sender = 0; sender < places.origins + places.depots; sender++) {
      String name = places.senderName(sender);
      boolean isOrigin = sender < places.origins;
      if (exceeds(ledger.shipped(sender), goods.limit(sender))) {
        String fault =
            isOrigin
                ? "%s ships %s%s, but its supply is %s"
                : "%s handles %s%s, but its throughput is %s";
        add(name, -1, fault, ledger.shipped(sender), ledger.exact(goods.limit(sender)));
      }
      for (int product = 0; product < goods.count; product++) {
        BigDecimal sent = ledger.sent(sender, product);
        BigDecimal there =
            isOrigin
                ? ledger.exact(goods.stock(sender, product))
                : ledger.received(sender - places.origins + places.destinations, product);
        if (isOrigin && goods.name(product) != null && sent.compareTo(there) > 0) {
          add(name, product, "%s ships %s%s, but has %s", sent, there);
        } else if (!isOrigin && sent.compareTo(there) != 0) {
          add(name, product, "%s sends out %s%s, but takes in %s", sent, there);
        }
      }
    }
  }

  private void checkDestinations() {
    for (int to = 0; to < places.destinations; to++) {
      for (int product = 0; product < goods.count; product++) {
        BigDecimal received = ledger.received(to, product);
        if (exceeds(received, goods.demand(to, product))) {
          add(
              places.receiverName(to),
              product,
              "%s gets %s%s, but needs %s",
              received,
              ledger.exact(goods.demand(to, product)));
        }
      }
    }
  }

  private void checkLanes() {
    for (int arc : network.arcs.withMinimum) {
      BigDecimal carried = ledger.carried.getOrDefault((long) arc, BigDecimal.ZERO);
      double minimum = network.arcs.lane(arc).minimum();
      if (carried.compareTo(ledger.exact(minimum)) < 0) {
        add(arc, carried, "minimum", minimum);
      }
    }
    ledger.carried.forEach(
        (arc, carried) -> {
          Lane lane = network.arcs.isLane(arc) ? network.arcs.lane(arc) : null;
          if (lane != null && exceeds(carried, lane.capacity())) {
            add(arc, carried, "capacity", lane.capacity());
          } else if (lane != null && carried.compareTo(ledger.exact(lane.minimumLot())) < 0) {
            add(arc, carried, "minimum lot", lane.minimumLot());
          }
        });
  }

  private void checkSources() {
    int[] sources = new int[places.receivers];
    long lastPair = Arcs.NONE;
    for (long arc : ledger.carried.keySet()) {
      long pair = Arcs.cell(network.arcs.tail(arc), network.arcs.head(arc));
      sources[network.arcs.head(arc)] += pair == lastPair ? 0 : 1;
      lastPair = pair;
    }
    for (int to = 0; to < places.destinations; to++) {
      Destination place = network.problem.destinations().get(to);
      int own = sources[to];
      if (place.singleSource() && own > 1) {
        add(
            () ->
                "%s has %s sources, but may have only one"
                    .formatted(Names.quote(place.name()), own));
      }
    }
  }

  private boolean exceeds(BigDecimal quantity, double limit) {
    return quantity.signum() > 0
        && limit != Lane.UNLIMITED
        && quantity.compareTo(ledger.exact(limit)) > 0;
  }

  private void add(long arc, BigDecimal carried, String bound, double value) {
    add(
        () ->
            "%s carries %s, but its %s is %s"
                .formatted(network.arcs.name(arc), text(carried), bound, text(value)));
  }

  /** The fault has places for the place, its quantity, the product if it is not −1, and a limit. */
  private void add(String place, int product, String fault, BigDecimal quantity, BigDecimal limit) {
    String name = product < 0 ? null : goods.name(product);
    add(
        () ->
            fault.formatted(
                Names.quote(place),
                text(quantity),
                name == null ? "" : " of " + Names.quote(name),
                text(limit)));
  }

  private void add(Supplier<String> fault) {
    if (count++ < MOST_NAMED) {
      named.add(fault.get());
    }
  }
}
