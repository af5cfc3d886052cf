package io.waybill.delivery;

import io.waybill.service.codec.ProblemEncoder;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded problem events. */
final class Problems {
  private static final ProblemEncoder ENCODER = new ProblemEncoder("any", Map.of());

  private Problems() {}

  static byte[] tiny(String id) {
    return square(id, 3);
  }

  /** Nine bytes a cell. */
  static byte[] square(String id, int side) {
    return encode(squareEvent(id, side));
  }

  static ProblemEvent squareEvent(String id, int side) {
    return new ProblemEvent(id, alongARoad(side), null, null);
  }

  /** Is of version 2. */
  static byte[] supersedable(ProblemEvent event) {
    return encode(
        new ProblemEvent(event.id(), event.problem(), event.method(), event.timeLimitMs(), true));
  }

  /**
   * Lasts as long as its time limit on a worker with textbook pricing, where its many pivots each
   * look at two million cells.
   */
  static byte[] lasting(String id, Duration limit) {
    return encode(lastingEvent(id, limit));
  }

  static ProblemEvent lastingEvent(String id, Duration limit) {
    return new ProblemEvent(id, alongARoad(1500), Method.NORTHWEST_CORNER, limit.toMillis());
  }

  /** Packs 250 to 1, and is solved by its start. */
  static byte[] flat(String id, int side) {
    Problem.Builder problem = Problem.builder().costs(new double[side][side]);
    for (int i = 0; i < side; i++) {
      problem.origin("Plant " + i, 5).destination("Store " + i, 5);
    }
    return encode(id, problem.build());
  }

  /** A small event with a large result, which repeats one long name in every shipment. */
  static byte[] wordy(String id, int stores) {
    return fan(id, "Plant ".repeat(100), stores);
  }

  /** One plant serves every store. */
  static byte[] fan(String id, String plant, int stores) {
    Random random = new Random(stores);
    Problem.Builder problem = Problem.builder().costs(new double[1][stores]);
    problem.origin(plant, stores);
    for (int i = 0; i < stores; i++) {
      problem.destination("Store " + random.nextInt(), 1);
    }
    return encode(id, problem.build());
  }

  static byte[] invalid(String id) {
    Problem problem =
        Problem.builder().origin("Köln", -1).destination("Lyon", 1).costs(new double[1][1]).build();
    return encode(id, problem);
  }

  /** Bytes that neither decode nor compress. */
  static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    bytes[0] = 1;
    return bytes;
  }

  static Problem alongARoad(int side) {
    Random random = new Random(side);
    int[] stores = random.ints(side, 0, 10_000).toArray();
    double[][] costs = new double[side][side];
    Problem.Builder problem = Problem.builder().costs(costs);
    for (int i = 0; i < side; i++) {
      int quantity = 1 + random.nextInt(199);
      problem.origin("Plant " + i, quantity).destination("Store " + i, quantity);
      int plant = random.nextInt(10_000);
      for (int j = 0; j < side; j++) {
        costs[i][j] = Math.pow(plant - stores[j], 2);
      }
    }
    return problem.build();
  }

  /** Is priced by a tariff on every leg, so that its event is small whatever its pairs. */
  static Problem throughDepots(int plants, int depots, int stores) {
    Random random = new Random(stores);
    Supplier<Location> anywhere =
        () -> new Location(random.nextDouble(36, 60), random.nextDouble(-9, 30));
    Problem.Builder problem = Problem.builder();
    for (int i = 0; i < plants; i++) {
      problem.origin(
          Origin.of("Plant " + i, 1 + 10 * stores / plants)
              .withSupplyCost(i % 3)
              .at(anywhere.get()));
    }
    for (int i = 0; i < depots; i++) {
      problem.depot(
          Depot.of("Depot " + i)
              .withThroughput(1 + 4 * stores / depots)
              .withHandlingCost(0.5)
              .at(anywhere.get()));
    }
    for (int i = 0; i < stores; i++) {
      problem.destination(Destination.of("Store " + i, 1 + random.nextInt(10)).at(anywhere.get()));
    }
    for (Leg leg : Leg.values()) {
      problem.tariff(new Tariff(leg, leg == Leg.DIRECT ? 0.09 : 0.04, 2, Tariff.ANY_DISTANCE));
    }
    return problem.build();
  }

  /** Each store takes one of the candidates, which have room for about twice the demand. */
  static Problem sites(int sites, int stores) {
    Random random = new Random(stores);
    Supplier<Location> anywhere =
        () -> new Location(random.nextDouble(45, 55), random.nextDouble(15));
    Problem.Builder problem = Problem.builder().tolerance(0);
    for (int i = 0; i < sites; i++) {
      int supply = random.nextInt(50, 150) * stores / sites;
      problem.origin(
          Origin.of("Site " + i, supply)
              .withFixedCost(random.nextInt(5_000, 9_000))
              .at(anywhere.get()));
    }
    for (int i = 0; i < stores; i++) {
      problem.destination(
          Destination.of("Store " + i, random.nextInt(10, 90))
              .withSingleSource(true)
              .at(anywhere.get()));
    }
    return problem.tariff(new Tariff(Leg.DIRECT, 0.04, 2, Tariff.ANY_DISTANCE)).build();
  }

  /**
   * Soon has a plan, but no proof in hours. A lane between depots sends it to the engine at once.
   */
  static Problem endlessSearch() {
    return sites(60, 400).toBuilder()
        .depot(Depot.of("Here"))
        .depot(Depot.of("There"))
        .lane("Here", "There", 1)
        .build();
  }

  /** Only the engine can tell that its minimums need two sites, where one may open. */
  static Problem withoutAnEasyPlan() {
    Problem.Builder problem = Problem.builder().destination("Lyon", 9).maxOpen(1);
    for (String site : new String[] {"Köln", "Gent"}) {
      problem
          .origin(Origin.of(site, 9).withFixedCost(1))
          .lane(Lane.of(site, "Lyon", 1).withMinimum(1));
    }
    return problem.build();
  }

  static byte[] encode(String id, Problem problem) {
    return encode(new ProblemEvent(id, problem, null, null));
  }

  static byte[] encode(ProblemEvent event) {
    return ENCODER.encode(event);
  }
}
