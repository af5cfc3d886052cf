package io.waybill.files.problem;

import io.waybill.files.words.Role;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the problem's lanes of the book's entries. */
final class LaneMaker {
  private final LaneBook book;
  private final Pricing pricing;
  private final Products products;
  private final Settings settings;
  private final boolean maximize;

  /** The entries without a carrier or a price, whose terms a carrier's lane has taken. */
  private final BitSet lent = new BitSet();

  LaneMaker(
      LaneBook book, Pricing pricing, Products products, Settings settings, boolean maximize) {
    this.book = book;
    this.pricing = pricing;
    this.products = products;
    this.settings = settings;
    this.maximize = maximize;
  }

  /**
   * Returns the lane of an entry between two named places, or null if the entry is none.
   *
   * @param amends whether a tariff prices the pair, so that the lane needs no cost of its own
   */
  @Nullable Lane make(int entry, String from, String to, boolean amends) {
    double cost = pricing.cost(entry);
    boolean isPriced = !Double.isNaN(cost) || pricing.hasPrice(entry);
    if (!isPriced && amends && book.closed.get(entry)) {
      return book.carrier(entry) == null ? Lane.of(from, to, 0).withCapacity(0) : null;
    }
    if (!isPriced && !(amends && book.listed.get(entry))) {
      return null;
    }
    ToDoubleFunction<Role> term = terms(entry, amends);
    double handling = Numbers.or(term.applyAsDouble(Role.HANDLING_COST), 0) * (maximize ? -1 : 1);
    double charge = Numbers.or(term.applyAsDouble(Role.FIXED_CHARGE), 0);
    boolean hasTrucks = book.has(entry, Role.TRUCK_COST);
    double size = hasTrucks ? term.applyAsDouble(Role.TRUCK_SIZE) : Lane.UNLIMITED;
    if (!(size > 0) || (hasTrucks && charge != 0)) {
      throw book.error(entry, "has a cost per truck, so it needs a truck size and no fixed charge");
    }
    if (Double.isNaN(cost) && amends && handling != 0) {
      throw book.error(entry, "needs a cost of its own, to which its handling cost can be added");
    }
    return new Lane(
        from,
        to,
        Double.isNaN(cost) && amends ? Problem.NO_COST : Numbers.sum(cost, handling),
        Numbers.or(term.applyAsDouble(Role.MINIMUM), 0),
        Numbers.or(term.applyAsDouble(Role.MAXIMUM), Lane.UNLIMITED),
        book.carrier(entry),
        hasTrucks ? book.get(entry, Role.TRUCK_COST) : charge,
        size,
        Numbers.or(term.applyAsDouble(Role.MINIMUM_LOT), 0),
        productCosts(entry, handling, Double.isNaN(cost) && !amends && !hasTrucks));
  }

  /**
   * Refuses an entry that is no lane, if it has a minimum, or terms under names that may be slips.
   */
  void checkUnused(int entry) {
    Site from = book.from(entry);
    Site to = book.to(entry);
    boolean hasTerms =
        Stream.of(Role.MAXIMUM, Role.MINIMUM_LOT, Role.FIXED_CHARGE, Role.HANDLING_COST)
            .anyMatch(role -> book.has(entry, role));
    boolean isKnown =
        book.closed.get(entry) || pricing.hasPrice(entry) || pricing.goesByDistance(entry);
    boolean isSlip = book.carrier(entry) != null || (from != to && !from.canReach(to));
    if (!lent.get(entry)
        && (book.get(entry, Role.MINIMUM) > 0 || (hasTerms && isSlip && !isKnown))) {
      throw book.error(entry, "has no cost, or names no such place");
    }
  }

  /** A lane's terms are its own, or those of a table without carriers, or else the settings. */
  private ToDoubleFunction<Role> terms(int entry, boolean amends) {
    int plain =
        book.carrier(entry) == null || amends ? -1 : book.plain(book.from(entry), book.to(entry));
    int pair = plain < 0 || pricing.hasPrice(plain) || pricing.goesByDistance(plain) ? -1 : plain;
    if (pair >= 0
        && lent.get(pair)
        && (book.has(pair, Role.MINIMUM) || book.has(pair, Role.MAXIMUM))) {
      throw book.error(pair, "has several carriers; name the one that this is for");
    }
    if (pair >= 0) {
      lent.set(pair);
    }
    return role ->
        Numbers.or(book.get(entry, role), Numbers.or(book.get(pair, role), settings.number(role)));
  }

  /** Where only products have costs on a lane, the others are barred from it. */
  private List<Lane.Product> productCosts(int entry, double handling, boolean barsOthers) {
    Map<String, Double> costs = book.productCosts(entry);
    List<Lane.Product> own = new ArrayList<>();
    for (String key : barsOthers && !costs.isEmpty() ? products.names.keySet() : costs.keySet()) {
      double cost = costs.getOrDefault(key, Double.NaN);
      own.add(
          new Lane.Product(
              products.name(key),
              Double.isNaN(cost) ? Problem.NO_COST : Numbers.sum(cost, handling)));
    }
    return List.copyOf(own);
  }
}
