package io.waybill.files.roles;

import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SUPPLY;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Series.Trait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns matrices, and lists whose headings do not say, so that lanes run from supply to demand. */
final class Directions {
  private final List<Series> all;

  /** How far upstream each place is said to be. */
  private final Map<String, Integer> heights = new HashMap<>();

  private Directions(List<Series> all) {
    this.all = all;
    Map<String, Integer> supplies = new HashMap<>();
    for (Series series : all) {
      int height = heightOf(series);
      for (int i = 0; height != 0 && i < series.values().size(); i++) {
        if (Sums.sign(series.values().get(i)) > 0) {
          (height > 0 ? supplies : heights)
              .merge(series.keys().from(i).key(), height, height > 0 ? Math::max : Math::min);
        }
      }
    }
    supplies.forEach((name, height) -> heights.merge(name, height, Integer::sum));
  }

  static List<Series> settle(List<Series> all) {
    if (all.stream().noneMatch(series -> series.is(Trait.UNDIRECTED))) {
      return all;
    }
    Directions directions = new Directions(all);
    return all.stream()
        .map(s -> s.is(Trait.UNDIRECTED) && directions.runsBackward(s) ? s.reversed() : s)
        .toList();
  }

  /** A matrix's own labels come first, since an origin and a destination may have one name. */
  private boolean runsBackward(Series lanes) {
    Keys keys = lanes.keys();
    int byLabels = 0;
    for (Series margin : all) {
      if (margin.is(Trait.MARGIN)
          && margin.sharesBlockWith(lanes)
          && !margin.keys().from().isEmpty()) {
        boolean alongRows =
            !keys.from().isEmpty() && margin.keys().from(0).equals(keys.from().get(0));
        byLabels +=
            Integer.signum(heightOf(margin))
                * (alongRows ? 1 : -1)
                * (margin.role() == CAPACITY ? 0 : 1);
      }
    }
    return byLabels != 0 ? byLabels < 0 : height(keys.from()) < height(keys.to());
  }

  private double height(List<Cell> names) {
    return names.stream().mapToInt(name -> heights.getOrDefault(name.key(), 0)).average().orElse(0);
  }

  private static int heightOf(Series series) {
    if (!series.isOfPlaces(SUPPLY, DEMAND, CAPACITY, QUANTITY, BALANCE, MAXIMUM)) {
      return 0;
    }
    Role kind =
        series.role().isAny(SUPPLY, DEMAND) ? Captions.kindOf(series.role()) : series.keys().kind();
    return switch (kind) {
      case ORIGIN -> 2;
      case DESTINATION -> -2;
      default -> series.role() == QUANTITY ? 0 : 1;
    };
  }
}
