package io.waybill.solver.internal.network;

import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All arcs of a network, whatever their source. An arc is a long: the number of a listed arc, or
 * the two ends of one of the {@link Cells}. Several may join the same two nodes. Immutable.
 *
 * <p>The list begins with the problem's lanes, in their order. The depots' idle arcs follow, and
 * then any that fair shares or a previous plan add. A lane without a carrier hides its pair's cell.
 */
public final class Arcs {
  /** No arc between a sender and a receiver; in a tree, a root arc. */
  public static final long NONE = -1;

  /** The room of an arc without a capacity. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final long CELL = 1L << 62;
  private static final int CROWD = 64;

  private record Carried(int sender, int receiver, @Nullable String carrier) {}

  public final Cells cells;

  /** The factor that turns a cost as given into one to minimize: 1, or −1 for profits. */
  public final int sign;

  /** The number of listed arcs. */
  public final int listed;

  /** Whether any arc has a capacity. */
  public final boolean hasCapacities;

  /** Whether some pair has too many arcs to go through them whenever one fills. */
  public final boolean hasCrowdedPair;

  /** Each sender's listed arcs, by receiver and then by number. */
  public final Grouping bySender;

  /** Each receiver's listed arcs, by number. */
  public final Grouping byReceiver;

  final ArcList list;

  /** The lanes whose minimum is above zero, which are mostly few. */
  public final int[] withMinimum;

  private final Problem problem;
  private final Places places;
  private final int lanes;
  private final int firstKept;

  /** By kept arc, the lane that it is part of. */
  private final long[] wholes;

  /** The other way round. */
  private final Map<Long, Integer> keptByWhole = new HashMap<>();

  /** The lanes, if some pair is crowded. */
  private final Map<Carried, Integer> byCarrier = new HashMap<>();

  /** The last arcs of the list are the kept ones, one for each of the {@code wholes}. */
  Arcs(Problem problem, Places places, Cells cells, ArcList list, long... wholes) {
    this.wholes = wholes;
    this.problem = problem;
    this.places = places;
    this.cells = cells;
    this.list = list;
    firstKept = list.size - wholes.length;
    sign = signOf(problem);
    listed = list.size;
    lanes = problem.lanes().size();
    boolean anyCapacity = false;
    int minimums = 0;
    for (int arc = 0; arc < listed; arc++) {
      anyCapacity |= list.room[arc] != UNLIMITED;
      minimums += list.minimum[arc] > 0 ? 1 : 0;
    }
    hasCapacities = anyCapacity;
    withMinimum =
        minimums == 0
            ? new int[0]
            : IntStream.range(0, listed).filter(arc -> list.minimum[arc] > 0).toArray();
    byReceiver = Grouping.of(list.head, listed, places.receivers);
    bySender = byReceiver.regroup(list.tail, places.senders);
    for (int kept = 0; kept < wholes.length; kept++) {
      keptByWhole.put(wholes[kept], firstKept + kept);
    }
    hasCrowdedPair = problem.lanes().hasCarriers() && findsCrowd();
    for (int lane = 0; hasCrowdedPair && lane < lanes; lane++) {
      byCarrier.putIfAbsent(new Carried(tail(lane), head(lane), carrier(lane)), lane);
    }
  }

  static int signOf(Problem problem) {
    return problem.objective() == Objective.MINIMIZE ? 1 : -1;
  }

  /** Returns the arc that a pair's cell is, if it has one. */
  public static long cell(int sender, int receiver) {
    return CELL | (long) sender << 31 | receiver;
  }

  /** Tells whether an arc has a number in the list. Only such arcs have bounds. */
  public static boolean isListed(long arc) {
    return arc >>> 62 == 0;
  }

  /** Returns an arc's sender. */
  public int tail(long arc) {
    return isListed(arc) ? list.tail[(int) arc] : (int) (arc >> 31) & Integer.MAX_VALUE;
  }

  /** Returns its receiver. */
  public int head(long arc) {
    return isListed(arc) ? list.head[(int) arc] : (int) arc & Integer.MAX_VALUE;
  }

  /** Returns its cost to minimize, before any {@link #rebate}. */
  public double cost(long arc) {
    return isListed(arc) ? list.cost[(int) arc] : sign * cells.cost(tail(arc), head(arc));
  }

  /** Returns what comes off its cost: the change cost, if it keeps to the previous plan. */
  public double rebate(long arc) {
    return isKept(arc) ? problem.changeCost() : 0;
  }

  /** Returns the least that it carries. */
  public long minimum(long arc) {
    return isListed(arc) ? list.minimum[(int) arc] : 0;
  }

  /** Returns the most that it can carry beyond that. */
  public long room(long arc) {
    return isListed(arc) ? list.room[(int) arc] : UNLIMITED;
  }

  /** Returns its carrier, if it has one. */
  public @Nullable String carrier(long arc) {
    return isLane(arc) ? problem.lanes().carrier((int) arc) : null;
  }

  /** Returns a listed lane as it was given. */
  public Lane lane(long arc) {
    return problem.lanes().get((int) arc);
  }

  /** Tells whether it is one of the problem's listed lanes. */
  public boolean isLane(long arc) {
    return arc >= 0 && arc < lanes;
  }

  /** Tells whether it carries a depot's idle room. */
  public boolean isIdle(long arc) {
    return arc >= lanes && arc < (long) lanes + places.depots;
  }

  /** Tells whether it is the part of a lane that keeps to the previous plan. */
  public boolean isKept(long arc) {
    return arc >= firstKept && arc < listed;
  }

  /** Tells whether any arc keeps to the previous plan. */
  public boolean hasKept() {
    return firstKept < listed;
  }

  /** Returns the compiled network's arc that one is, or is part of; none for the phantom's. */
  public long wholeOf(long arc) {
    if (isKept(arc)) {
      return wholes[(int) arc - firstKept];
    }
    return tail(arc) == places.phantom() ? NONE : arc;
  }

  /** Returns a lane's kept arc, or {@link #NONE}. */
  public long keptOf(long lane) {
    return keptByWhole.getOrDefault(lane, (int) NONE);
  }

  /** Returns a depot's idle arc. */
  public long idle(int depot) {
    return (long) lanes + depot;
  }

  /** Tells whether a listed lane takes the place of a pair's cell. */
  public boolean hidesCell(int sender, int receiver) {
    return lanes > 0 && lane(sender, receiver, null) != NONE;
  }

  /** Tells whether a pair has a cell that is an arc. */
  public boolean hasCell(int sender, int receiver) {
    return Double.isFinite(cells.floor(sender, receiver)) && !hidesCell(sender, receiver);
  }

  /** Returns the lane of a carrier between two nodes, listed or a cell; or {@link #NONE}. */
  public long find(int sender, int receiver, @Nullable String carrier) {
    long lane = lane(sender, receiver, carrier);
    boolean isCell = lane == NONE && carrier == null && hasCell(sender, receiver);
    return isCell ? cell(sender, receiver) : lane;
  }

  /** Returns the place in {@link #bySender} at which the listed arcs of a pair would begin. */
  public int firstPlace(int sender, int receiver) {
    int low = bySender.start(sender);
    int high = bySender.end(sender);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (list.head[bySender.item(middle)] < receiver) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Tells whether a place in {@link #bySender}, from a pair's first on, is still that pair's. */
  public boolean joins(int place, int sender, int receiver) {
    return place < bySender.end(sender) && list.head[bySender.item(place)] == receiver;
  }

  /** Names an arc for a message. */
  public String name(long arc) {
    return Names.lane(places.senderName(tail(arc)), places.receiverName(head(arc)), carrier(arc));
  }

  private boolean findsCrowd() {
    for (int place = CROWD; place < listed; place++) {
      int arc = bySender.item(place);
      int earlier = bySender.item(place - CROWD);
      if (list.head[arc] == list.head[earlier] && list.tail[arc] == list.tail[earlier]) {
        return true;
      }
    }
    return false;
  }

  private long lane(int sender, int receiver, @Nullable String carrier) {
    if (hasCrowdedPair) {
      return byCarrier.getOrDefault(new Carried(sender, receiver, carrier), (int) NONE);
    }
    for (int place = firstPlace(sender, receiver); joins(place, sender, receiver); place++) {
      int arc = bySender.item(place);
      if (arc < lanes && Objects.equals(problem.lanes().carrier(arc), carrier)) {
        return arc;
      }
    }
    return NONE;
  }
}
