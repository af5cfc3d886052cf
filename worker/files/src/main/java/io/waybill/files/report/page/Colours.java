package io.waybill.files.report.page;

import io.waybill.files.report.Place;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the colours of a page's origins and depots. A colour depends on where places are, and not
 * on any plan, so that two plans of one network differ only where they do.
 */
final class Colours {
  /** As many as {@code palette.js} has. */
  private static final int COUNT = 14;

  private static final int MOST_COMPARED = 1000;

  private record Coloured(@Nullable Location location, int colour) {}

  private final Map<String, Integer> byName = new HashMap<>();
  private final List<Coloured> given = new ArrayList<>();

  /** Returns the colour that a place's name has, or else gives it one. */
  int of(Place place) {
    return byName.computeIfAbsent(place.name(), name -> give(place.location()));
  }

  /** Takes the colour whose nearest use is the farthest away or, without locations, the oldest. */
  private int give(@Nullable Location location) {
    double[] nearest = new double[COUNT];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int at = Math.max(0, given.size() - MOST_COMPARED); at < given.size(); at++) {
      Coloured other = given.get(at);
      double apart =
          location == null || other.location == null ? -at : Solver.km(location, other.location);
      nearest[other.colour] = Math.min(nearest[other.colour], apart);
    }
    int colour = IntStream.range(0, COUNT).reduce(0, (a, b) -> nearest[b] > nearest[a] ? b : a);
    given.add(new Coloured(location, colour));
    return colour;
  }
}
