package io.waybill.files.tables;

import static java.util.Objects.requireNonNull;

import io.waybill.files.cells.Cell;
import io.waybill.files.text.Text;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import io.waybill.files.words.Vocabulary;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Judges the columns that a table's reader has no use for: each has no bearing, or is a doubt. */
final class SpareColumns {

  private final Contents contents;
  private final Lines lines;
  private final Doubts doubts;

  /** The columns that are not understood, each with the role that its table may be missing. */
  private final Map<Column, Role> unknown = new LinkedHashMap<>();

  SpareColumns(Contents contents, Lines lines, Doubts doubts) {
    this.contents = contents;
    this.lines = lines;
    this.doubts = doubts;
  }

  void add(Column column, Role wanted) {
    if (column.isEmpty()) {
      return;
    }
    if (column.role == Role.PERIOD && !column.isConstant()) {
      String fault = "has several periods or dates, which are not planned";
      doubts.offer(column, fault + ", so keep the rows of one unless all count", Role.IGNORE);
    } else if (column.role == Role.STATUS && !(column.isConstant() && isOn(column.cells.get(0)))) {
      doubts.offer(column, "may switch rows off, so delete those that do not count", Role.IGNORE);
    } else if (column.role.hasNoBearing()) {
      lines.checkNotes(column);
      contents.passedOver.add(column);
    } else {
      unknown.put(column, wanted);
    }
  }

  /** Makes doubts of what is not understood and of what is missing, once all tables are read. */
  void finish(String path, Gazetteer names) {
    Set<Role> missing = EnumSet.of(Role.SUPPLY, Role.DEMAND, Role.COST);
    missing.removeIf(this::finds);
    if (!contents.lanes.isEmpty() || contents.has(Role.LATITUDE)) {
      missing.remove(Role.COST);
    }

    unknown.keySet().stream()
        .takeWhile(any -> !doubts.isFull())
        .forEach(column -> judge(column, missing, names));
    for (Role role : doubts.isEmpty() ? missing : Set.<Role>of()) {
      doubts.add(path + ": found no " + (role == Role.COST ? "costs" : role) + advice(role));
    }
  }

  boolean finds(Role quantity) {
    return contents.places.stream().anyMatch(series -> mayState(series, quantity));
  }

  private void judge(Column column, Set<Role> missing, Gazetteer names) {
    Role wanted = requireNonNull(unknown.get(column));
    Heading heading = column.heading;
    String fault =
        column.role != Role.UNKNOWN ? "has no meaning in this table" : "is not understood";
    if (!heading.terms().isEmpty() && !heading.unknown().isEmpty()) {
      fault += " because of " + Text.some(heading.unknown());
    }
    Role likely = missing.contains(heading.likelyRole()) ? heading.likelyRole() : wanted;
    boolean isPlain = heading.terms().isEmpty() || likely == heading.likelyRole();
    boolean isLacking =
        likely == Role.QUANTITY
            ? missing.contains(Role.SUPPLY) || missing.contains(Role.DEMAND)
            : missing.contains(likely);
    if (column.head.isEmpty()) {
      Cell first = column.filled().findFirst().orElseThrow();
      String option = doubts.option(column, isLacking ? likely : Role.IGNORE);
      doubts.add(first.says("has no heading or name; give it one, or choose " + option));
    } else if (heading.has("min") && column.role == Role.UNKNOWN) {
      doubts.offer(column, fault, Role.IGNORE, Role.MINIMUM, Role.MINIMUM_LOT);
    } else if (isLacking
        && isPlain
        && column.hasFigures()
        && Collections.frequency(unknown.values(), wanted) == 1) {
      doubts.suggest(column, fault, likely);
    } else if ((isLacking || wanted == Role.COST) && column.hasFigures()) {
      doubts.offer(column, fault, Role.IGNORE, likely);
    } else if (heading.has("cost", "charge", "currency", "money", "running")) {
      doubts.offer(column, fault, Role.IGNORE, Role.HANDLING_COST, Role.FIXED_COST);
    } else if (heading.isTelling() || maySort(column, names)) {
      doubts.offer(column, fault + ", and needs a role unless it has no bearing", Role.IGNORE);
    } else {
      doubts.suggest(column, fault, Role.IGNORE);
    }
  }

  /** Texts may name places or products, or keep apart rows that would otherwise add up. */
  private boolean maySort(Column column, Gazetteer names) {
    boolean inOrderLines =
        contents.places.stream()
            .anyMatch(
                series ->
                    series.form() == Series.Form.ORDER_LINES
                        && series.values().head.source().equals(column.head.source()));
    return column
        .filled()
        .anyMatch(cell -> cell.isText() && (inOrderLines || names.isShared(cell)));
  }

  private String advice(Role role) {
    for (Column column : contents.passedOver) {
      if (column.role.isAny(Role.TOTAL, Role.PLAN) && column.hasFigures()) {
        return "; if " + column.head.where() + " heads it, choose " + doubts.option(column, role);
      }
    }
    return "; label it, or say which heading means it by --heading TEXT=" + role.option();
  }

  private static boolean mayState(Series series, Role quantity) {
    boolean onItsSide =
        quantity == Role.SUPPLY ? !series.side().receives() : !series.side().sends();
    boolean isEither = series.role().isAny(Role.QUANTITY, Role.BALANCE) && quantity != Role.COST;
    return series.role() == quantity
        || (isEither && onItsSide)
        || (series.role() == Role.CAPACITY && quantity == Role.SUPPLY);
  }

  private static boolean isOn(Cell status) {
    return !Vocabulary.answer(status.text()).equals("no")
        && !Vocabulary.heading(status.text()).has("off");
  }
}
