package io.waybill.files.roles;

import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.SHORTAGE_COST;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;
import static io.waybill.files.roles.Role.THROUGHPUT;

import io.waybill.files.blocks.Block;
import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Series.Trait;
import io.waybill.files.text.Text;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds every series to the rule: used, known to have no bearing, unrelated, or refused. */
final class Accounting {
  private static final int MOST_WARNINGS = 40;

  /** Fewer numbers could match the names of places by chance. */
  private static final int TELLING_NAMES = 3;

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
  void check(Reach lanes, List<String> warnings) {
    List<Series> open = all.stream().filter(s -> !isUsed(s) && !s.role().isPassedOver()).toList();
    List<Series> related = open.stream().filter(this::isRelated).toList();
    related.forEach(Unplannable::check);
    open.forEach(Accounting::checkOverflow);
    Completeness whole = new Completeness(all, used, open, advice);
    whole.checkParts(path, this::isRelated);
    whole.checkOneProblem();
    if (!related.isEmpty()) {
      throw advice.unaccounted(related.get(0));
    }
    whole.checkLinked(lanes);
    open.stream().map(s -> s.keys().block()).distinct().forEach(this::checkUnrelated);
    open.stream().map(Accounting::unread).distinct().limit(MOST_WARNINGS).forEach(warnings::add);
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
                        + " has no heading; if the row has a separator too many, as in 1,200, put"
                        + " that number in quotes");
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
    return !note && Stream.concat(keys.from().stream(), keys.to().stream()).anyMatch(this::isPlace);
  }

  /** Names that are numbers may have passed for figures, and their table so for a stray one. */
  private void checkUnrelated(Block block) {
    if (block.rows().size() < 2
        || block.columns().size() < 3
        || used.stream().anyMatch(s -> s.keys().block().equals(block))) {
      return;
    }
    int first = block.columns().get(0);
    int last = block.columns().get(block.columns().size() - 1);
    List<String> found =
        block.rows().stream()
            .flatMap(row -> row.cells(first, last).stream())
            .filter(cell -> cell.isNumber() && isPlace(cell))
            .map(Cell::text)
            .distinct()
            .limit(TELLING_NAMES)
            .toList();
    if (found.size() == TELLING_NAMES) {
      throw block
          .firstCell()
          .error(
              ("this table was not understood, but has the names of the places %s; give it a sheet of"
                      + " its own, or remove it if it has no bearing on the plan")
                  .formatted(Text.some(found)));
    }
  }

  boolean isPlace(Cell cell) {
    return names().contains(cell.key());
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
}
