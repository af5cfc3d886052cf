package io.waybill.files.problem;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Contents;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rates that price distances: {@code --per-km}, a setting, or tables of legs and bands. */
final class Tariffs {
  /** The bands of each leg that has its own, and under no leg those for all others. */
  private final Map<Optional<Leg>, NavigableMap<Double, DistanceRate>> bands = new HashMap<>();

  Tariffs(Contents contents, Settings settings, @Nullable DistanceRate option, Numbers numbers) {
    contents.tariffs.forEach(table -> read(table, numbers));
    double perKm = settings.number(Role.PER_KM);
    if (option != null) {
      setOnly(option);
    } else if (!Double.isNaN(perKm)) {
      bandsOf(Optional.empty())
          .putIfAbsent(
              Tariff.ANY_DISTANCE,
              new DistanceRate(perKm, Numbers.or(settings.number(Role.BASE), 0)));
    }
  }

  /** Puts one rate in the place of all bands. */
  void setOnly(DistanceRate rate) {
    if (bands.isEmpty()) {
      bandsOf(Optional.empty());
    }
    bands.replaceAll((leg, old) -> new TreeMap<>(Map.of(Tariff.ANY_DISTANCE, rate)));
  }

  boolean isEmpty() {
    return bands.isEmpty();
  }

  boolean namesLegs() {
    return bands.keySet().stream().anyMatch(Optional::isPresent);
  }

  boolean names(Leg leg) {
    return bands.containsKey(Optional.of(leg));
  }

  /** Returns the unit cost of a distance, or NaN if no band reaches that far. */
  double price(Leg leg, double km) {
    Map.Entry<Double, DistanceRate> band = applying(leg).ceilingEntry(km);
    return band == null ? Double.NaN : band.getValue().price(km);
  }

  List<Tariff> of(Leg leg) {
    List<Tariff> tariffs = new ArrayList<>();
    applying(leg)
        .forEach((km, rate) -> tariffs.add(new Tariff(leg, rate.perKm(), rate.base(), km)));
    return tariffs;
  }

  private NavigableMap<Double, DistanceRate> applying(Leg leg) {
    return bands.getOrDefault(
        Optional.of(leg).filter(this::names), Collections.emptyNavigableMap());
  }

  private NavigableMap<Double, DistanceRate> bandsOf(Optional<Leg> leg) {
    return bands.computeIfAbsent(leg, key -> new TreeMap<>());
  }

  /** A band may begin one whole kilometre after the last, as 0 to 100 and 101 to 250 do. */
  private void read(Map<Role, Column> table, Numbers numbers) {
    List<Cell> cells = requireNonNull(table.getOrDefault(Role.PER_KM, table.get(Role.BASE))).cells;
    for (int i = 0; i < cells.size(); i++) {
      int row = i;
      Optional<Cell> leg =
          Optional.ofNullable(table.get(Role.LEG)).map(column -> column.cells.get(row));
      NavigableMap<Double, DistanceRate> own =
          bandsOf(
              leg.filter(cell -> !cell.isEmpty()).map(cell -> Settings.choice(cell, Leg.class)));
      double perKm = numbers.of(table.get(Role.PER_KM), i);
      double base = numbers.of(table.get(Role.BASE), i);
      double end = Numbers.or(numbers.of(table.get(Role.MAX_DISTANCE), i), Tariff.ANY_DISTANCE);
      double gap =
          numbers.of(table.get(Role.MIN_DISTANCE), i) - requireNonNullElse(own.lowerKey(end), 0.0);
      if ((Double.isNaN(perKm) && Double.isNaN(base))
          || own.containsKey(end)
          || gap < 0
          || gap > 1) {
        throw cells
            .get(i)
            .error(
                "each band needs a rate, and must follow its leg's last one with no gap or overlap");
      }
      own.put(end, new DistanceRate(Numbers.or(perKm, 0), Numbers.or(base, 0)));
    }
  }
}
