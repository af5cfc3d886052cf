package io.waybill.solver.internal.network;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;

/**
 * Numbers the places. The senders are the origins and then the depots, and the receivers are the
 * destinations and then the depots. Under fair sharing one more sender follows, the <i>phantom</i>,
 * which has no name and makes up what rounding a share down leaves open.
 */
public final class Places {
  public final int origins;
  public final int destinations;
  public final int depots;
  public final int senders;
  public final int receivers;

  private final NameIndex senderNames;
  private final NameIndex receiverNames;

  Places(Problem problem, Limits limits) {
    origins = problem.origins().size();
    destinations = problem.destinations().size();
    depots = problem.depots().size();
    senders = origins + depots + (problem.sharing() == Sharing.FAIR ? 1 : 0);
    receivers = destinations + depots;
    senderNames = new NameIndex(origins + depots, limits.maxNameLength());
    receiverNames = new NameIndex(receivers, limits.maxNameLength());
    for (Origin origin : problem.origins()) {
      senderNames.add(origin.name(), "origin", 0);
    }
    for (Destination destination : problem.destinations()) {
      receiverNames.add(destination.name(), "destination", 0);
    }
    for (Depot depot : problem.depots()) {
      senderNames.add(depot.name(), "depot", origins);
      receiverNames.add(depot.name(), "depot", destinations);
    }
  }

  /** Returns the phantom's number. Without fair sharing no sender has it. */
  public int phantom() {
    return origins + depots;
  }

  /** Tells whether a sender is a depot. */
  public boolean sendsAsDepot(int sender) {
    return sender >= origins && sender < origins + depots;
  }

  /** Tells whether a receiver is a depot. */
  public boolean receivesAsDepot(int receiver) {
    return receiver >= destinations;
  }

  /** Returns a sender's name. */
  public String senderName(int sender) {
    return sender == phantom() ? "rounding" : senderNames.names[sender];
  }

  /** Returns a receiver's name. */
  public String receiverName(int receiver) {
    return receiverNames.names[receiver];
  }

  /** Returns the sender of this name, or a negative number. */
  public int senderOf(String name) {
    return senderNames.indexOf(name);
  }

  /** Returns the receiver of this name, or a negative number. */
  public int receiverOf(String name) {
    return receiverNames.indexOf(name);
  }
}
