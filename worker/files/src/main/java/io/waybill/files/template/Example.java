package io.waybill.files.template;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;

/** The small network that a fresh template holds. */
public final class Example {
  private Example() {}

  public static Problem problem() {
    return Problem.builder()
        .origin(Origin.of("Köln", 900).withSupplyCost(12).at(new Location(50.94, 6.96)))
        .origin(Origin.of("Lyon", 800).withSupplyCost(14).at(new Location(45.76, 4.84)))
        .depot(
            Depot.of("Basel")
                .withThroughput(900)
                .withHandlingCost(0.5)
                .at(new Location(47.56, 7.59)))
        .destination(Destination.of("Bern", 500).at(new Location(46.95, 7.45)))
        .destination(Destination.of("Graz", 400).at(new Location(47.07, 15.44)))
        .destination(
            Destination.of("Milano", 600).withShortageCost(40).at(new Location(45.46, 9.19)))
        .lane(Lane.of("Köln", "Basel", 2).by("Rail").withCapacity(400))
        .lane(Lane.of("Köln", "Basel", 3).by("Road"))
        .lane("Lyon", "Basel", 3)
        .lane("Basel", "Bern", 1)
        .lane("Basel", "Milano", 3.5)
        .lane("Köln", "Graz", 9)
        .lane("Lyon", "Milano", 5)
        .build();
  }
}
