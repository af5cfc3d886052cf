package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.choices.engine.Mip;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The flows of a {@link Formulation}. Each lane has a column for each product that it carries. Only
 * a destination that must get all its demand by one lane has none: a binary for each lane stands
 * for its flows there.
 */
final class Flows {
  static final int NONE = -1;

  /** The steps in a unit of the engine's quantities, which keeps those moderate. */
  final double grain;

  private final Design design;
  private final Mip.Builder mip;

  /** By lane and then by product. */
  private final int[] columns;

  /** By receiver, whether binaries stand for its flows. */
  private final boolean[] isAssigned;

  /** The cost of one step of a product on a lane, as the engine is to count it. */
  interface Costs {
    double of(Way lane, int product);
  }

  /** Adds the columns, with their values in a plan to start from. */
  Flows(Design design, LaneBounds allowed, Aim aim, Costs costs, long[] start, Mip.Builder mip) {
    this.design = design;
    this.mip = mip;
    boolean isWhole = aim.isStrict() && design.products > 1 && design.most < 1e9;
    grain = isWhole ? 1 : Math.max(1, (double) design.most / 1e6);
    isAssigned = new boolean[design.receivers];
    for (int to = 0; aim.meetsAll() && to < design.destinations; to++) {
      isAssigned[to] = takesOneWholeLane(to);
    }
    columns = new int[start.length];
    Arrays.fill(columns, NONE);
    for (Way lane : design.lanes) {
      if (allowed.upper[lane.number()] == 0) {
        continue;
      }
      if (isAssigned[lane.to()]) {
        addBinary(lane, costs, start);
      } else {
        addColumns(lane, costs, start, isWhole);
      }
    }
  }

  /** Tells whether binaries stand for a receiver's flows. */
  boolean isAssigned(int receiver) {
    return isAssigned[receiver];
  }

  /** Returns the column of any of a lane's flows, or {@link #NONE} if it can carry nothing. */
  int anyColumn(Way lane) {
    return Arrays.stream(
            columns, lane.number() * design.products, (lane.number() + 1) * design.products)
        .max()
        .orElse(NONE);
  }

  /** Adds a product's flow on a lane to the row in the making. */
  void add(Way lane, int product, double sign) {
    int column = columns[lane.number() * design.products + product];
    if (column != NONE) {
      mip.term(column, sign * stepsPerUnit(lane, product) / grain);
    }
  }

  /** Adds all that a lane carries. */
  void addLoad(Way lane) {
    if (!isAssigned[lane.to()]) {
      IntStream.range(0, design.products).forEach(product -> add(lane, product, 1));
    } else if (anyColumn(lane) != NONE) {
      mip.term(anyColumn(lane), (double) design.need(lane.to()) / grain);
    }
  }

  /** Returns a solution's flows in steps, by lane and then by product. */
  double[] in(double[] solution) {
    double[] flows = new double[columns.length];
    for (int at = 0; at < flows.length; at++) {
      Way lane = design.lanes.get(at / design.products);
      double value = columns[at] == NONE ? 0 : Math.max(0, solution[columns[at]]);
      flows[at] =
          (isAssigned[lane.to()] ? Math.rint(value) : value)
              * stepsPerUnit(lane, at % design.products);
    }
    return flows;
  }

  private double stepsPerUnit(Way lane, int product) {
    return isAssigned[lane.to()] ? (double) design.demand(lane.to(), product) : grain;
  }

  private boolean takesOneWholeLane(int to) {
    List<Way> lanes = design.into.get(to);
    return design.isSingle(to)
        && design.need(to) > 0
        && wanted(to).allMatch(product -> design.shortageCost(to, product) == null)
        && lanes.stream().mapToInt(Way::from).distinct().count() == lanes.size();
  }

  private void addBinary(Way lane, Costs costs, long[] start) {
    int first = lane.number() * design.products;
    if (lane.capacity() == design.need(lane.to())
        && wanted(lane.to()).allMatch(product -> design.carries(lane, product))) {
      double cost =
          wanted(lane.to())
              .mapToDouble(product -> costs.of(lane, product) * stepsPerUnit(lane, product))
              .sum();
      int column =
          mip.integer(
              cost, 1, wanted(lane.to()).anyMatch(product -> start[first + product] > 0) ? 1 : 0);
      wanted(lane.to()).forEach(product -> columns[first + product] = column);
    }
  }

  private void addColumns(Way lane, Costs costs, long[] start, boolean isWhole) {
    for (int product = 0; product < design.products; product++) {
      if (design.carries(lane, product)) {
        int at = lane.number() * design.products + product;
        double cost = costs.of(lane, product) * grain;
        double most = (double) lane.capacity() / grain;
        double value = (double) start[at] / grain;
        columns[at] = isWhole ? mip.integer(cost, most, value) : mip.continuous(cost, most, value);
      }
    }
  }

  private IntStream wanted(int to) {
    return IntStream.range(0, design.products).filter(product -> design.demand(to, product) > 0);
  }
}
