package io.waybill.files.problem;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.THROUGHPUT;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Role;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.InvalidProblemException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what each place is. An origin and a destination may share a name, and then nothing passes
 * from one to the other; a depot is a place that lanes enter and leave with nothing of its own. A
 * place that has something of its own and passes goods on is both, joined by a free lane.
 */
final class Sides {
  private final PlaceBook places;
  private final LaneBook lanes;
  private final BitSet left = new BitSet();
  private final BitSet entered = new BitSet();
  private final BitSet looped = new BitSet();
  private final BitSet paysToItself = new BitSet();
  private final BitSet depots = new BitSet();

  Sides(PlaceBook places, LaneBook lanes, boolean byTariff) {
    this.places = places;
    this.lanes = lanes;
    LaneIndex index = lanes.index();
    for (int lane = 0; lane < index.size(); lane++) {
      int from = index.from(lane);
      if (lanes.isPriced(lane) && from == index.to(lane)) {
        looped.set(from);
        paysToItself.set(
            from, lanes.facts().get(COST, lane, lanes.facts().get(DISTANCE, lane)) != 0);
      } else if (lanes.isPriced(lane)) {
        left.set(from);
        entered.set(index.to(lane));
      }
    }
    boolean twoSided = all().anyMatch(p -> hasBoth(p) || (paysToItself.get(p) && hasOwn(p)));
    all().filter(p -> !hasOwn(p) && isPlainDepot(p, twoSided, byTariff)).forEach(depots::set);
    boolean hasDepots = !depots.isEmpty();
    all()
        .filter(
            p -> hasOwn(p) && (relays(p, twoSided, hasDepots) || places.facts().has(THROUGHPUT, p)))
        .forEach(depots::set);
  }

  boolean isDepot(int place) {
    return depots.get(place);
  }

  /** Tells whether the place is an origin, for SUPPLY, or a destination, for DEMAND. */
  boolean isOn(Role side, int place) {
    double quantity = places.facts().get(side, place);
    if (isDepot(place)) {
      return quantity > 0;
    }
    if (places.isJoint(place)) {
      return quantity > 0
          || (isListed(place)
              && (looped.get(place) || (side == SUPPLY ? left : entered).get(place))
              && (hasOwn(place) || !Double.isNaN(quantity)));
    }
    return !Double.isNaN(quantity);
  }

  /** Returns the places of one side, in the order of their tables. */
  Stream<Integer> of(Role side) {
    return Stream.concat(
            places.listed(side).keySet().stream(), all().filter(places::isJoint).boxed())
        .distinct()
        .filter(place -> isOn(side, place));
  }

  IntStream depots() {
    return depots.stream();
  }

  boolean hasOwn(int place) {
    return places.facts().get(SUPPLY, place) > 0 || places.facts().get(DEMAND, place) > 0;
  }

  /** Returns the name by which lanes leave a place, for SUPPLY, or enter it, for DEMAND. */
  String end(Role side, int place) {
    if (isDepot(place)) {
      return hasOwn(place) ? Depot.nameAt(places.name(place).text()) : places.name(place).text();
    }
    return name(side, place);
  }

  String name(Role side, int place) {
    return places.listed(side).getOrDefault(place, places.name(place)).text();
  }

  /** Refuses the first place that lacks a quantity, and the first lane with an end that is none. */
  void check() {
    for (Role side : List.of(SUPPLY, DEMAND)) {
      for (int place : places.listed(side).keySet()) {
        boolean needed = (side == SUPPLY ? left : entered).get(place) || !isListed(place);
        if (needed
            && !isDepot(place)
            && !isOn(side, place)
            && !(places.isJoint(place) && !left.get(place) && !entered.get(place))) {
          Cell blank = places.facts().find(side, place, cell -> true).orElseThrow().cell();
          throw Numbers.notANumber(
              blank, "the " + side.option() + " of " + Text.quoted(name(side, place)), "");
        }
      }
    }
    LaneIndex index = lanes.index();
    for (int lane = 0; lane < index.size(); lane++) {
      if (lanes.isPriced(lane)
          || lanes.facts().has(MINIMUM, lane)
          || lanes.facts().has(MAXIMUM, lane)) {
        checkEnd(SUPPLY, index.from(lane), lane);
        checkEnd(DEMAND, index.to(lane), lane);
      }
    }
  }

  private void checkEnd(Role side, int place, int lane) {
    boolean idle =
        !lanes.isPriced(lane)
            && lanes.facts().get(MINIMUM, lane, 0) == 0
            && lanes.facts().get(MAXIMUM, lane, 0) == 0
            && isListed(place);
    if (!isDepot(place) && !isOn(side, place) && !idle) {
      Facts.Statement source = lanes.source(lane);
      Cell name = side == SUPPLY ? source.from() : source.series().keys().to(source.position());
      throw stranger(name, side);
    }
  }

  InvalidProblemException stranger(Cell name, Role side) {
    return name.error(
        "%s is not among the %s, which are %s"
            .formatted(
                name.quoted(),
                side == SUPPLY ? "origins" : "destinations",
                Text.some(of(side).map(place -> name(side, place)).toList())));
  }

  /** Origin 2 and destination 2 may both happen to have nothing, and still be two places. */
  private boolean isPlainDepot(int place, boolean twoSided, boolean byTariff) {
    if (places.isListedDepot(place)
        && (byTariff || places.facts().has(THROUGHPUT, place))
        && !isListed(place)) {
      return true;
    }
    boolean onBothSides =
        places.facts().has(SUPPLY, place)
            && places.facts().has(DEMAND, place)
            && !places.isJoint(place);
    boolean namesake =
        onBothSides
            && (paysToItself.get(place)
                || (twoSided
                    && (looped.get(place)
                        || places.name(place).text().length() < 3
                        || places.name(place).isNumber())));
    return left.get(place) && entered.get(place) && !namesake;
  }

  /** Tells whether goods pass through a place that has a supply or a demand. */
  private boolean relays(int place, boolean twoSided, boolean hasDepots) {
    if (!left.get(place) || !entered.get(place) || hasBoth(place)) {
      return false;
    }
    boolean onBothSides = places.facts().has(SUPPLY, place) && places.facts().has(DEMAND, place);
    if (!onBothSides) {
      return true;
    }
    // A full table of distances has a diagonal, and lanes into places that need nothing.
    return !paysToItself.get(place)
        && (places.isJoint(place) || !twoSided)
        && (!looped.get(place) || hasDepots);
  }

  private boolean hasBoth(int place) {
    return !places.isJoint(place)
        && places.facts().get(SUPPLY, place) > 0
        && places.facts().get(DEMAND, place) > 0;
  }

  private boolean isListed(int place) {
    return places.facts().has(SUPPLY, place) || places.facts().has(DEMAND, place);
  }

  private IntStream all() {
    return IntStream.range(0, places.size());
  }
}
