package io.waybill.solver.internal.network;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lanes;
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

  /** By the number of a lane's name, one more than its sender or its receiver, once it is known. */
  private final int[] sendersByName;

  private final int[] receiversByName;

  Places(Problem problem, Limits limits) {
    sendersByName = new int[problem.lanes().names().size()];
    receiversByName = new int[sendersByName.length];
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

  /** Tells whether a sender and a receiver are the two ends of one depot. */
  boolean areOneDepot(int sender, int receiver) {
    return sender >= origins && sender - origins == receiver - destinations;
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

  /** The same for the start of one of the problem's lanes. */
  int senderOf(Lanes lanes, int lane) {
    return find(lanes, lanes.originNumber(lane), senderNames, sendersByName);
  }

  /** Returns the receiver of this name, or a negative number. */
  public int receiverOf(String name) {
    return receiverNames.indexOf(name);
  }

  /** The same for the end of one of the problem's lanes. */
  int receiverOf(Lanes lanes, int lane) {
    return find(lanes, lanes.destinationNumber(lane), receiverNames, receiversByName);
  }

  private static int find(Lanes lanes, int name, NameIndex side, int[] known) {
    if (known[name] == 0) {
      known[name] = 1 + side.indexOf(lanes.names().get(name));
    }
    return known[name] - 1;
  }
}
