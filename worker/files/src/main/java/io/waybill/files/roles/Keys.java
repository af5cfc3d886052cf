package io.waybill.files.roles;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.blocks.Block;
import io.waybill.files.cells.Cell;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What each number of a series belongs to. Where a table gives no names, the cells are blank.
 *
 * @param from the places; or the lanes' origins; or a matrix's origins, once each
 * @param to the lanes' or the matrix's destinations
 * @param carriers the lanes' carriers, or nothing
 * @param kind what the table says its places are: origins, depots, destinations, or it does not say
 */
public record Keys(
    Shape shape, Block block, List<Cell> from, List<Cell> to, List<Cell> carriers, Role kind) {
  /** The forms that a series can have. */
  public enum Shape {
    /** Numbers that belong to nothing but their label. */
    LOOSE,
    PLACES,
    LANES,
    /** A lane from each of {@code from} to each of {@code to}, row by row. */
    MATRIX
  }

  static Keys loose(Block block) {
    return new Keys(Shape.LOOSE, block, List.of(), List.of(), List.of(), Role.OTHER);
  }

  static Keys places(Block block, List<Cell> names, Role kind) {
    return new Keys(Shape.PLACES, block, names, List.of(), List.of(), kind);
  }

  /** Returns the place of the number at that index, or the origin of its lane. */
  public Cell from(int index) {
    return from.get(shape == Shape.MATRIX ? index / to.size() : index);
  }

  /** Returns the destination of the lane of the number at that index. */
  public Cell to(int index) {
    return to.get(shape == Shape.MATRIX ? index % to.size() : index);
  }

  /** Tells whether each number belongs to a lane. */
  public boolean areLanes() {
    return shape == Shape.LANES || shape == Shape.MATRIX;
  }

  Keys with(List<Cell> otherFrom, List<Cell> otherTo) {
    return new Keys(shape, block, otherFrom, otherTo, carriers, kind);
  }

  /** Tells whether each name has the same value wherever it has one. */
  static boolean agree(List<Cell> names, List<Cell> values) {
    Map<String, String> first = new HashMap<>();
    return IntStream.range(0, values.size())
        .filter(i -> !values.get(i).isEmpty())
        .allMatch(
            i ->
                first
                    .computeIfAbsent(names.get(i).key(), key -> values.get(i).text())
                    .equals(values.get(i).text()));
  }

  static boolean repeat(List<Cell> names) {
    Set<String> seen = new HashSet<>();
    return names.stream().anyMatch(name -> !name.isEmpty() && !seen.add(name.key()));
  }

  static Set<String> setOf(List<Cell> names) {
    return names.stream().filter(name -> !name.isEmpty()).map(Cell::key).collect(toSet());
  }
}
