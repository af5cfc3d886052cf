package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.problem.Site.Fact;
import io.waybill.files.problem.Site.Topic;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Enters the figures of places at their sites. The lanes show what a bare quantity is. */
final class PlaceBook {
  /** What stands in for a quantity without a limit. */
  static final double UNLIMITED = 1e30;

  private static final Set<String> NO_LIMIT =
      Set.of("INF", "INFINITY", "UNLIMITED", "NO LIMIT", "∞");

  /** The sites in the order in which their supplies, and their demands, stand in the tables. */
  final Set<Site> senders = new LinkedHashSet<>();

  final Set<Site> receivers = new LinkedHashSet<>();

  private final Sites sites;
  private final Numbers numbers;
  private final Products products;
  private final Doubts doubts;

  PlaceBook(Sites sites, Numbers numbers, Products products, Doubts doubts) {
    this.sites = sites;
    this.numbers = numbers;
    this.products = products;
    this.doubts = doubts;
  }

  void enter(Series series) {
    Map<Map.Entry<Site, Topic>, Fact> own = new LinkedHashMap<>();
    int sign = series.role() == Role.BALANCE ? signOfSupplies(series) : 0;
    for (int row = 0; row < series.values().cells.size(); row++) {
      if (!series.values().cells.get(row).isEmpty() || !series.from().cells.get(row).isEmpty()) {
        Site site = site(series, row);
        double value = value(series, row, site);
        Topic topic =
            topic(role(series, site, sign * value, value), series, products.of(series, row));
        Fact fact = new Fact(series, row, sign == 0 ? value : Math.abs(value));
        own.merge(Map.entry(site, topic), fact, (first, next) -> repeated(first, next, site));
      }
    }
    own.forEach((key, fact) -> enter(key.getKey(), key.getValue(), fact));
  }

  private void enter(Site site, Topic topic, Fact fact) {
    if (topic.part().isEmpty() && topic.role().isAny(Role.SUPPLY, Role.CAPACITY, Role.DEMAND)) {
      (topic.role() == Role.DEMAND ? receivers : senders).add(site);
    }
    if (topic.role() != Role.IGNORE) {
      site.facts.merge(topic, fact, (first, next) -> combined(first, next, site));
    }
  }

  private Site site(Series series, int row) {
    String what =
        series.side().sends() ? "origin" : series.side().receives() ? "destination" : "place";
    return sites.of(series.from().cells.get(row), series.from(), what);
  }

  private double value(Series series, int row, Site site) {
    Cell cell = series.values().cells.get(row);
    if (series.role() == Role.SINGLE_SOURCE && !cell.isEmpty()) {
      return Numbers.isYes(cell) ? 1 : 0;
    }
    if (series.role().isAny(Role.SUPPLY, Role.DEMAND, Role.CAPACITY)
        && NO_LIMIT.contains(cell.key())) {
      return UNLIMITED;
    }
    // Where each product has a column, a blank says that the place has none of it.
    boolean inColumns =
        series.role().isQuantity()
            && !series.products().isEmpty()
            && series.products().get(row).row() != cell.row();
    return Numbers.or(
        numbers.of(cell, series.role(), () -> what(series, site)), inColumns ? 0 : Double.NaN);
  }

  private Role role(Series series, Site site, double signed, double value) {
    Kind side = series.side();
    if (!series.role().isAny(Role.QUANTITY, Role.BALANCE)) {
      return series.role();
    }
    if (Math.abs(signed) > 0) {
      return signed > 0 ? Role.SUPPLY : Role.DEMAND;
    }
    if (side.sends() || side.receives()) {
      return side.sends() ? Role.SUPPLY : Role.DEMAND;
    }
    if (site.isLeft == site.isEntered && value > 0) {
      doubts.offer(series.values(), "may be a supply or a demand", Role.SUPPLY, Role.DEMAND);
    }
    return site.isLeft == site.isEntered ? Role.IGNORE : site.isLeft ? Role.SUPPLY : Role.DEMAND;
  }

  private Topic topic(Role role, Series series, String product) {
    Kind end = series.side().receives() ? Kind.RECEIVER : Kind.SENDER;
    Kind side = series.side() == Kind.ANY ? Kind.ANY : end;
    return switch (role) {
      case SUPPLY, DEMAND, SUPPLY_COST, SHORTAGE_COST -> new Topic(role, product);
      case CAPACITY -> new Topic(product.isEmpty() ? role : Role.SUPPLY, product);
      case LATITUDE, LONGITUDE -> new Topic(role, side.name());
      default -> new Topic(role, "");
    };
  }

  /** Returns the sign of the balances at places that lanes only leave, or 0 if none is negative. */
  private int signOfSupplies(Series series) {
    boolean isSigned = false;
    double votes = 0;
    for (int row = 0; row < series.values().cells.size(); row++) {
      double value = numbers.of(series.values(), row);
      isSigned |= value < 0;
      if (Math.abs(value) > 0) {
        Site site = site(series, row);
        boolean sends = site.isLeft || series.side().sends();
        boolean receives = site.isEntered || series.side().receives();
        votes += Math.signum(value) * Boolean.compare(sends, receives);
      }
    }
    return !isSigned ? 0 : votes < 0 ? -1 : 1;
  }

  /** Returns what two rows of one table say together. */
  private Fact repeated(Fact first, Fact next, Site site) {
    Series series = first.series();
    if (series.form() == Form.ORDER_LINES) {
      Cell blank = (first.isStated() ? next : first).cell();
      if (!first.isStated() || !next.isStated()) {
        throw blank.error(Numbers.notANumber(blank, what(series, site)));
      }
      return new Fact(series, first.row(), Numbers.sum(first.value(), next.value()));
    }
    if (series.form() != Form.REPEATED && series.role().isQuantity()) {
      Cell name = series.from().cells.get(next.row());
      String advice =
          series.isList()
              ? "; if its rows add up, say so by " + doubts.option(series.values(), Role.QUANTITY)
              : "";
      throw name.error(
          name + " is already in " + series.from().cells.get(first.row()).position() + advice);
    }
    return combined(first, next, site);
  }

  /** Returns what two cells say together. Costs under different headings add up. */
  private Fact combined(Fact first, Fact next, Site site) {
    if (!first.isStated() || !next.isStated()) {
      return first.isStated() ? first : next;
    }
    Column values = first.series().values();
    if (values.role == Role.HANDLING_COST
        && !values.head.key().equals(next.series().values().head.key())) {
      return new Fact(first.series(), first.row(), Numbers.sum(first.value(), next.value()));
    }
    boolean bothAdd =
        Stream.of(first, next).allMatch(fact -> fact.series().form() == Form.ORDER_LINES);
    if (first.value() != next.value() || bothAdd) {
      throw doubts.conflict(
          what(next.series(), site), next.cell(), first.cell(), next.series().values(), values);
    }
    return first;
  }

  private static String what(Series series, Site site) {
    return "the " + series.role() + " of " + site.name;
  }
}
