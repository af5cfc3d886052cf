package io.waybill.solver.internal.design;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.model.Load;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Any loads, and what they come to at each place and on each lane, exactly. They need not be a
 * plan: {@link Faults} says whether they are, and {@link Bill} what they cost.
 */
final class Ledger {
  /** A load that the problem has a lane and a product for. */
  record Entry(long arc, int product, BigDecimal quantity) {}

  final Goods goods;
  final Network network;

  /** By sender, by receiver, by lane with the cell first, and by product. */
  final List<Entry> entries = new ArrayList<>();

  /** The other loads. */
  final List<Load> strays = new ArrayList<>();

  /** What each arc in use carries, in the order of the entries. */
  final Map<Long, BigDecimal> carried = new LinkedHashMap<>();

  private final BigDecimal[] shipped;
  private final BigDecimal[] sent;
  private final BigDecimal[] received;

  Ledger(Goods goods, List<Load> loads) {
    this.goods = goods;
    network = goods.network;
    shipped = zeros(network.places.senders);
    sent = zeros(network.places.senders * goods.count);
    received = zeros(network.places.receivers * goods.count);
    loads.stream().filter(load -> exact(load.quantity()).signum() != 0).forEach(this::enter);
    Arcs arcs = network.arcs;
    entries.sort(
        Comparator.comparingLong(
                (Entry entry) -> Arcs.cell(arcs.tail(entry.arc), arcs.head(entry.arc)))
            .thenComparingLong(entry -> Arcs.isListed(entry.arc) ? entry.arc : -1)
            .thenComparingInt(Entry::product));
    for (Entry entry : entries) {
      carried.merge(entry.arc, entry.quantity, BigDecimal::add);
      add(shipped, arcs.tail(entry.arc), entry.quantity);
      add(sent, arcs.tail(entry.arc) * goods.count + entry.product, entry.quantity);
      add(received, arcs.head(entry.arc) * goods.count + entry.product, entry.quantity);
    }
  }

  /** Returns what a sender sends of all products. */
  BigDecimal shipped(int sender) {
    return shipped[sender];
  }

  BigDecimal sent(int sender, int product) {
    return sent[sender * goods.count + product];
  }

  BigDecimal received(int receiver, int product) {
    return received[receiver * goods.count + product];
  }

  BigDecimal surplus(int origin) {
    return exact(goods.limit(origin)).subtract(shipped[origin]).max(BigDecimal.ZERO);
  }

  BigDecimal shortage(int destination, int product) {
    return exact(goods.demand(destination, product))
        .subtract(received(destination, product))
        .max(BigDecimal.ZERO);
  }

  /** Returns the firm demand that is unmet. */
  BigDecimal unmet() {
    BigDecimal unmet = BigDecimal.ZERO;
    for (int to = 0; to < network.places.destinations; to++) {
      for (int product = 0; product < goods.count; product++) {
        unmet = goods.shortageCost(to, product) == null ? unmet.add(shortage(to, product)) : unmet;
      }
    }
    return unmet;
  }

  /** Returns the candidates that send anything. */
  int[] open() {
    return IntStream.range(0, network.places.origins + network.places.depots)
        .filter(sender -> goods.fixedCost(sender) != null && shipped[sender].signum() > 0)
        .toArray();
  }

  /** Returns a quantity as the solver reads it. */
  BigDecimal exact(double quantity) {
    return network.step.round(quantity);
  }

  private void enter(Load load) {
    int sender = network.places.senderOf(load.origin());
    int receiver = network.places.receiverOf(load.destination());
    int product = goods.numberOf(load.product());
    long arc =
        sender < 0 || receiver < 0 || product < 0
            ? Arcs.NONE
            : network.arcs.find(sender, receiver, load.carrier());
    if (arc != Arcs.NONE && Double.isFinite(goods.cost(arc, product))) {
      entries.add(new Entry(arc, product, exact(load.quantity())));
    } else {
      strays.add(load);
    }
  }

  private static void add(BigDecimal[] sums, int at, BigDecimal quantity) {
    sums[at] = sums[at].add(quantity);
  }

  private static BigDecimal[] zeros(int length) {
    BigDecimal[] zeros = new BigDecimal[length];
    Arrays.fill(zeros, BigDecimal.ZERO);
    return zeros;
  }
}
