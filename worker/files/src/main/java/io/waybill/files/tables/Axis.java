package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The rows or the columns of a matrix: lines that a place names, and margins that a role labels.
 */
final class Axis {
  /** Each line with its head, and a cell for each line of the other axis. */
  final List<Column> lines;

  /** The lines of the places, which hold the body. */
  final BitSet named = new BitSet();

  Axis(List<Column> lines) {
    this.lines = new ArrayList<>(lines);
  }

  /**
   * Finds the lines of the places. A head that could be a label, such as Lon, is a name if another
   * table has it or if it has a quantity. Of several runs of names, one that shows neither is a
   * margin that is not understood.
   */
  void findNames(Axis other, Predicate<String> isKnown) {
    int[] quantities = other.margins(line -> line.role.isQuantity());
    BitSet proven = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      Column line = lines.get(i);
      boolean isSum = line.role.isQuantity() || line.role.isAny(Role.TOTAL, Role.PLAN);
      boolean mayName = !line.head.isEmpty() && !line.heading.told();
      proven.set(
          i,
          mayName
              && (isKnown.test(line.head.key()) || (!isSum && line.at(quantities).hasFigures())));
      named.set(i, proven.get(i) || (mayName && !line.role.labelsMargin()));
    }
    for (int start = named.nextSetBit(0); start >= 0 && !proven.isEmpty(); ) {
      int end = named.nextClearBit(start);
      named.set(start, end, !proven.get(start, end).isEmpty());
      start = named.nextSetBit(end);
    }
  }

  /** Where no check of the lanes will, makes margins of the heads that no other table has. */
  void keepOnly(Predicate<String> isKnown) {
    if (keys().stream().anyMatch(isKnown)) {
      IntStream.range(0, lines.size())
          .filter(i -> !isKnown.test(lines.get(i).head.key()))
          .forEach(named::clear);
    }
  }

  /** Returns the positions of those margins that pass a test. */
  int[] margins(Predicate<Column> wanted) {
    return IntStream.range(0, lines.size())
        .filter(i -> !named.get(i) && wanted.test(lines.get(i)))
        .toArray();
  }

  int[] unheaded() {
    return margins(line -> line.isUnheaded() && !line.isEmpty());
  }

  /** Where no line has a name, those without a head are places all the same. */
  void numberIfUnnamed() {
    if (named.isEmpty()) {
      IntStream.of(unheaded()).forEach(named::set);
    }
  }

  boolean has(Role... roles) {
    return margins(line -> line.role.isAny(roles)).length > 0;
  }

  List<Cell> heads() {
    return named.stream().mapToObj(i -> lines.get(i).head).toList();
  }

  Set<String> keys() {
    return Set.copyOf(Views.map(heads(), Cell::key));
  }

  /** Returns the lines of its places, with their figures for the places of the other axis. */
  List<Column> bodyAlong(Axis other) {
    int[] places = other.named.stream().toArray();
    return named.stream().mapToObj(i -> lines.get(i).at(places)).toList();
  }

  /** Returns its margins, with their figures for the places of the other axis. */
  List<Column> marginsAlong(Axis other) {
    int[] places = other.named.stream().toArray();
    return IntStream.of(margins(line -> !line.at(places).isEmpty()))
        .mapToObj(i -> lines.get(i).at(places))
        .toList();
  }
}
