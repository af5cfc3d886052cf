package io.waybill.files.problem;

import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static java.util.Objects.requireNonNull;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Advice;
import io.waybill.files.roles.Role;
import io.waybill.files.roles.Series;
import io.waybill.files.roles.Series.Trait;
import io.waybill.files.text.Figures;
import io.waybill.solver.model.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every place that the tables name, found again in any letter case, with what they say of it. */
final class PlaceBook {
  private final List<Cell> names = new ArrayList<>();
  private final Map<String, Integer> byText = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final Map<Role, Map<Integer, Cell>> listed = new EnumMap<>(Role.class);
  private final BitSet joint = new BitSet();
  private final BitSet depots = new BitSet();
  private final Facts facts;
  private final Numbers numbers;
  private final Advice advice;
  private final Limits limits;

  PlaceBook(Numbers numbers, Advice advice, Limits limits) {
    this.numbers = numbers;
    this.advice = advice;
    this.limits = limits;
    this.facts = new Facts((series, i) -> find(series.keys().from(i)), advice);
  }

  Facts facts() {
    return facts;
  }

  int size() {
    return names.size();
  }

  /** Returns the cell that first named a place. */
  Cell name(int place) {
    return names.get(place);
  }

  /** Returns the places in the tables of supplies or of demands, in their order and spelling. */
  Map<Integer, Cell> listed(Role quantity) {
    return listed.computeIfAbsent(quantity, role -> new LinkedHashMap<>());
  }

  /** Tells whether a place is from a table that has origins, depots and destinations alike. */
  boolean isJoint(int place) {
    return joint.get(place);
  }

  /** Tells whether a table has said of a place that it is a depot. */
  boolean isListedDepot(int place) {
    return depots.get(place);
  }

  int find(Cell name) {
    Integer exact = byText.get(name.text());
    return exact != null ? exact : byKey.getOrDefault(name.key(), -1);
  }

  /** Returns the place of that name, which is new if no table has had it yet. */
  int named(Cell name, String noun) {
    if (name.isEmpty()) {
      throw name.error("the name of the " + noun + " is missing");
    }
    int place = find(name);
    return place >= 0 ? place : add(name);
  }

  void read(Series series) {
    Role role = series.role();
    String noun = role == SUPPLY ? "origin" : role == DEMAND ? "destination" : "place";
    Map<Integer, Cell> seen = new HashMap<>();
    Map<Integer, Integer> firstLines = new LinkedHashMap<>();
    Map<Integer, BigDecimal> sums = new HashMap<>();
    facts.open(series);
    for (int i = 0; i < series.values().size(); i++) {
      Cell name = series.keys().from(i);
      if (name.isEmpty() && series.values().get(i).isEmpty()) {
        continue;
      }
      int place =
          series.is(Trait.REPEATED) || series.is(Trait.SUMMED)
              ? named(name, noun)
              : once(name, noun, seen, series);
      if (role == SUPPLY || role == DEMAND) {
        listed(role).putIfAbsent(place, name);
      }
      joint.set(place, joint.get(place) || series.is(Trait.JOINT));
      depots.set(
          place,
          depots.get(place)
              || role == THROUGHPUT
              || (role == LATITUDE && series.keys().kind() == DEPOT));
      Supplier<String> what =
          () -> "the " + role.option().replace('-', ' ') + " of " + name.quoted();
      double value = valueOf(series, series.values().get(i), what);
      if (series.is(Trait.SUMMED) && !Double.isNaN(value)) {
        firstLines.putIfAbsent(place, i);
        sums.merge(place, Figures.decimal(value), BigDecimal::add);
      } else {
        facts.state(series, i, place, value, what);
      }
    }
    firstLines.forEach(
        (place, i) ->
            facts.state(
                series,
                i,
                place,
                requireNonNull(sums.get(place)).doubleValue(),
                () -> "the " + role.option() + " of " + name(place).quoted()));
  }

  /** Within one list, names that differ only in their case are different places. */
  private int once(Cell name, String noun, Map<Integer, Cell> seen, Series series) {
    int place = named(name, noun);
    Cell earlier = seen.putIfAbsent(place, name);
    if (earlier == null || !(series.isOfPlaces(SUPPLY, DEMAND) || series.is(Trait.MARGIN))) {
      return place;
    }
    if (earlier.text().equals(name.text()) || byText.containsKey(name.text())) {
      String remedy =
          series.is(Trait.MARGIN) || series.is(Trait.JOINT)
              ? ""
              : "; if the rows are orders or lots of one product, to be added up, pass "
                  + advice.option(series, "quantity");
      throw name.error(
          "the %s %s is already in %s%s"
              .formatted(noun, name.quoted(), earlier.position(), remedy));
    }
    seen.put(names.size(), name);
    return add(name);
  }

  /** A blank or a mark states nothing; whether it had to shows once the lanes are known. */
  private double valueOf(Series series, Cell cell, Supplier<String> what) {
    return switch (series.role()) {
      case SUPPLY, DEMAND -> {
        boolean cutShort = cell.kind() == Cell.Kind.ABSENT && series.is(Trait.REPEATED);
        boolean lostLine = series.is(Trait.SUMMED) && !series.is(Trait.JOINT);
        if (!cell.isNumber() && !cell.isText() && !cutShort && !lostLine) {
          yield Double.NaN;
        }
        yield series.is(Trait.NEGATED) && cell.isNumber()
            ? Math.abs(numbers.cost(cell))
            : numbers.quantity(cell, what);
      }
      case THROUGHPUT, CAPACITY -> numbers.limit(cell, what);
      case LATITUDE, LONGITUDE -> Numbers.degrees(cell);
      default -> cell.isEmpty() ? Double.NaN : numbers.amount(cell, what);
    };
  }

  private int add(Cell name) {
    if (names.size() >= limits.maxNodes()) {
      limits.checkNodes(names.size() + 1L);
    }
    byText.put(name.text(), names.size());
    byKey.putIfAbsent(name.key(), names.size());
    names.add(name);
    return names.size() - 1;
  }
}
