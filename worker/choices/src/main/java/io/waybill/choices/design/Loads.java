package io.waybill.choices.design;

import io.waybill.choices.design.Design.Way;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.model.Load;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a plan's loads, which have names, into a design's flows, and back. */
public final class Loads {
  private final Design design;
  private final Network network;
  private final int products;

  /** Reads a design. */
  public Loads(Design design) {
    this.design = design;
    network = design.network;
    products = design.products;
  }

  /** Returns, by lane and then by product, what the previous plan has where leaving it costs. */
  public long[] kept() {
    long[] kept = new long[design.lanes.size() * products];
    for (int index = 0;
        design.problem.changeCost() > 0 && index < design.problem.previous().size();
        index++) {
      Load load = design.problem.previous().get(index);
      long stays = kept(index);
      if (stays > 0) {
        kept[laneOf(load).number() * products + productOf(load)] = stays;
      }
    }
    return kept;
  }

  /** Returns some loads of a plan by lane, and then by product. */
  public long[] flowsOf(List<Load> loads) {
    long[] flows = new long[design.lanes.size() * products];
    loads.stream()
        .filter(load -> load.quantity() > 0)
        .forEach(
            load ->
                flows[laneOf(load).number() * products + productOf(load)] =
                    design.count(load.quantity()));
    return flows;
  }

  /** Undoes that. */
  public List<Load> of(long[] flows) {
    List<Load> loads = new ArrayList<>();
    for (int at = 0; at < flows.length; at++) {
      if (flows[at] > 0) {
        loads.add(load(design.lanes.get(at / products), at % products, flows[at]));
      }
    }
    return loads;
  }

  /** Returns as much of a previous load as counts and could stay. */
  long kept(int index) {
    Way lane = network.previous.counts[index] ? wayOf(network.previous.arc[index]) : null;
    boolean canStay =
        lane != null && design.carries(lane, productOf(design.problem.previous().get(index)));
    return lane != null && canStay
        ? Math.min(lane.capacity(), network.previous.quantity[index])
        : 0;
  }

  private Load load(Way lane, int product, long steps) {
    return new Load(
        network.places.senderName(lane.from()),
        network.places.receiverName(lane.to()),
        network.arcs.carrier(lane.arc()),
        design.goods.name(product),
        design.quantity(steps));
  }

  private Way laneOf(Load load) {
    Places places = network.places;
    return Objects.requireNonNull(
        wayOf(
            network.arcs.find(
                places.senderOf(load.origin()),
                places.receiverOf(load.destination()),
                load.carrier())));
  }

  private int productOf(Load load) {
    return design.goods.numberOf(load.product());
  }

  private @Nullable Way wayOf(long arc) {
    return arc == Arcs.NONE
        ? null
        : design.into.get(network.arcs.head(arc)).stream()
            .filter(way -> way.arc() == arc)
            .findFirst()
            .orElse(null);
  }
}
