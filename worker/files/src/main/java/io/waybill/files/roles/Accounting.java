package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.IGNORE;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.SHORTAGE_COST;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TOTAL;

import io.waybill.files.blocks.Block;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.SheetSource;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Series.Trait;
import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds every series to the rule: used, known to have no bearing, unrelated, or refused. */
final class Accounting {
  private static final int MOST_LINES = 40;

  private final String path;
  private final List<Series> all;
  private final List<Series> used;
  private final Advice advice;
  private @Nullable Set<String> names;

  Accounting(String path, List<Series> all, Advice advice) {
    this.path = path;
    this.all = all;
    this.advice = advice;
    this.used = all.stream().filter(Accounting::isUsed).toList();
  }

  List<Series> used() {
    return used;
  }

  static boolean isUsed(Series series) {
    return series.isOfLanes(COST, DISTANCE, PER_KM, HANDLING_COST, MINIMUM, MAXIMUM)
        || series.isOfPlaces(
            SUPPLY,
            DEMAND,
            THROUGHPUT,
            CAPACITY,
            SUPPLY_COST,
            HANDLING_COST,
            SURPLUS_COST,
            SHORTAGE_COST,
            LATITUDE,
            LONGITUDE);
  }

  /** Refuses the file if a series may bear on the plan unread, or if the problem lacks a part. */
  void check(List<String> warnings) {
    List<Series> open = all.stream().filter(s -> !isUsed(s) && !s.role().isPassedOver()).toList();
    List<Series> related = open.stream().filter(this::isRelated).toList();
    related.forEach(
        series ->
            Unplannable.refusal(series)
                .ifPresent(
                    refusal -> {
                      throw refusal;
                    }));
    open.forEach(Accounting::checkOverflow);
    checkWhole(open);
    checkOneProblem();
    if (!related.isEmpty()) {
      throw advice.unaccounted(related.get(0));
    }
    checkLinked(open);
    open.stream().map(Accounting::unread).distinct().limit(MOST_LINES).forEach(warnings::add);
  }

  /** Returns a line for each series that says where it is and what became of it. */
  List<String> lines(boolean severalSheets) {
    return all.stream()
        .filter(series -> !series.values().isEmpty())
        .filter(
            series ->
                series.role() != ASIDE
                    || used.stream().noneMatch(s -> s.heading().equals(series.heading())))
        .map(
            series -> {
              Block block = series.keys().block();
              String heading =
                  series.heading().isText() && series.heading().text().length() > 1
                      ? series.heading().quoted() + ", "
                      : "";
              String sheet = severalSheets ? " of " + Text.quoted(block.source().title()) : "";
              return "%s: %s%s%s".formatted(use(series), heading, extent(series), sheet);
            })
        .distinct()
        .limit(MOST_LINES)
        .toList();
  }

  private static String use(Series series) {
    return switch (isUsed(series) || series.role().isPassedOver() ? series.role() : OTHER) {
      case SHIPPED -> "Passed over as shipments";
      case TOTAL -> "Passed over as totals";
      case ASIDE -> "Passed over as having no bearing";
      case IGNORE -> "Passed over as told";
      case OTHER -> "Not read";
      case MAXIMUM -> "Lane capacity";
      case CAPACITY -> "Checked against the quantities";
      case PER_KM -> "Rate for the distance";
      default -> {
        String role = series.role().option().replace('-', ' ');
        yield role.substring(0, 1).toUpperCase(Locale.ROOT)
            + role.substring(1)
            + (series.is(Trait.SUMMED) ? ", added up by place" : "");
      }
    };
  }

  private static String extent(Series series) {
    if (series.heading().source().syntax() == SheetSource.Syntax.DIMACS) {
      return series.keys().areLanes() ? "the a lines" : "the n lines";
    }
    String first = series.values().get(0).address();
    String last = series.values().get(series.values().size() - 1).address();
    return first.equals(last) ? first : first + ":" + last;
  }

  private void checkWhole(List<Series> open) {
    boolean located = has(LATITUDE) && has(LONGITUDE);
    boolean priced = located || used.stream().anyMatch(s -> s.isOfLanes(COST, DISTANCE, PER_KM));
    if (used.isEmpty() && open.stream().noneMatch(s -> s.keys().areLanes())) {
      throw new InvalidProblemException(
          path
              + ": holds no tableau, list of lanes, or lists of origins, destinations and lanes"
              + " (tables in several files go in one folder; --separator names an unusual one)");
    }
    for (Role role : List.of(SUPPLY, DEMAND)) {
      if (!has(role)) {
        throw advice.missing(path, role, open.stream().filter(s -> couldBe(role, s)).toList());
      }
    }
    if (!priced) {
      throw advice.missing(path, COST, open.stream().filter(s -> s.keys().areLanes()).toList());
    }
  }

  /** Only numbers at the right end of the lanes could be the missing quantities. */
  private boolean couldBe(Role role, Series series) {
    if (series.keys().shape() != Keys.Shape.PLACES) {
      return series.keys().shape() == Keys.Shape.LANES
          && isConstantFor(
              role == SUPPLY ? series.keys().from() : series.keys().to(), series.values());
    }
    List<Series> lanes =
        all.stream().filter(s -> s.keys().areLanes() && !s.role().isPassedOver()).toList();
    Set<String> own = Keys.setOf(series.keys().from());
    return lanes.isEmpty()
        ? !isRelated(series)
        : lanes.stream()
            .flatMap(s -> (role == SUPPLY ? s.keys().from() : s.keys().to()).stream())
            .anyMatch(name -> own.contains(name.key()));
  }

  private static boolean isConstantFor(List<Cell> names, List<Cell> values) {
    Map<String, String> first = new HashMap<>();
    return IntStream.range(0, values.size())
        .filter(i -> !values.get(i).isEmpty())
        .allMatch(
            i ->
                first
                    .computeIfAbsent(names.get(i).key(), key -> values.get(i).text())
                    .equals(values.get(i).text()));
  }

  /**
   * Two blocks that each have costs, supplies and demands are two problems, unless stages of one.
   */
  private void checkOneProblem() {
    List<Series> whole =
        used.stream()
            .filter(s -> s.isOfLanes(COST, DISTANCE))
            .filter(
                s ->
                    Stream.of(SUPPLY, DEMAND)
                        .allMatch(
                            role ->
                                all.stream()
                                    .anyMatch(o -> o.isOfPlaces(role) && o.sharesBlockWith(s))))
            .toList();
    for (Series second : whole) {
      Series first = whole.get(0);
      boolean lists =
          first.keys().shape() == Keys.Shape.LANES && second.keys().shape() == Keys.Shape.LANES;
      Reach one = Reach.ofNames(first);
      Reach other = Reach.ofNames(second);
      boolean oneSheet = first.heading().source().equals(second.heading().source());
      if (!first.sharesBlockWith(second)
          && !(lists
              && (one.feeds(other)
                  || other.feeds(one)
                  || (oneSheet && first.heading().key().equals(second.heading().key()))))) {
        throw second
            .values()
            .get(0)
            .error(
                "this is a second table with costs, supplies and demands, after %s of %s%s"
                    .formatted(
                        first.keys().block().extent(),
                        Text.quoted(first.heading().source().title()),
                        advice.choice(first, second)));
      }
    }
  }

  /** A table that was not understood may well hold the lanes that a whole list of places lacks. */
  private void checkLinked(List<Series> unread) {
    List<Series> priced = used.stream().filter(s -> s.isOfLanes(COST, DISTANCE)).toList();
    Optional<Series> table =
        unread.stream()
            .filter(
                s -> s.keys().block().rows().size() > 1 && s.keys().block().columns().size() > 2)
            .findFirst();
    if (table.isPresent() && !priced.isEmpty()) {
      Reach lanes = Reach.ofNumbers(priced);
      for (Series places : used) {
        if (places.isOfPlaces(SUPPLY, DEMAND)
            && places.keys().from().stream().noneMatch(lanes::touches)) {
          throw table
              .get()
              .keys()
              .block()
              .firstCell()
              .error(
                  "this table was not understood, and no other has lanes for %s; if it holds their costs, write it as a list with the columns From, To and Cost"
                      .formatted(Text.some(Views.map(places.keys().from(), Cell::text))));
        }
      }
    }
  }

  /** A few numbers just past the last heading are where a separator too many would push them. */
  private static void checkOverflow(Series series) {
    boolean headed = series.is(Trait.MARGIN) || !series.keys().block().headers().isEmpty();
    if (headed
        && series.heading().isEmpty()
        && series.keys().shape() != Keys.Shape.LOOSE
        && isSparse(series)) {
      series.values().stream()
          .filter(
              cell ->
                  cell.kind() == Cell.Kind.NUMERAL && isBeyondHeadings(cell, series.keys().block()))
          .findFirst()
          .ifPresent(
              cell -> {
                throw cell.error(
                    cell.quoted()
                        + " has no heading; if the row has a separator too many, as in 1,200, put that number in quotes");
              });
    }
  }

  private static boolean isBeyondHeadings(Cell cell, Block block) {
    return Collections.binarySearch(block.columns(), cell.column() - 1) >= 0
        && cell.column() == block.columns().get(block.columns().size() - 1);
  }

  private static boolean isSparse(Series series) {
    return 2 * series.values().stream().filter(Cell::isNumber).count() <= series.values().size();
  }

  /** Tells whether the numbers belong to the problem's places, and are more than a note by them. */
  private boolean isRelated(Series series) {
    Keys keys = series.keys();
    List<Cell> values = series.values();
    boolean note =
        series.heading().isEmpty()
            && values.size() > 1
            && values.stream().filter(Cell::isNumber).count() < 2
            && !series.keys().block().headers().isEmpty()
            && values.get(0).column() == values.get(1).column();
    return !note
        && Stream.concat(keys.from().stream(), keys.to().stream())
            .anyMatch(name -> names().contains(name.key()));
  }

  private Set<String> names() {
    if (names == null) {
      names = new HashSet<>();
      for (Series series : used) {
        if (!series.role().isAny(LATITUDE, LONGITUDE)) {
          names.addAll(Keys.setOf(series.keys().from()));
          names.addAll(Keys.setOf(series.keys().to()));
          names.addAll(Keys.setOf(series.keys().carriers()));
        }
      }
    }
    return names;
  }

  private static String unread(Series series) {
    Block block = series.keys().block();
    return series.is(Trait.MARGIN)
            || series.keys().areLanes()
            || (series.values().size() == 1 && block.rows().size() > 1)
        ? series.values().stream()
            .filter(Cell::hasDigit)
            .findFirst()
            .orElse(series.heading())
            .remark("this number was not read")
        : block.source().place() + ": the numbers in " + block.extent() + " were not read";
  }

  private boolean has(Role role) {
    return used.stream().anyMatch(series -> series.isOfPlaces(role));
  }
}
