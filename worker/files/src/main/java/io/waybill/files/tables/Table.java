package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.text.Text;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A block without its titles and settings, as columns under their headings. */
final class Table {

  private static final int MOST_COLUMNS = 100_000;

  final Block block;

  /** What may give the table a role, the nearest first. The sheet's name is the last. */
  final List<Column> titles;

  /** The nearest of them that says what the figures are, or else a blank. */
  final Column title;

  /** Whether no other table has figures, so that this one must hold its own quantities. */
  final boolean alone;

  final @Nullable Row header;
  final List<Row> rows;
  final List<Column> columns = new ArrayList<>();
  final Cell first;
  final Cell last;
  final boolean hasFigures;

  Table(Block block, List<Row> all, List<Column> titles, boolean alone, Labels labels) {
    this.block = block;
    this.titles = titles;
    this.alone = alone;
    this.first = all.get(0).at(block.left);
    this.last = all.get(all.size() - 1).at(block.right);
    this.hasFigures = all.stream().map(block::cells).flatMap(List::stream).anyMatch(Cell::isFigure);
    Stream<Column> telling =
        titles.stream()
            .filter(one -> one.role.isOfPlaces() || one.role.isOfLanes() || one.role == Role.PLAN);
    this.title =
        telling.findFirst().orElse(new Column(first.holding(""), labels.of(""), List.of()));
    if (block.right - block.left >= MOST_COLUMNS) {
      throw first.error("this table has more than " + Text.count(MOST_COLUMNS, "column"));
    }
    HeaderRow finder = new HeaderRow(block, all, labels);
    int at = finder.find(alone);
    this.rows = new ArrayList<>(all);
    this.header = at < 0 ? null : rows.remove(at);
    Row second = at >= 0 && finder.goesOn(at) ? rows.remove(at) : null;
    for (int i = block.left; i <= block.right && !rows.isEmpty(); i++) {
      int index = i;
      Cell head = header == null ? rows.get(0).at(i).holding("") : header.at(i);
      Column column = labels.column(head, Views.map(rows, row -> row.at(index)));
      column = second == null ? column : finder.joined(column, second.at(i));
      if (header == null || !column.isUnheaded() || !column.isEmpty()) {
        columns.add(column);
      }
    }
  }

  List<Column> where(Predicate<Column> wanted) {
    return columns.stream().filter(wanted).toList();
  }

  List<Column> all(Role... roles) {
    return where(column -> column.role.isAny(roles));
  }

  /**
   * Tells whether a row with such a label is a margin, and so shows that places head the columns.
   */
  boolean isMargin(Role label) {
    boolean mayBeName = label.isAny(Role.QUANTITY, Role.LATITUDE, Role.LONGITUDE);
    return label.isOfPlaces() && !mayBeName && (label == Role.CAPACITY || !hasAny(label));
  }

  boolean has(Predicate<Role> role) {
    return columns.stream().anyMatch(column -> role.test(column.role));
  }

  boolean hasAny(Role... roles) {
    return !all(roles).isEmpty();
  }
}
