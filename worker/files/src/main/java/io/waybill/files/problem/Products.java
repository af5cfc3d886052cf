package io.waybill.files.problem;

import static java.util.Objects.requireNonNull;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Series;
import io.waybill.files.words.Role;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The products of a problem. One product that only one table names is just all that there is. */
final class Products {
  /** By their keys, in the order of their first mention at a place. */
  final Map<String, Cell> names = new LinkedHashMap<>();

  private final boolean matter;

  Products(Contents contents) {
    Stream<Series> all = Stream.concat(contents.places.stream(), contents.lanes.stream());
    long mentioned = all.flatMap(Products::in).map(Cell::key).distinct().limit(2).count();
    Stream<Series> quantities =
        contents.places.stream().filter(series -> series.role().isQuantity());
    matter =
        mentioned > 1 || quantities.filter(series -> in(series).findAny().isPresent()).count() > 1;
    if (matter) {
      contents.places.stream()
          .flatMap(Products::in)
          .forEach(name -> names.putIfAbsent(name.key(), name));
    }
  }

  /** Returns the key of a figure's product, or nothing if it is about all products. */
  String of(Series series, int index) {
    if (!matter || series.products().isEmpty()) {
      return "";
    }
    Cell name = series.products().get(index);
    if (!name.isEmpty() && !names.containsKey(name.key())) {
      throw name.error("no place has or needs the product " + name);
    }
    boolean isShared =
        series.role().isAny(Role.THROUGHPUT, Role.MINIMUM, Role.MAXIMUM, Role.MINIMUM_LOT)
            || (series.role() == Role.CAPACITY && series.from() != series.to());
    Cell cell = series.values().cells.get(index);
    if (isShared && !name.isEmpty() && cell.isNumber() && names.size() > 1) {
      throw cell.error(
          "a " + series.role() + " holds for all products together; list it without one");
    }
    return name.key();
  }

  String name(String key) {
    return Site.spelled(requireNonNull(names.get(key)));
  }

  private static Stream<Cell> in(Series series) {
    return series.products().stream().filter(name -> !name.isEmpty());
  }
}
