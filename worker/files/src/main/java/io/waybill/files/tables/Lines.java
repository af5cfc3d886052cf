package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import io.waybill.files.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads what stands outside tables: a label with one value, which is a setting or has no bearing,
 * and titles and notes, which have none unless they hold a rate or name a place.
 */
public final class Lines {
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)\\d[.,]\\d|\\d ?(%|\\p{Sc}|eur|usd|gbp|chf|dollar|cents?\\b|percent)"
              + "|(\\p{Sc}|\\b(eur|usd|gbp|chf)) ?\\d");

  private final Labels labels;
  private final Contents contents;
  private final Doubts doubts;
  private final List<Cell> notes = new ArrayList<>();

  Lines(Labels labels, Contents contents, Doubts doubts) {
    this.labels = labels;
    this.contents = contents;
    this.doubts = doubts;
  }

  /** Tells whether a row that begins with some text could be taken for no row of a place. */
  public static boolean couldBeNoName(String text) {
    Heading heading = Vocabulary.heading(text);
    return heading.standsAlone() || heading.has("total") || Signs.isSign(text);
  }

  /** Tells whether some cells are a label that stands alone, its value, and perhaps remarks. */
  static boolean isLine(List<Cell> cells, Labels labels) {
    Heading label = labels.of(cells.get(0));
    if (cells.size() < 2
        || !label.standsAlone()
        || cells.stream().skip(2).anyMatch(Cell::isFigure)) {
      return false;
    }
    Cell value = cells.get(1);
    boolean isText = labels.role(value) == Role.UNKNOWN || labels.of(value).isOnlyMeasures();
    return value.isFigure() || (cells.size() == 2 && (isText || label.role().holdsText()));
  }

  /** Reads a row that belongs to no table. Among settings, even a text must be understood. */
  void read(List<Cell> cells, boolean amongSettings) {
    Cell first = cells.get(0);
    Heading label = labels.of(first);
    long figures = cells.stream().filter(Cell::isFigure).count();
    boolean hasAnswer = cells.size() > 1 && Vocabulary.isYesOrNo(cells.get(1).text());
    if (cells.size() > 1 && label.standsAlone() && figures <= 1) {
      readValue(new Column(first, label, cells.subList(1, 2)));
      cells.stream().skip(2).forEach(this::note);
    } else if (label.isIgnored() || (label.has("total") && label.role() != Role.UNKNOWN)) {
      contents.passedOver.add(new Column(first, label, cells).as(Role.TOTAL));
    } else if (figures > 0 || hasAnswer || (amongSettings && cells.size() > 1)) {
      doubts.stray(
          first, first, cells.get(cells.size() - 1), "is in no table, and is no setting", false);
    } else {
      cells.forEach(this::note);
    }
  }

  void readValue(Column line) {
    if (!line.role.isSetting() || (line.role == Role.OBJECTIVE && line.hasFigures())) {
      contents.passedOver.add(line.role == Role.OBJECTIVE ? line.as(Role.TOTAL) : line);
      checkNotes(line);
    } else if (contents.settings.putIfAbsent(line.role, line) != null) {
      doubts.offer(line, "is set twice");
    }
  }

  /** Takes a title or a note. */
  void note(Cell cell) {
    if (!labels.of(cell).told() && !holdsRate(cell)) {
      notes.add(cell);
    }
  }

  /** Checks a column that has no bearing, if it is one of notes. */
  void checkNotes(Column column) {
    if (column.role == Role.NOTE) {
      column
          .filled()
          .filter(Lines::hasRate)
          .limit(1)
          .forEach(
              cell ->
                  doubts.suggest(
                      column, "holds a rate or an amount in " + cell.address(), Role.IGNORE));
    }
  }

  /** A name alone may have lost its figures, or may be meant to close its place. */
  void checkNames(Gazetteer names) {
    for (Cell note : notes) {
      if (labels.role(note) == Role.UNKNOWN && !note.isCorner() && names.isPlace(note)) {
        doubts.stray(note, note, note, "names a place, but is in no table", true);
      } else if (labels.of(note).has("scale")) {
        doubts.stray(
            note, note, note, "may say that figures are scaled, and nothing is converted", true);
      } else if (labels.role(note).isAny(Role.UNKNOWN, Role.TOTAL)) {
        contents.passedOver.add(new Column(note, labels.of(note), List.of(note)).as(Role.NOTE));
      }
    }
  }

  private boolean holdsRate(Cell cell) {
    if (hasRate(cell)) {
      doubts.stray(
          cell, cell, cell, "holds a rate or an amount, which is not read from a note", false);
    }
    return hasRate(cell);
  }

  private static boolean hasRate(Cell cell) {
    return RATE.matcher(cell.withoutDates()).find();
  }
}
