package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.choices.design.Loads;
import io.waybill.solver.model.Load;
import java.util.BitSet;
import java.util.List;

/**
 * What is left for the engine to search.
 *
 * @param lanes bounds that close the lanes which are ruled out
 * @param bound one on every plan that uses such a lane
 */
record Remains(LaneBounds lanes, double bound) {
  static Remains all(Design design) {
    return new Remains(new LaneBounds(design), Double.POSITIVE_INFINITY);
  }

  /** Keeps the lanes to depots, those of a plan, and by sender those to some destinations. */
  static Remains of(Design design, BitSet[] possible, List<Load> plan, double bound) {
    LaneBounds lanes = new LaneBounds(design);
    long[] flows = new Loads(design).flowsOf(plan);
    for (Way lane : design.lanes) {
      boolean stays = lane.to() >= design.destinations || possible[lane.from()].get(lane.to());
      for (int product = 0; product < design.products; product++) {
        stays |= flows[lane.number() * design.products + product] > 0;
      }
      if (!stays) {
        lanes.atMost(lane, 0);
      }
    }
    return new Remains(lanes, bound);
  }
}
