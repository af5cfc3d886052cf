package io.waybill.files.report;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Tariff;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Solved problems to write. */
public final class Reports {
  private Reports() {}

  /**
   * Lyon ships 60 through Kassel, which is then full: 40 by rail, and 20 by road. The other 10 for
   * Berlin come from Köln, which also serves Bern. The total is 600.
   */
  public static Problem.Builder network() {
    return Problem.builder()
        .origin(Origin.of("Lyon", 100).withSupplyCost(1).at(new Location(45.76, 4.84)))
        .origin(Origin.of("Köln", 30).at(new Location(50.94, 6.96)))
        .depot(
            Depot.of("Kassel")
                .withThroughput(60)
                .withHandlingCost(0.5)
                .at(new Location(51.31, 9.48)))
        .destination(Destination.of("Berlin", 70).at(new Location(52.52, 13.40)))
        .destination(Destination.of("Bern", 20).at(new Location(46.95, 7.45)))
        .lane("Lyon", "Kassel", 4)
        .lane(Lane.of("Lyon", "Kassel", 3).withCapacity(40).by("Rail"))
        .lane(Lane.of("Kassel", "Berlin", 2))
        .lane("Köln", "Berlin", 9)
        .lane("Köln", "Bern", 5)
        .lane("Lyon", "Bern", 7.5);
  }

  /** The same network after a plan in which Lyon served Bern. */
  public static Problem.Builder replanned() {
    return network()
        .previous(
            List.of(
                new Load("Lyon", "Kassel", null, 20),
                new Load("Lyon", "Kassel", "Rail", 40),
                new Load("Kassel", "Berlin", null, 60),
                new Load("Köln", "Berlin", null, 10),
                new Load("Köln", "Bern", null, 5),
                new Load("Lyon", "Bern", null, 15)));
  }

  /** One origin that sends 1 to each destination, at 2.5. */
  public static Problem.Builder serving(String origin, String... destinations) {
    Problem.Builder problem = Problem.builder().origin(origin, destinations.length);
    for (String name : destinations) {
      problem.destination(name, 1).lane(origin, name, 2.5);
    }
    return problem;
  }

  /** Köln and Gent open, each for its near store: 14 for shipments, 20 fixed and 3 for trucks. */
  public static Problem.Builder sites() {
    return Problem.builder()
        .origin(candidate("Köln", 10, 9).at(new Location(50.94, 6.96)))
        .origin(candidate("Gent", 10, 6).at(new Location(51.05, 3.72)))
        .origin(candidate("Metz", 99, 1).at(new Location(49.12, 6.18)))
        .destination(store("Trier", 5, 5).at(new Location(49.75, 6.64)))
        .destination(store("Reims", 4, 0).at(new Location(49.26, 4.03)))
        .costs(new double[][] {{1, 5}, {5, 1}, {9, 9}})
        .lane(Lane.of("Köln", "Trier", 1).withTrucks(1, 4))
        .tolerance(0);
  }

  /** Towns on a grid, 60 to a row, which each need 100 from a hub at its corner. */
  public static Problem.Builder towns(int count, double supply) {
    Problem.Builder problem =
        Problem.builder().origin(Origin.of("Hub", supply).at(new Location(44, 0)));
    for (int town = 0; town < count; town++) {
      Location at = new Location(45 + Math.floorDiv(town, 60) / 7.0, 1 + town % 60 / 5.0);
      problem.destination(Destination.of("Town " + town, 100).at(at));
    }
    return problem.tariff(new Tariff(Leg.DIRECT, 1, 0, Tariff.ANY_DISTANCE));
  }

  /** Answers as {@code solve --without} does. */
  public static Report without(String name, Problem.Builder builder) {
    Solution before = solved("with", builder).solution();
    Report after =
        solved("week", builder.build().without(name).toBuilder().previous(before.loads()));
    Report.WhatIf whatIf = new Report.WhatIf(List.of(name), before);
    return new Report("week", after.status(), null, after.solution(), after.outline(), whatIf);
  }

  public static Report solved(String id, Problem.Builder builder) {
    Problem problem = builder.build();
    Solution solution = Solver.solve(problem, SolveOptions.DEFAULT);
    Outline outline = Outline.of(problem, null, List.of("read two lists"), List.of());
    return new Report(id, solution.status().name(), Method.AUTO, solution, outline, null);
  }

  /** The same report as a reader of the results topic has it. */
  public static Report withoutItsProblem(Report report) {
    return new Report(report.id(), report.status(), null, report.solution(), Outline.UNKNOWN, null);
  }

  public static void write(PlanWriter writer, Report... reports) {
    try {
      for (Report report : reports) {
        writer.write(report);
      }
      writer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Origin candidate(String name, double fixedCost, double each) {
    return Origin.of(name, 2 * each)
        .withFixedCost(fixedCost)
        .withProducts(
            List.of(new Origin.Product("Milk", each, 0), new Origin.Product("Bread", each, 0)));
  }

  private static Destination store(String name, double milk, double bread) {
    return Destination.of(name, milk + bread)
        .withProducts(
            Stream.of(
                    new Destination.Product("Milk", milk, null),
                    new Destination.Product("Bread", bread, null))
                .filter(product -> product.demand() > 0)
                .toList());
  }
}
