package io.waybill.files.report;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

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
}
