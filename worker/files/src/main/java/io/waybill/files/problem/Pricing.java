package io.waybill.files.problem;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Leg;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says which entries of the book are lanes, and what a unit costs on each. */
final class Pricing {
  private final Contents contents;
  private final LaneBook book;
  private final Tariffs tariffs;
  private final double base;
  private final boolean chargesAreAll;

  Pricing(Contents contents, LaneBook book, Tariffs tariffs, Settings settings) {
    this.contents = contents;
    this.book = book;
    this.tariffs = tariffs;
    this.base = Numbers.or(settings.number(Role.BASE), 0);
    this.chargesAreAll = tariffs.isEmpty() && !contents.has(Role.COST, Role.PROFIT);
    IntStream.range(0, book.size())
        .filter(lane -> hasPrice(lane) || goesByDistance(lane))
        .forEach(this::link);
    book.closed.stream().forEach(lane -> book.to(lane).hasClosedLaneIn = true);
  }

  /** Tells whether the tables give a lane a price of its own. */
  boolean hasPrice(int lane) {
    return book.has(lane, Role.COST)
        || book.has(lane, Role.TRUCK_COST)
        || book.has(lane, Role.PER_KM)
        || (chargesAreAll && book.has(lane, Role.FIXED_CHARGE))
        || book.productCosts(lane).values().stream().anyMatch(cost -> !cost.isNaN());
  }

  /**
   * Tells whether tariffs price a lane by its road distance. A table of all distances, which has a
   * diagonal, makes no lane from a store or to a plant; nor do tariffs that name their legs.
   */
  boolean goesByDistance(int lane) {
    if (tariffs.isEmpty()
        || hasPrice(lane)
        || book.closed.get(lane)
        || Double.isNaN(book.km(lane))) {
      return false;
    }
    Site from = book.from(lane);
    boolean isOffLegs = isOnly(from, Kind::receives) || isOnly(book.to(lane), Kind::sends);
    return !(isOffLegs && (tariffs.namesLegs() || book.has(book.plain(from, from), Role.DISTANCE)));
  }

  /** Returns the cost of a unit, or NaN if the lane has none. */
  double cost(int lane) {
    if (!book.has(lane, Role.PER_KM)) {
      return goesByDistance(lane)
          ? tariffs.price(leg(lane), book.km(lane))
          : book.get(lane, Role.COST);
    }
    if (book.has(lane, Role.COST) || Double.isNaN(book.km(lane))) {
      throw book.error(
          lane,
          "has a rate per km and "
              + (book.has(lane, Role.COST)
                  ? "a cost; head that Base rate if they add up"
                  : "no distance"));
    }
    return new DistanceRate(
            book.get(lane, Role.PER_KM), Numbers.or(book.get(lane, Role.BASE), base))
        .price(book.km(lane));
  }

  Leg leg(int lane) {
    return DistanceRate.leg(book.from(lane).isDepot, book.to(lane).isDepot);
  }

  /**
   * Returns the legs that tariffs price from coordinates. Of the legs for which the tables have no
   * distances, these are any that the tariffs name, and the usual ones that have no costs.
   */
  Set<Leg> legsByCoordinates(boolean byCoordinates, boolean hasDepots, Doubts doubts) {
    Set<Leg> priced = legs(this::hasPrice);
    Set<Leg> byRoad = legs(this::goesByDistance);
    Set<Leg> legs = EnumSet.noneOf(Leg.class);
    legs.addAll(DistanceRate.usualLegs(hasDepots, priced));
    legs.removeAll(priced);
    Stream.of(Leg.values()).filter(tariffs::names).forEach(legs::add);
    legs.removeIf(leg -> !byCoordinates || byRoad.contains(leg) || tariffs.of(leg).isEmpty());
    if (!tariffs.isEmpty() && legs.isEmpty() && byRoad.isEmpty() && !contents.lanes.isEmpty()) {
      doubts.offer(
          contents.lanes.get(0).values(),
          "gives the lanes costs of their own, so the rate per km prices nothing",
          Role.DISTANCE);
    }
    return legs;
  }

  /** Distances beside costs have no bearing, unless they are all that a table's lanes have. */
  void checkDistances(Doubts doubts) {
    BitSet priced = new BitSet();
    IntStream.range(0, book.size())
        .filter(this::hasPrice)
        .flatMap(lane -> IntStream.of(lane, book.plain(book.from(lane), book.to(lane))))
        .filter(lane -> lane >= 0)
        .forEach(priced::set);
    for (Series series : contents.lanes) {
      if (series.role() == Role.DISTANCE
          && tariffs.isEmpty()
          && IntStream.of(book.entriesOf(series)).noneMatch(priced::get)) {
        doubts.offer(
            series.values(), "has lanes with distances and no costs; give their rate by --per-km");
      }
    }
  }

  private Set<Leg> legs(IntPredicate wanted) {
    return IntStream.range(0, book.size()).filter(wanted).mapToObj(this::leg).collect(toSet());
  }

  private static boolean isOnly(Site site, Predicate<Kind> kind) {
    return !site.listedAs.isEmpty() && site.listedAs.stream().allMatch(kind);
  }

  private void link(int lane) {
    Site from = book.from(lane);
    Site to = book.to(lane);
    from.isLeft |= from != to;
    to.isEntered |= from != to;
    from.hasLaneToItself |= from == to;
    from.paysToItself |= from == to && Numbers.or(book.get(lane, Role.COST), book.km(lane)) != 0;
  }
}
