package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.choices.design.Loads;
import io.waybill.choices.engine.Mip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A problem with choices as a mixed-integer program. Beside its {@link Flows} it has a binary for
 * each candidate, each possible single source and each lot, and an integer for each lane's trucks.
 *
 * <p>Every cost sits on a column of its own that is at least zero, surpluses and shortages too. So
 * a stand-in such as 1e32 can be cut down to a size that the engine takes, and the bound still
 * holds.
 */
final class Formulation {
  /** What the aim's magnitude is scaled to. */
  private static final double SCALED_MAGNITUDE = 1e6;

  private static final double MOST_COST = 1e4 * SCALED_MAGNITUDE;
  private static final double ANY = Double.POSITIVE_INFINITY;

  /**
   * A column that lets a lane carry this much for each of its units, and demands a lot if it is 1.
   */
  private record Gate(Way lane, int column, long steps, long lot) {}

  final Flows flows;

  /** What a unit of the engine's objective is: money, or steps of firm demand met, negated. */
  final double unit;

  private final Design design;
  private final Aim aim;
  private final long[] start;
  private final Mip.Builder mip = new Mip.Builder(MOST_COST);
  private final List<Gate> gates = new ArrayList<>();

  /** Takes the flows of a plan to start from, by lane and then by product. */
  Formulation(Design design, LaneBounds allowed, Aim aim, long[] start) {
    this.design = design;
    this.aim = aim;
    this.start = start;
    unit =
        (aim.isCost() ? aim.magnitude() : Math.max(SCALED_MAGNITUDE, (double) design.most))
            / SCALED_MAGNITUDE;
    flows = new Flows(design, allowed, aim, this::costOfStep, start, mip);
    addSenders();
    addProducts();
    addDestinations();
    design.lanes.forEach(this::addLane);
    addChanges();
  }

  Mip mip(boolean hasStart) {
    return mip.build(hasStart);
  }

  /** Returns the choices of a solution. */
  LaneBounds choicesIn(double[] solution) {
    LaneBounds bounds = new LaneBounds(design);
    for (Gate gate : gates) {
      long count = Math.round(solution[gate.column]);
      bounds.atMost(gate.lane, count * gate.steps);
      bounds.atLeast(gate.lane, count * gate.lot);
    }
    return bounds;
  }

  private double costOfStep(Way lane, int product) {
    if (aim.isCost()) {
      return money(
          (design.cost(lane, product) + design.senderCost(lane.from(), product)) * design.step);
    }
    return lane.to() < design.destinations && design.shortageCost(lane.to(), product) == null
        ? -1 / unit
        : 0;
  }

  private void addSenders() {
    int[] open = new int[design.senders];
    for (int sender = 0; sender < design.senders; sender++) {
      List<Way> lanes = design.from.get(sender);
      Double fixedCost = design.fixedCost(sender);
      double limit = engine(design.limit(sender));
      open[sender] =
          fixedCost == null
              ? Flows.NONE
              : mip.integer(money(fixedCost), 1, Long.signum(load(lanes)));
      lanes.forEach(flows::addLoad);
      if (design.surplusCost(sender) == 0) {
        mip.endRow(0, limit);
      } else {
        mip.term(leftOver(design.surplusCost(sender), design.limit(sender), load(lanes)), 1)
            .endRow(limit, limit);
      }
      if (fixedCost != null) {
        lanes.forEach(flows::addLoad);
        mip.term(open[sender], -limit).endRow(-ANY, 0);
        // The sum would do for whole choices, but each lane's own tie gives a far better bound.
        for (Way lane : lanes) {
          addGate(lane, open[sender], lane.capacity(), 0);
        }
      }
    }
    addCandidates(open);
  }

  /** No more than so many are open, and they must have room for the demand that is met. */
  private void addCandidates(int[] open) {
    Integer maxOpen = design.problem.maxOpen();
    if (maxOpen != null) {
      Arrays.stream(open)
          .filter(column -> column != Flows.NONE)
          .forEach(column -> mip.term(column, 1));
      mip.endRow(0, maxOpen);
    }
    double missing = engine(aim.met());
    for (int sender = 0; sender < design.senders; sender++) {
      if (design.from.get(sender).stream().anyMatch(lane -> lane.to() < design.destinations)) {
        if (open[sender] == Flows.NONE) {
          missing -= engine(design.limit(sender));
        } else {
          mip.term(open[sender], engine(design.limit(sender)));
        }
      }
    }
    mip.endRow(missing, ANY);
  }

  /** An origin ships no more of a product than it has, and a depot what it takes in. */
  private void addProducts() {
    for (int product = 0; product < design.products; product++) {
      for (int sender = 0; sender < design.senders; sender++) {
        addFlows(design.from.get(sender), product, 1);
        if (sender < design.origins) {
          mip.endRow(0, engine(design.stock(sender, product)));
        } else {
          addFlows(design.into.get(design.receiverOfDepot(sender)), product, -1);
          mip.endRow(0, 0);
        }
      }
    }
  }

  private void addDestinations() {
    for (int to = 0; to < design.destinations; to++) {
      List<Way> lanes = design.into.get(to);
      if (flows.isAssigned(to)) {
        addAssignment(lanes);
        continue;
      }
      for (int product = 0; product < design.products; product++) {
        addDemand(to, product);
      }
      if (design.isSingle(to)) {
        addSources(lanes);
      }
    }
    for (int at = 0; !aim.meetsAll() && at < design.destinations * design.products; at++) {
      if (design.shortageCost(at / design.products, at % design.products) == null) {
        addFlows(design.into.get(at / design.products), at % design.products, 1);
      }
    }
    mip.endRow(aim.meetsAll() ? 0 : engine(aim.met()), ANY);
  }

  private void addAssignment(List<Way> lanes) {
    for (Way lane : lanes) {
      int column = flows.anyColumn(lane);
      gates.add(new Gate(lane, column == Flows.NONE ? Mip.ZERO : column, lane.capacity(), 0));
      if (column != Flows.NONE) {
        mip.term(column, 1);
      }
    }
    mip.endRow(1, 1);
  }

  private void addDemand(int to, int product) {
    long demand = design.demand(to, product);
    Double shortageCost = design.shortageCost(to, product);
    if (demand > 0) {
      addFlows(design.into.get(to), product, 1);
      if (shortageCost != null) {
        long met =
            design.into.get(to).stream()
                .mapToLong(lane -> start[lane.number() * design.products + product])
                .sum();
        mip.term(leftOver(shortageCost, demand, met), 1);
      }
      mip.endRow(shortageCost != null || aim.meetsAll() ? engine(demand) : 0, engine(demand));
    }
  }

  private void addSources(List<Way> lanes) {
    List<Integer> sources = new ArrayList<>();
    for (List<Way> pair :
        lanes.stream()
            .collect(Collectors.groupingBy(Way::from, TreeMap::new, Collectors.toList()))
            .values()) {
      int source = mip.integer(0, 1, Long.signum(load(pair)));
      pair.forEach(lane -> addGate(lane, source, lane.capacity(), 0));
      sources.add(source);
    }
    sources.forEach(source -> mip.term(source, 1));
    mip.endRow(0, 1);
  }

  private void addLane(Way lane) {
    long load = load(List.of(lane));
    if (lane.minimum() > 0
        || lane.capacity() < Math.min(design.limit(lane.from()), design.need(lane.to()))) {
      flows.addLoad(lane);
      mip.endRow(engine(lane.minimum()), engine(Math.max(lane.minimum(), lane.capacity())));
    }
    if (lane.truckCost() > 0) {
      double size = (double) lane.truckSize();
      int trucks =
          mip.integer(
              money(lane.truckCost()),
              Math.ceil((double) lane.capacity() / size),
              Math.ceil((double) load / size));
      addGate(lane, trucks, lane.truckSize(), 0);
    }
    if (lane.lot() > 0 && lane.capacity() > 0) {
      int inUse = mip.integer(0, 1, Long.signum(load));
      addGate(lane, inUse, lane.capacity(), lane.lot());
      flows.addLoad(lane);
      mip.term(inUse, -engine(lane.lot())).endRow(0, ANY);
    }
  }

  private void addChanges() {
    long[] kept = new Loads(design).kept();
    for (int at = 0; at < kept.length; at++) {
      if (kept[at] > 0) {
        flows.add(design.lanes.get(at / design.products), at % design.products, 1);
        mip.term(leftOver(design.problem.changeCost(), kept[at], start[at]), 1)
            .endRow(engine(kept[at]), ANY);
      }
    }
  }

  private void addGate(Way lane, int column, long steps, long lot) {
    gates.add(new Gate(lane, column, steps, lot));
    if (flows.anyColumn(lane) != Flows.NONE) {
      flows.addLoad(lane);
      mip.term(column, -engine(steps)).endRow(-ANY, 0);
    }
  }

  private void addFlows(List<Way> lanes, int product, double sign) {
    lanes.forEach(lane -> flows.add(lane, product, sign));
  }

  /** Adds a column for what is left of a quantity, of which the start uses some. */
  private int leftOver(double unitCost, long steps, long used) {
    return mip.continuous(
        money(unitCost * design.step * flows.grain),
        engine(steps),
        engine(Math.max(0, steps - used)));
  }

  /** Returns what some lanes carry in the start. */
  private long load(List<Way> lanes) {
    return lanes.stream()
        .flatMapToLong(
            lane ->
                Arrays.stream(
                    start, lane.number() * design.products, (lane.number() + 1) * design.products))
        .sum();
  }

  private double money(double amount) {
    return aim.isCost() ? amount / unit : 0;
  }

  private double engine(long steps) {
    return (double) steps / flows.grain;
  }
}
