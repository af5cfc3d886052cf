package io.waybill.files;

import io.waybill.files.DrawnNetwork.Tier;
import io.waybill.files.cells.Views;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a network as tables, each in a random layout and random words. */
final class DrawnTables {
  /** Rows of cells, and the title that goes above them or becomes the file's name. */
  record Drawn(String title, List<List<String>> rows) {}

  private final DrawnNetwork network;
  private final Random random;
  private final List<Drawn> tables = new ArrayList<>();

  /** The figures of places that no table holds yet, by their heading. */
  private final Map<String, Map<String, Integer>> pending = new LinkedHashMap<>();

  /** Whether every heading and title is one that the reader must understand. */
  private final boolean clear;

  DrawnTables(DrawnNetwork network, Random random, boolean clear) {
    this.clear = clear;
    this.network = network;
    this.random = random;
    pending.put(
        any("Supply", "Capacity", "Available", "Output (units)", "On hand", "Plant capacity"),
        network.supplies);
    pending.put(
        any("Demand", "Required", "Orders", "Requirement", "demand_units"), network.demands);
    pending.put(
        any(
            "Production cost",
            "Purchase price",
            "Unit manufacturing cost",
            unclear("Levy", "Making cost")),
        network.supplyCosts);
    pending.put(any("Throughput", "Max throughput", "DC capacity"), network.throughputs);
    pending.put(any("Handling cost", "Handling", "Handling fee per unit"), network.handlingCosts);
    pending.values().removeIf(Map::isEmpty);
    for (Tier tier : network.tiers) {
      if (random.nextInt(3) == 0) {
        lanes(tier);
      } else {
        matrices(tier);
      }
    }
    places(List.copyOf(network.supplies.keySet()), "Plant", "Origin", "Source", "Site", "Cannery");
    places(
        List.copyOf(network.demands.keySet()),
        "Store",
        "Customer",
        "Market",
        "Name",
        unclear("Grocer", "Shop"));
    places(network.depots, "Depot", "Warehouse", "DC", "Site");
    if (!clear && random.nextInt(4) == 0) {
      tables.add(new Drawn("Notes", List.of(List.of("Diesel", "161"), List.of("Drivers", "12"))));
    }
    Collections.shuffle(tables, random);
  }

  List<Drawn> tables() {
    return tables;
  }

  private void lanes(Tier tier) {
    String[] ends =
        any("From To", "Origin Destination", "src dst", "from_id to_id", "Start Finish").split(" ");
    Map<String, BiFunction<Integer, Integer, Object>> columns = new LinkedHashMap<>();
    columns.put(
        any("Cost", "Rate", "Freight", "cost_per_unit", "Unit cost ($)"),
        (i, j) -> tier.costs()[i][j]);
    if (network.bounded) {
      columns.put(
          any("Max", "Limit", "Lane capacity", "Upper bound"), (i, j) -> tier.capacities()[i][j]);
    }
    if (random.nextInt(3) == 0) {
      columns.put(
          any("Shipped", "Lead time (days)", "Flow", "Distance"), (i, j) -> tier.plan()[i][j]);
    }
    if (network.depots.isEmpty() && random.nextInt(3) == 0) {
      take(tier.from(), 1)
          .forEach(
              (heading, figures) ->
                  columns.put(heading, (i, j) -> figures.get(tier.from().get(i))));
      take(tier.to(), 1)
          .forEach(
              (heading, figures) -> columns.put(heading, (i, j) -> figures.get(tier.to().get(j))));
    }
    List<String> headings = shuffled(columns.keySet());
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < tier.from().size(); i++) {
      for (int j = 0; j < tier.to().size(); j++) {
        List<String> row = new ArrayList<>(List.of(tier.from().get(i), tier.to().get(j)));
        for (String heading : headings) {
          row.add(Objects.toString(columns.get(heading).apply(i, j), ""));
        }
        if (tier.costs()[i][j] != null) {
          rows.add(row);
        }
      }
    }
    Collections.shuffle(rows, random);
    rows.add(0, Stream.concat(Stream.of(ends), headings.stream()).toList());
    tables.add(new Drawn(any("", "Lanes", "Rates"), rows));
  }

  private void matrices(Tier tier) {
    boolean planned = random.nextInt(3) == 0;
    boolean besidePlan = planned && random.nextBoolean();
    String none = any("", "-", "x", "M");
    matrix(
        any("", "Costs", "Freight rates", "Unit shipping cost"),
        tier,
        (i, j) -> Objects.toString(tier.costs()[i][j], none),
        !besidePlan);
    if (planned) {
      boolean empty = random.nextBoolean();
      matrix(
          any(unclear("", "Flows"), "Shipments", "Solution", "Units shipped"),
          tier,
          (i, j) -> Integer.toString(empty ? 0 : tier.plan()[i][j]),
          besidePlan);
    }
    if (network.bounded) {
      matrix(
          any("Lane capacity", "Route limits", "Max shipment", unclear("Quota", "Upper bounds")),
          tier,
          (i, j) -> Objects.toString(tier.capacities()[i][j], ""),
          false);
    }
  }

  private void matrix(
      String title, Tier tier, BiFunction<Integer, Integer, String> cell, boolean framed) {
    Map<String, Map<String, Integer>> beside = take(tier.from(), framed ? 0.6 : 0);
    Map<String, Map<String, Integer>> below = take(tier.to(), framed ? 0.6 : 0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(line(any("", "", "From/To"), tier.to(), List.copyOf(beside.keySet())));
    for (int i : shuffled(IntStream.range(0, tier.from().size()).boxed().toList())) {
      String name = tier.from().get(i);
      rows.add(
          line(
              name,
              Views.of(tier.to().size(), j -> cell.apply(i, j)),
              beside.values().stream().map(figures -> figures.get(name)).toList()));
    }
    below.forEach(
        (label, figures) ->
            rows.add(
                line(
                    label,
                    Views.map(tier.to(), figures::get),
                    Collections.nCopies(beside.size(), ""))));
    tables.add(new Drawn(title, random.nextInt(4) == 0 ? transposed(rows) : rows));
  }

  private void places(List<String> names, String... nouns) {
    while (pending.values().stream()
        .anyMatch(figures -> figures.keySet().equals(Set.copyOf(names)))) {
      Map<String, Map<String, Integer>> columns = take(names, 0.7);
      List<List<String>> rows =
          new ArrayList<>(List.of(line(any(nouns), List.copyOf(columns.keySet()), List.of())));
      for (String name : shuffled(names)) {
        rows.add(
            line(
                name,
                columns.values().stream().map(figures -> figures.get(name)).toList(),
                List.of()));
      }
      if (!columns.isEmpty()) {
        tables.add(
            new Drawn(any("", "", "Data"), random.nextInt(5) == 0 ? transposed(rows) : rows));
      }
    }
  }

  private Map<String, Map<String, Integer>> take(List<String> names, double chance) {
    Map<String, Map<String, Integer>> taken = new LinkedHashMap<>(pending);
    taken
        .values()
        .removeIf(
            figures ->
                !figures.keySet().equals(Set.copyOf(names)) || random.nextDouble() >= chance);
    pending.keySet().removeAll(taken.keySet());
    return taken;
  }

  private static List<String> line(String first, List<?> middle, List<?> last) {
    return Stream.of(List.of(first), middle, last)
        .flatMap(List::stream)
        .map(String::valueOf)
        .toList();
  }

  private static List<List<String>> transposed(List<List<String>> rows) {
    return Views.of(rows.get(0).size(), j -> Views.map(rows, row -> row.get(j)));
  }

  private <T> List<T> shuffled(Collection<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  private String unclear(String words, String otherwise) {
    return clear ? otherwise : words;
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
