package io.waybill.files.roles;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers of one kind: a column of a list, the body of a matrix, or a row or column along its edge.
 *
 * @param heading the cell that says what they are, or a blank where it would be
 * @param total a cell that should hold their sum
 */
public record Series(
    Role role,
    Cell heading,
    Keys keys,
    List<Cell> values,
    Set<Trait> traits,
    @Nullable Cell total) {
  /** What else is known of a series. */
  public enum Trait {
    /** The user has said what it is. */
    GIVEN,
    /** Its role rests on only some words of its heading. */
    GUESSED,
    /** It may be a result, and counts only where nothing else says the same. */
    DOUBTFUL,
    /** It runs along the edge of a matrix. */
    MARGIN,
    /** A matrix that has quantities along its edges. */
    FRAMED,
    /** No heading says which way its lanes run. */
    UNDIRECTED,
    /** It states a place's figure again for each of its lanes. */
    REPEATED,
    /** Its numbers for one place add up. */
    SUMMED,
    /** Its numbers are negative and stand for their size. */
    NEGATED,
    /** Its table has supplies and demands for one column of places. */
    JOINT
  }

  static Series of(Role role, Cell heading, Keys keys, List<Cell> values) {
    return new Series(role, heading, keys, values, Set.of(), null);
  }

  /** Returns the list with each series of places in one of these roles replaced. */
  static List<Series> recast(
      List<Series> all, Function<Series, List<Series>> change, Role... roles) {
    return all.stream()
        .flatMap(s -> s.isOfPlaces(roles) ? change.apply(s).stream() : Stream.of(s))
        .toList();
  }

  /** Tells whether the series has that trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Tells whether it has one of these roles, and a number for each of some places. */
  public boolean isOfPlaces(Role... roles) {
    return keys.shape() == Keys.Shape.PLACES && role.isAny(roles);
  }

  /** Tells whether it has one of these roles, and a number for each of some lanes. */
  public boolean isOfLanes(Role... roles) {
    return keys.areLanes() && role.isAny(roles);
  }

  /** Returns the series as a message calls it. */
  public String label() {
    return heading.isEmpty() ? "the numbers without a heading" : heading.quoted();
  }

  Series as(Role other) {
    return new Series(other, heading, keys, values, traits, total);
  }

  Series with(Trait trait, boolean has) {
    Set<Trait> changed = EnumSet.of(trait);
    changed.addAll(traits);
    changed.removeIf(other -> other == trait && !has);
    return new Series(role, heading, keys, values, changed, total);
  }

  Series with(Keys other) {
    return new Series(role, heading, other, values, traits, total);
  }

  /** Returns its first number, as one that belongs to no place. */
  Series loose() {
    return Series.of(role, heading, Keys.loose(keys.block()), values.subList(0, 1));
  }

  Series withTotal(@Nullable Cell cell) {
    return new Series(role, heading, keys, values, traits, cell);
  }

  /** Returns the same numbers with their lanes turned round. */
  Series reversed() {
    int rows = keys.from().size();
    int columns = keys.to().size();
    List<Cell> turned =
        keys.shape() == Keys.Shape.MATRIX
            ? Views.of(values.size(), i -> values.get(i % rows * columns + i / rows))
            : values;
    return new Series(role, heading, keys.with(keys.to(), keys.from()), turned, traits, total);
  }

  /** Parts a series of places by the role that each of its numbers has. */
  List<Series> split(IntFunction<Role> roleAt) {
    Map<Role, List<Integer>> parts = new EnumMap<>(Role.class);
    for (int i = 0; i < values.size(); i++) {
      parts.computeIfAbsent(roleAt.apply(i), key -> new ArrayList<>()).add(i);
    }
    return parts.entrySet().stream().map(part -> only(part.getValue()).as(part.getKey())).toList();
  }

  /** Returns the numbers of places at these indices. */
  Series only(List<Integer> indices) {
    if (indices.size() == values.size()) {
      return this;
    }
    Keys some = keys.with(Views.map(indices, keys.from()::get), List.of());
    return new Series(role, heading, some, Views.map(indices, values::get), traits, null);
  }

  boolean sharesBlockWith(Series other) {
    return keys.block().equals(other.keys.block());
  }
}
