package io.waybill.files;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A valid random problem that may use every field, with names that a table could spoil. */
final class DrawnProblem {
  private static final List<String> NAMES =
      List.of(
          "Köln",
          "KÖLN",
          "Ko\u0308ln",
          "Le Havre",
          "Le  Havre",
          " Bern",
          "Bern ",
          "Bern",
          "a",
          "A",
          "1",
          "2",
          "01067",
          "1.250",
          "1,5",
          "1e5",
          "5%",
          "12 kg",
          "-",
          "x",
          "M",
          "n/a",
          "Total",
          "Total cost",
          "Supply",
          "Demand",
          "Cost",
          "From",
          "To",
          "Plant",
          "Depot",
          "Lon",
          "May",
          "Note",
          "Max open",
          "Setting",
          "Value",
          "yes",
          "<=",
          "=",
          "=1+1",
          "'=x",
          "@home",
          "+49",
          "Oslo, East",
          "a;b;c",
          "a|b|c|d",
          "say \"hi\"",
          "tab\there",
          "two\nlines",
          "\\u0041",
          "_x0041_",
          "\u200B",
          "２",
          "東京",
          "🚚",
          "2027-01-04",
          "#N/A",
          "---",
          "Bern (depot)",
          "DC 1 2 3",
          "sep=;",
          "Note: see the row below",
          "Closed",
          "thousand",
          "\u0000");
  private static final double[] QUANTITIES = {0, 1, 7, 40, 1.125, 12.5, 250, 1000.001};
  private static final double[] COSTS = {0, 1, 3, 4.25, 1.375, 0.1, 123.456, 1e9, 1e-7};

  private final Random random;
  private final List<String> names = new ArrayList<>(NAMES);
  private final List<String> products;
  private final boolean choices;
  private final boolean located;
  private final Problem.Builder problem = Problem.builder();

  DrawnProblem(Random random) {
    this.random = random;
    Collections.shuffle(names, random);
    choices = random.nextBoolean();
    located = random.nextInt(3) == 0;
    products =
        List.copyOf(
            names.subList(20, choices && random.nextBoolean() ? 21 + random.nextInt(3) : 20));
  }

  Problem problem() {
    List<String> origins = names.subList(0, 1 + random.nextInt(3));
    int first = random.nextInt(3) == 0 ? 0 : 5;
    List<String> destinations = names.subList(first, first + 1 + random.nextInt(4));
    List<String> depots = names.subList(10, 10 + Math.max(0, random.nextInt(5) - 2));
    origins.forEach(name -> problem.origin(origin(name)));
    destinations.forEach(name -> problem.destination(destination(name)));
    depots.forEach(
        name -> problem.depot(new Depot(name, limit(), maybe(COSTS), location(), fixedCost())));
    Set<Leg> legs = EnumSet.noneOf(Leg.class);
    Stream.of(Leg.values()).filter(leg -> located && random.nextBoolean()).forEach(legs::add);
    for (Leg leg : legs) {
      problem.tariff(new Tariff(leg, any(COSTS), maybe(COSTS), 500 + random.nextInt(500)));
      problem.tariff(
          new Tariff(
              leg, any(COSTS), maybe(COSTS), random.nextBoolean() ? 2000 : Tariff.ANY_DISTANCE));
    }
    if (!legs.contains(Leg.DIRECT) && random.nextBoolean()) {
      double[][] costs = new double[origins.size()][destinations.size()];
      Stream.of(costs)
          .forEach(
              row ->
                  Arrays.setAll(row, j -> random.nextInt(3) == 0 ? Problem.NO_COST : any(COSTS)));
      problem.costs(costs);
    }
    List<String> listed = problem.build().products();
    List<Load> previous = new ArrayList<>();
    for (String from : Stream.concat(origins.stream(), depots.stream()).toList()) {
      for (String to : Stream.concat(depots.stream(), destinations.stream()).toList()) {
        for (String carrier : Arrays.asList(null, names.get(30), names.get(31))) {
          if (random.nextInt(4) == 0 && !(from.equals(to) && depots.contains(to))) {
            problem.lane(lane(from, to, listed).by(carrier));
          }
          if (random.nextInt(25) == 0) {
            previous.add(
                new Load(
                    from, to, carrier, listed.isEmpty() ? null : listed.get(0), any(QUANTITIES)));
          }
        }
      }
    }
    boolean hasCandidates = !problem.build().candidates().isEmpty();
    return problem
        .previous(previous)
        .changeCost(maybe(COSTS))
        .objective(
            legs.isEmpty() && depots.size() < 2 && random.nextInt(4) == 0
                ? Objective.MAXIMIZE
                : Objective.MINIMIZE)
        .sharing(!choices && random.nextBoolean() ? Sharing.FAIR : Sharing.CHEAPEST)
        .explain(random.nextBoolean())
        .maxOpen(hasCandidates && random.nextBoolean() ? random.nextInt(3) : null)
        .tolerance(random.nextBoolean() ? Problem.DEFAULT_TOLERANCE : 0.025)
        .build();
  }

  private Origin origin(String name) {
    List<Origin.Product> own =
        some(products)
            .map(product -> new Origin.Product(product, any(QUANTITIES), maybe(COSTS)))
            .toList();
    return new Origin(
        name,
        random.nextInt(9) == 0 ? 1e30 : any(QUANTITIES),
        maybe(COSTS),
        maybe(COSTS),
        location(),
        fixedCost(),
        own);
  }

  private Destination destination(String name) {
    List<Destination.Product> own =
        some(products)
            .map(product -> new Destination.Product(product, random.nextInt(3) * 7, orNone(COSTS)))
            .toList();
    double demand =
        products.isEmpty()
            ? any(QUANTITIES)
            : own.stream().mapToDouble(Destination.Product::demand).sum();
    return new Destination(
        name, demand, orNone(COSTS), location(), choices && random.nextInt(3) == 0, own);
  }

  private Lane lane(String from, String to, List<String> listed) {
    double truckCost = choices ? maybe(COSTS) : 0;
    double capacity = limit();
    List<Lane.Product> own =
        some(listed)
            .filter(product -> random.nextBoolean())
            .map(
                product ->
                    new Lane.Product(product, random.nextBoolean() ? Problem.NO_COST : any(COSTS)))
            .toList();
    double truckSize = truckCost > 0 && random.nextBoolean() ? 33 : Lane.UNLIMITED;
    return new Lane(
        from,
        to,
        any(COSTS),
        Math.min(capacity, maybe(QUANTITIES)),
        capacity,
        null,
        truckCost,
        truckSize,
        choices ? maybe(QUANTITIES) : 0,
        own);
  }

  private Stream<String> some(List<String> all) {
    return all.stream().filter(name -> random.nextInt(3) > 0);
  }

  private Location location() {
    return located || random.nextInt(4) == 0
        ? new Location(
            (45_000 + random.nextInt(9000)) / 1000.0, (random.nextInt(20_000) - 5000) / 1000.0)
        : null;
  }

  private Double fixedCost() {
    return choices ? orNone(COSTS) : null;
  }

  private double limit() {
    return random.nextBoolean() ? Lane.UNLIMITED : any(QUANTITIES);
  }

  private Double orNone(double[] values) {
    return random.nextInt(3) == 0 ? any(values) : null;
  }

  private double maybe(double[] values) {
    return random.nextInt(3) == 0 ? any(values) : 0;
  }

  private double any(double[] values) {
    return values[random.nextInt(values.length)];
  }
}
