package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A valid problem as nodes and arcs. Immutable, so racers share it; callers leave arrays alone. */
public final class Network {
  /** Keeps a depot's size well below {@link Step#PLENTY}. */
  private static final long MOST_TRANSFER_MINIMUMS = 1L << 50;

  /** A matrix of all pairs is worth its memory if it has no more cells for each listed arc. */
  static final int MOST_CELLS_PER_ARC = 8;

  /** As given, or with its plain lanes in a {@link LaneMatrix}. */
  public final Problem problem;

  /** Those that the places list. Only their sums are part of the network. */
  public final List<String> products;

  public final boolean hasChoices;

  public final Places places;
  public final Layout layout;
  public final Step step;
  public final Arcs arcs;
  public final RootArcs rootArcs;
  public final Previous previous;

  /**
   * What each sender has beyond its minimums; negative if the problem is infeasible. A node with
   * nothing is <i>spent</i>. It takes no part in the solve, and gets its price afterwards.
   */
  public final long[] stock;

  /** The same for what each receiver needs. */
  public final long[] need;

  /** Each depot's throughput, or more than can pass it if that is less. */
  public final long[] depotSize;

  /**
   * Validates a problem, all but the cells of its matrix; see {@link ScaledCosts}.
   *
   * @throws InvalidProblemException if it is invalid or past a limit
   */
  public Network(Problem given, Limits limits) {
    Dimensions size = Dimensions.of(given);
    limits.check(size);
    hasChoices = size.products() > 0;
    products = given.products();
    places = new Places(given, limits);
    problem = products.isEmpty() ? LaneMatrix.of(given, places) : given;
    Validation.check(problem, products, hasChoices, limits);
    Validation.checkShape(given);
    layout = new Layout(places.senders, places.receivers);
    step = StepSurvey.of(problem, !products.isEmpty());
    arcs = LaneReader.read(problem, products.size(), places, step);
    LaneReader.checkNoneIsRepeated(arcs, given.lanes());
    rootArcs = new RootArcs(problem, places, layout);
    previous = new Previous(problem, products, places, arcs, step);
    stock = new long[places.senders];
    need = new long[places.receivers];
    depotSize = new long[places.depots];
    countPlaces();
    shipMinimums();
  }

  /** The same places with other arcs and quantities. */
  private Network(Network base, Arcs arcs, long[] stock, long[] need) {
    problem = base.problem;
    products = base.products;
    hasChoices = base.hasChoices;
    places = base.places;
    layout = base.layout;
    step = base.step;
    rootArcs = base.rootArcs;
    previous = base.previous;
    depotSize = base.depotSize;
    this.arcs = arcs;
    this.stock = stock;
    this.need = need;
  }

  /**
   * Returns the network in which each receiver needs just its share, rounded up. The phantom has
   * {@code shortfall}, and can make up one step of each share that was rounded.
   */
  public Network rationed(long[] shares, BitSet rounded, long shortfall) {
    ArcList list = new ArcList(arcs.list, rounded.cardinality());
    rounded.stream().forEach(receiver -> list.add(places.phantom(), receiver, 0, 0, 1));
    long[] withPhantom = stock.clone();
    withPhantom[places.phantom()] = shortfall;
    Arcs extended = new Arcs(problem, places, arcs.cells, list);
    return new Network(this, extended, withPhantom, shares);
  }

  /**
   * Returns the network in which each lane of the previous plan is two arcs: a <i>kept</i> one up
   * to the previous quantity, and the lane itself for what goes beyond.
   */
  public Network split() {
    ArcList list = new ArcList(arcs.list, previous.arc.length);
    LongStream.Builder wholes = LongStream.builder();
    for (int load = 0; load < previous.arc.length; load++) {
      long lane = previous.arc[load];
      long kept = Math.min(previous.quantity[load] - arcs.minimum(lane), arcs.room(lane));
      if (lane != Arcs.NONE && previous.counts[load] && kept > 0) {
        list.add(arcs.tail(lane), arcs.head(lane), arcs.cost(lane), 0, kept);
        wholes.add(lane);
        if (arcs.room(lane) != Arcs.UNLIMITED) {
          list.room[(int) lane] -= kept;
        }
      }
    }
    Arcs split = new Arcs(problem, places, arcs.cells, list, wholes.build().toArray());
    return new Network(this, split, stock, need);
  }

  /** Returns the network in which an origin without minimums has no stock. */
  public Network withoutStock(int origin) {
    long[] rest = stock.clone();
    rest[origin] = 0;
    return new Network(this, arcs, rest, need);
  }

  /** Returns a lane's cost as given, by the names that users know it by. */
  public OptionalDouble givenCost(String from, String to, @Nullable String carrier) {
    int sender = places.senderOf(from);
    int receiver = places.receiverOf(to);
    long arc = sender < 0 || receiver < 0 ? Arcs.NONE : arcs.find(sender, receiver, carrier);
    boolean exists = arc != Arcs.NONE && !(arcs.isLane(arc) && isClosed((int) arc));
    return exists ? OptionalDouble.of(arcs.sign * arcs.cost(arc)) : OptionalDouble.empty();
  }

  /** Tells whether so many pairs have a listed arc that those are best priced as a matrix. */
  public boolean listsMostPairs() {
    return layout.pairs() <= (long) MOST_CELLS_PER_ARC * arcs.listed;
  }

  /** Returns each spoke's listed arcs. */
  public Grouping listedBySpoke() {
    return layout.hubsAreSenders ? arcs.byReceiver : arcs.bySender;
  }

  /** Returns each hub's listed arcs. */
  public Grouping listedByHub() {
    return layout.hubsAreSenders ? arcs.bySender : arcs.byReceiver;
  }

  /** Returns the index of an arc's hub. */
  public int hubOf(long arc) {
    return layout.hubsAreSenders ? arcs.tail(arc) : arcs.head(arc);
  }

  /** Returns the index of its spoke. */
  public int spokeOf(long arc) {
    return layout.hubsAreSenders ? arcs.head(arc) : arcs.tail(arc);
  }

  /** Returns the cell between a hub and a spoke. */
  public long cellAt(int hub, int spoke) {
    return Arcs.cell(layout.senderOf(hub, spoke), layout.receiverOf(hub, spoke));
  }

  /** Returns the stock or the need of the hubs, whichever they have. */
  public long[] ofHubs() {
    return layout.hubsAreSenders ? stock : need;
  }

  /** The same for the spokes. */
  public long[] ofSpokes() {
    return layout.hubsAreSenders ? need : stock;
  }

  /** Tells whether a receiver is a destination whose demand is firm. */
  public boolean isFirm(int receiver) {
    return rootArcs.tier[layout.ofReceiver(receiver)] == 1;
  }

  /** Tells whether a node is one end of a depot. Its root arc is then no real way for stock. */
  public boolean isDepot(int node) {
    int index = layout.indexOf(node);
    return layout.isSender(node) ? places.sendsAsDepot(index) : places.receivesAsDepot(index);
  }

  /** Tells whether a node other than the root is spent. */
  public boolean isSpent(int node) {
    return (layout.isSender(node) ? stock : need)[layout.indexOf(node)] == 0;
  }

  /** Tells whether any node is spent. */
  public boolean hasSpentNode() {
    return least(stock) == 0 || least(need) == 0;
  }

  /** Tells whether lane minimums exceed some supply, demand or throughput. */
  public boolean isInfeasible() {
    return least(stock) < 0 || least(need) < 0;
  }

  /** Tells whether an arc's ends and bounds let it carry more than its minimum. */
  public boolean isUsable(long arc) {
    return arcs.room(arc) > 0 && stock[arcs.tail(arc)] > 0 && need[arcs.head(arc)] > 0;
  }

  /** Tells whether a listed lane is none after all, since its cost is infinitely bad. */
  public boolean isClosed(int lane) {
    return arcs.room(lane) == 0
        && !Double.isFinite(
            LaneReader.costOf(
                arcs.lane(lane), arcs.cells, arcs.tail(lane), arcs.head(lane), products.size()));
  }

  /** Tells whether an arc that carries this much could carry more. An unused depot's cannot. */
  public boolean canTakeMore(long arc, long quantity) {
    return quantity < (arcs.isIdle(arc) ? depotSize[(int) (arc - arcs.idle(0))] : arcs.room(arc));
  }

  private static long least(long[] quantities) {
    long least = Long.MAX_VALUE;
    for (long quantity : quantities) {
      least = Math.min(least, quantity);
    }
    return least;
  }

  private void countPlaces() {
    long supply = 0;
    for (int origin = 0; origin < places.origins; origin++) {
      stock[origin] = step.count(problem.origins().get(origin).supply());
      supply = Math.min(Step.PLENTY, supply + stock[origin]);
    }
    long demand = 0;
    for (int destination = 0; destination < places.destinations; destination++) {
      need[destination] = step.count(problem.destinations().get(destination).demand());
      demand = Math.min(Step.PLENTY, demand + need[destination]);
    }
    long ample = Math.min(supply, demand) + transferMinimums() + 1;
    for (int depot = 0; depot < places.depots; depot++) {
      depotSize[depot] = Math.min(ample, step.count(problem.depots().get(depot).throughput()));
      stock[places.origins + depot] = depotSize[depot];
      need[places.destinations + depot] = depotSize[depot];
    }
  }

  /** Returns the minimums between depots, which can force stock round in a circle. */
  private long transferMinimums() {
    long sum = 0;
    for (int lane : arcs.withMinimum) {
      if (places.sendsAsDepot(arcs.tail(lane)) && places.receivesAsDepot(arcs.head(lane))) {
        sum += arcs.minimum(lane);
        if (sum > MOST_TRANSFER_MINIMUMS) {
          throw new InvalidProblemException(
              arcs.name(lane) + ": the minimums between depots add up to more than 15 digits");
        }
      }
    }
    return sum;
  }

  private void shipMinimums() {
    for (int lane : arcs.withMinimum) {
      // Stopping at −1 keeps many huge minimums from overflowing.
      stock[arcs.tail(lane)] = Math.max(-1, stock[arcs.tail(lane)] - arcs.minimum(lane));
      need[arcs.head(lane)] = Math.max(-1, need[arcs.head(lane)] - arcs.minimum(lane));
    }
  }
}
