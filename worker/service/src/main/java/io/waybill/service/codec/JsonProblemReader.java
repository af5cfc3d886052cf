package io.waybill.service.codec;

import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one JSON object that has the fields of {@code TransportProblem}. */
final class JsonProblemReader {
  private static final List<String> PROBLEM_FIELDS =
      List.of(
          "origins", "destinations", "id", "costs", "lanes", "objective", "method", "timeLimitMs");
  private static final List<String> ORIGIN_FIELDS = List.of("name", "supply", "surplusCost");
  private static final List<String> DESTINATION_FIELDS = List.of("name", "demand", "shortageCost");
  private static final List<String> LANE_FIELDS =
      List.of("origin", "destination", "cost", "minimum", "capacity");

  private final JsonCursor json;
  private final Limits limits;
  private final boolean maximize;
  private final Problem.Builder problem = Problem.builder();
  private String id;
  private @Nullable Method method;
  private @Nullable Long timeLimitMs;
  private long nodes;
  private long lanes;

  JsonProblemReader(JsonCursor json, String defaultId, Limits limits, boolean maximize) {
    this.json = json;
    this.id = defaultId;
    this.limits = limits;
    this.maximize = maximize;
  }

  /** Returns the id as far as it is known, which is of use after an error too. */
  String id() {
    return id;
  }

  /**
   * Reads the object on which the cursor stands, and leaves it at its end even if it is invalid.
   */
  ProblemEvent read() throws IOException {
    int outside = json.depthOutside();
    try {
      json.object(PROBLEM_FIELDS, 2, this::readField);
    } catch (InvalidProblemException e) {
      id = json.skipTo(outside, "id", id);
      throw e;
    }
    if (maximize) {
      problem.objective(Objective.MAXIMIZE);
    }
    return new ProblemEvent(id, problem.build(), method, timeLimitMs);
  }

  private void readField(String field) throws IOException {
    switch (field) {
      case "id" -> id = json.text();
      case "origins" -> readNodes(ORIGIN_FIELDS);
      case "destinations" -> readNodes(DESTINATION_FIELDS);
      case "costs" -> readCosts();
      case "lanes" -> readLanes();
      case "objective" -> problem.objective(readObjective());
      case "method" -> method = readMethod();
      case "timeLimitMs" -> timeLimitMs = readWholeNumber();
      default -> throw new AssertionError(field);
    }
  }

  private void readNodes(List<String> fields) throws IOException {
    boolean origins = fields.equals(ORIGIN_FIELDS);
    json.startArray();
    while (json.nextElement()) {
      limits.checkNodes(++nodes);
      NodeFields node = new NodeFields();
      json.object(fields, 2, node);
      if (origins) {
        problem.origin(node.name, node.quantity, node.penalty == null ? 0 : node.penalty);
      } else if (node.penalty == null) {
        problem.destination(node.name, node.quantity);
      } else {
        problem.destination(node.name, node.quantity, node.penalty);
      }
    }
  }

  private void readCosts() throws IOException {
    List<double[]> rows = new ArrayList<>();
    double[] row = new double[64];
    json.startArray();
    while (json.nextElement()) {
      limits.checkNodes(rows.size() + 1L);
      int length = 0;
      json.startArray();
      while (json.nextElement()) {
        limits.checkLanes(++lanes);
        if (length == row.length) {
          row = Arrays.copyOf(row, 2 * length);
        }
        row[length++] = json.isNull() ? Problem.NO_COST : json.number();
      }
      rows.add(Arrays.copyOf(row, length));
    }
    problem.costs(rows.toArray(double[][]::new));
  }

  private void readLanes() throws IOException {
    json.startArray();
    while (json.nextElement()) {
      limits.checkLanes(++lanes);
      LaneFields lane = new LaneFields();
      json.object(LANE_FIELDS, 2, lane);
      problem.lane(lane.origin, lane.destination, lane.cost, lane.minimum, lane.capacity);
    }
  }

  private Objective readObjective() throws IOException {
    String name = json.text().strip().toUpperCase(Locale.ROOT);
    json.expect(name.equals("MINIMIZE") || name.equals("MAXIMIZE"), "MINIMIZE or MAXIMIZE");
    return Objective.valueOf(name);
  }

  private Method readMethod() throws IOException {
    String name = json.text().strip().replace('-', '_');
    Optional<Method> found =
        Arrays.stream(Method.values()).filter(m -> m.name().equalsIgnoreCase(name)).findFirst();
    json.expect(found.isPresent(), "one of " + Arrays.toString(Method.values()));
    return found.orElseThrow();
  }

  private long readWholeNumber() throws IOException {
    double number = json.number();
    json.expect(Double.isFinite(number) && number == Math.rint(number), "a whole number");
    return (long) number;
  }

  private final class NodeFields implements JsonCursor.FieldReader {
    String name = "";
    double quantity;
    @Nullable Double penalty;

    @Override
    public void read(String field) throws IOException {
      switch (field) {
        case "name" -> name = json.text();
        case "supply", "demand" -> quantity = json.number();
        default -> penalty = json.number();
      }
    }
  }

  private final class LaneFields implements JsonCursor.FieldReader {
    String origin = "";
    String destination = "";
    double cost = Problem.NO_COST;
    double minimum;
    double capacity = Lane.UNLIMITED;

    @Override
    public void read(String field) throws IOException {
      switch (field) {
        case "origin" -> origin = json.text();
        case "destination" -> destination = json.text();
        case "cost" -> cost = json.number();
        case "minimum" -> minimum = json.number();
        default -> capacity = json.number();
      }
    }
  }
}
