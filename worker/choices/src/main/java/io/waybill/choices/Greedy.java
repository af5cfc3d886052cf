package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A plan in one pass, for when there is no time for a linear solve. Destinations take their turns,
 * the largest first, and each draws on the cheapest paths that still have room. It knows nothing of
 * fixed costs and lane minimums, and leaves the lanes with lots alone.
 */
final class Greedy {
  private static final int ANY = -1;

  /** Keeps the work in proportion where depots feed each other. */
  private static final int MOST_DEPOTS_ON_A_PATH = 3;

  private final Design design;
  private final PathBound paths;
  private final long[] flows;
  private final long[] carried;
  private final long[] sent;
  private final long[] sentOfProduct;

  /** By depot's sender and then by product, whether it has failed to get what it asked for. */
  private final boolean[] isDry;

  private int mayOpen;

  Greedy(Design design, PathBound paths) {
    this.design = design;
    this.paths = paths;
    flows = new long[design.lanes.size() * design.products];
    carried = new long[design.lanes.size()];
    sent = new long[design.senders];
    sentOfProduct = new long[design.senders * design.products];
    isDry = new boolean[sentOfProduct.length];
    mayOpen = Objects.requireNonNullElse(design.problem.maxOpen(), design.senders);
  }

  /** Returns the flows, by lane and then by product. */
  long[] flows() {
    IntStream.range(0, design.destinations)
        .boxed()
        .sorted(Comparator.comparingLong(to -> -design.need(to)))
        .forEach(this::serve);
    return flows;
  }

  private void serve(int to) {
    int source = ANY;
    for (int product = 0; product < design.products; product++) {
      Double shortageCost = design.shortageCost(to, product);
      long wanted = design.demand(to, product);
      List<Way> lanes = cheapestFirst(to, product);
      if (design.isSingle(to) && source == ANY && wanted > 0) {
        source =
            lanes.stream()
                .filter(lane -> room(lane) >= design.need(to))
                .findFirst()
                .or(() -> lanes.stream().findFirst())
                .map(Way::from)
                .orElse(ANY);
      }
      for (Way lane : lanes) {
        boolean pays = shortageCost == null || paths.through(lane, product) < shortageCost;
        if (wanted > 0 && pays && (source == ANY || source == lane.from())) {
          wanted -= draw(lane, product, wanted, 0);
        }
      }
    }
  }

  /** Brings up to a quantity to the end of a lane, and returns what came. */
  private long draw(Way lane, int product, long wanted, int depots) {
    int from = lane.from();
    int at = from * design.products + product;
    long most = Math.min(wanted, room(lane));
    if (most == 0 || isDry[at]) {
      return 0;
    }
    // What is asked for counts as sent until the answer comes, so a cycle cannot overfill a depot.
    book(lane, most);
    long got = 0;
    if (from < design.origins) {
      got = Math.min(most, design.stock(from, product) - sentOfProduct[at]);
    } else if (depots < MOST_DEPOTS_ON_A_PATH) {
      for (Way inbound : cheapestFirst(design.receiverOfDepot(from), product)) {
        got += draw(inbound, product, most - got, depots + 1);
      }
      isDry[at] = got < most;
    }
    book(lane, got - most);
    sentOfProduct[at] += got;
    flows[lane.number() * design.products + product] += got;
    return got;
  }

  private void book(Way lane, long steps) {
    long before = sent[lane.from()];
    sent[lane.from()] += steps;
    carried[lane.number()] += steps;
    if (design.fixedCost(lane.from()) != null) {
      mayOpen += Long.signum(before) - Long.signum(before + steps);
    }
  }

  private long room(Way lane) {
    int from = lane.from();
    boolean isShut = mayOpen == 0 && sent[from] == 0 && design.fixedCost(from) != null;
    return isShut
        ? 0
        : Math.min(lane.capacity() - carried[lane.number()], design.limit(from) - sent[from]);
  }

  private List<Way> cheapestFirst(int to, int product) {
    record Priced(Way lane, double cost) {}
    return design.into.get(to).stream()
        .filter(lane -> lane.lot() == 0 && room(lane) > 0 && design.carries(lane, product))
        .map(lane -> new Priced(lane, paths.through(lane, product)))
        .sorted(Comparator.comparingDouble(Priced::cost))
        .map(Priced::lane)
        .toList();
  }
}
