package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a list's own rows from what else stands under its header. In doubt a row is its own. */
final class ListRows {
  enum Kind {
    ENTRY,
    TOTAL,
    /** A note, a row of units or the header again; the list goes on after it. */
    ASIDE,
    OTHER_BLOCK
  }

  private static final Pattern FIGURE = Pattern.compile("\\W*\\d");

  private final Row header;
  private final List<Cell> names;
  private final List<Cell> figures;
  private final Vocabulary vocabulary;
  private final Set<String> namesSeen = new HashSet<>();
  private Row previous;

  ListRows(Columns columns, Vocabulary vocabulary) {
    this.header = columns.header();
    this.previous = header;
    this.names = columns.names();
    this.figures = columns.figures();
    this.vocabulary = vocabulary;
  }

  /** Judges the next row below the header. */
  Kind next(Row whole) {
    List<Cell> headings = header.cells();
    Row row = whole.between(headings.get(0).column(), headings.get(headings.size() - 1).column());
    if (row.cells().isEmpty()) {
      return Kind.ASIDE;
    }
    boolean adjacent = row.follows(previous);
    Kind kind = kindOf(row, adjacent);
    if (adjacent || kind != Kind.ASIDE || row.readsLike(header)) {
      previous = row;
    }
    if (kind == Kind.ENTRY) {
      under(names, row).forEach(name -> namesSeen.add(name.text()));
    }
    return kind;
  }

  private Kind kindOf(Row row, boolean adjacent) {
    List<Cell> ends = under(names, row).stream().filter(cell -> !cell.isEmpty()).toList();
    boolean named = ends.size() == names.size();
    boolean hasFigure = under(figures, row).stream().anyMatch(Cell::isNumber);
    if (row.readsLike(header)) {
      return Kind.ASIDE;
    }
    if (!row.hasNumbers() && row.cells().stream().filter(this::isHeading).count() > 1) {
      return Kind.OTHER_BLOCK;
    }
    if (isTotal(row, ends)) {
      return hasFigure ? Kind.TOTAL : Kind.ASIDE;
    }
    if (adjacent) {
      return named || hasFigure ? Kind.ENTRY : Kind.ASIDE;
    }
    if (resumes(row, ends)) {
      return Kind.ENTRY;
    }
    // A title can head a section of lanes, but under a list of nodes it would add false ones.
    return row.cells().size() == 1 && names.size() == 2 ? Kind.ASIDE : Kind.OTHER_BLOCK;
  }

  /** Tells whether the list goes on with this row after a gap, be it with a typo. */
  private boolean resumes(Row row, List<Cell> ends) {
    boolean hasFigure =
        under(figures, row).stream()
            .anyMatch(c -> c.isNumber() || FIGURE.matcher(c.text()).lookingAt());
    if (names.size() == 1) {
      return hasFigure && ends.size() == 1 && !isHeading(ends.get(0));
    }
    boolean headsMatrix = under(figures, row).stream().anyMatch(this::wasSeen);
    return ends.size() == 2
        && (hasFigure || (ends.stream().anyMatch(this::wasSeen) && !headsMatrix));
  }

  private boolean wasSeen(Cell cell) {
    return !cell.isEmpty() && namesSeen.contains(cell.text());
  }

  private boolean isHeading(Cell cell) {
    return vocabulary.roleOf(cell) != Role.OTHER;
  }

  /** A firm may be called Total, so the word must be all that the row has for a name. */
  private boolean isTotal(Row row, List<Cell> ends) {
    if (ends.size() == 2) {
      return ends.stream().allMatch(cell -> vocabulary.roleOf(cell) == Role.TOTAL);
    }
    if (ends.size() == names.size()) {
      Cell name = ends.get(0);
      return isHeading(name) && Vocabulary.mentions(name.text(), Role.TOTAL);
    }
    return row.cells().stream().anyMatch(cell -> Vocabulary.mentions(cell.text(), Role.TOTAL));
  }

  private static List<Cell> under(List<Cell> headings, Row row) {
    return headings.stream().map(heading -> row.at(heading.column())).toList();
  }
}
