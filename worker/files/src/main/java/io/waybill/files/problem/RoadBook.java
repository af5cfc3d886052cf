package io.waybill.files.problem;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Roads;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables' distances to destinations, kept without the tables. */
final class RoadBook implements Roads {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final LaneIndex index = new LaneIndex();
  private final double[] lengths;
  private final String unit;

  /** Takes some entries of the book, each of which has a length. */
  private RoadBook(LaneBook book, int[] entries, String unit) {
    this.unit = unit;
    lengths = new double[entries.length];
    for (int entry : entries) {
      int from = number(book.from(entry).laneName());
      int to = number(Site.spelled(book.to(entry).name));
      lengths[index.add(from, to, number(book.carrier(entry)))] = book.km(entry);
    }
  }

  /** Returns null if the tables have no such distance. */
  static @Nullable Roads of(LaneBook book, String unit) {
    int[] entries =
        IntStream.range(0, book.size())
            .filter(entry -> book.to(entry).isDestination && Double.isFinite(book.km(entry)))
            .toArray();
    return entries.length == 0 ? null : new RoadBook(book, entries, unit);
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public OptionalDouble length(String origin, String destination, @Nullable String carrier) {
    int lane =
        index.find(
            numbers.getOrDefault(origin, -1),
            numbers.getOrDefault(destination, -1),
            carrier == null ? 0 : numbers.getOrDefault(carrier, -1));
    if (lane >= 0) {
      return OptionalDouble.of(lengths[lane]);
    }
    return origin.equals(Depot.nameAt(destination)) ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  private int number(@Nullable String name) {
    return name == null ? 0 : numbers.computeIfAbsent(name, key -> numbers.size() + 1);
  }
}
