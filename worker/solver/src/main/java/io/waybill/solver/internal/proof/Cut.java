package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Names;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.model.Lane;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The destinations that are short, and every node that could pass stock on to one of them. If none
 * of those has any to spare, no more firm demand can be met.
 */
public final class Cut {
  private final Residual residual;
  private final Network network;
  private final Layout layout;
  private final boolean[] inside;
  private final int[] queue;
  private int queued;

  /** The senders with cells that are not known to be inside. */
  private final int[] outside;

  private int outsiders;

  /** Throws {@link CertificateFailure} if more firm demand could be met. */
  Cut(Residual residual) {
    this.residual = residual;
    network = residual.network;
    layout = network.layout;
    inside = new boolean[layout.nodes];
    queue = new int[layout.nodes];
    outside =
        IntStream.range(0, network.places.senders).filter(network.arcs.cells::leave).toArray();
    outsiders = outside.length;
    for (int to = 0; to < network.places.destinations; to++) {
      if (residual.plan.need[to] > 0 && network.isFirm(to)) {
        add(layout.ofReceiver(to));
      }
    }
    Consumer<Residual.Move> follower = this::follow;
    for (int next = 0; next < queued; next++) {
      residual.forEachMove(queue[next], false, follower);
      if (!layout.isSender(queue[next])) {
        addSendersTo(layout.indexOf(queue[next]));
      }
    }
  }

  /** Tells whether a node is one of them. */
  public boolean holds(int node) {
    return inside[node];
  }

  /** Returns the destinations, in input order. */
  int[] destinations() {
    return IntStream.range(0, network.places.destinations)
        .filter(to -> inside[layout.ofReceiver(to)])
        .toArray();
  }

  /** Returns their names. */
  public List<String> destinationNames() {
    return Arrays.stream(destinations()).mapToObj(network.places::receiverName).toList();
  }

  /** Returns what they need together. */
  public BigDecimal demand() {
    return Arrays.stream(destinations())
        .mapToObj(to -> network.step.round(network.problem.destinations().get(to).demand()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the names of the depots that could pass more on if they could take more in. */
  public List<String> fullDepots() {
    Places places = network.places;
    return IntStream.range(0, places.depots)
        .filter(depot -> inside[layout.ofSender(places.origins + depot)])
        .filter(depot -> !inside[layout.ofReceiver(places.destinations + depot)])
        .mapToObj(depot -> places.senderName(places.origins + depot))
        .toList();
  }

  /** Returns the open lanes that lead inside, which must therefore be full. */
  public List<Lane> fullLanes() {
    Arcs arcs = network.arcs;
    return IntStream.range(0, network.problem.lanes().size())
        .filter(arc -> inside[layout.ofReceiver(arcs.head(arc))])
        .filter(arc -> !inside[layout.ofSender(arcs.tail(arc))])
        .mapToObj(arcs::lane)
        .filter(lane -> lane.capacity() > 0 && lane.capacity() != Lane.UNLIMITED)
        .toList();
  }

  /** Returns the names of the origins that ship to the destinations, directly or through depots. */
  public List<String> origins() {
    Places places = network.places;
    boolean[] ships = new boolean[places.senders];
    Deque<Integer> receivers = new ArrayDeque<>();
    IntConsumer noter =
        shipment -> {
          int sender = residual.plan.sender(shipment);
          if (!ships[sender] && places.sendsAsDepot(sender)) {
            receivers.add(sender - places.origins + places.destinations);
          }
          ships[sender] = true;
        };
    for (int destination : destinations()) {
      residual.forEachShipment(layout.ofReceiver(destination), noter);
    }
    while (!receivers.isEmpty()) {
      residual.forEachShipment(layout.ofReceiver(receivers.remove()), noter);
    }
    return IntStream.range(0, places.origins)
        .filter(from -> ships[from])
        .mapToObj(places::senderName)
        .toList();
  }

  private void follow(Residual.Move move) {
    if (move.from() != layout.root) {
      add(move.from());
    } else if (!residual.isFirm(move)) {
      int index = layout.indexOf(move.to());
      Places places = network.places;
      String name =
          layout.isSender(move.to()) ? places.senderName(index) : places.receiverName(index);
      throw new CertificateFailure(Names.quote(name) + " could relieve the bottleneck");
    }
  }

  private void addSendersTo(int receiver) {
    residual.watch.spend(4L * outsiders);
    for (int place = outsiders - 1; place >= 0; place--) {
      int node = layout.ofSender(outside[place]);
      if (inside[node] || network.arcs.hasCell(outside[place], receiver)) {
        add(node);
        outside[place] = outside[--outsiders];
      }
    }
  }

  private void add(int node) {
    if (!inside[node]) {
      inside[node] = true;
      queue[queued++] = node;
    }
  }
}
