package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroInput;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads the body of a {@code TransportProblem} straight into the solver's types, with no object for
 * a cell. The order of the reads is the order of the schema's fields.
 */
final class ProblemDecoder {
  private static final io.waybill.avro.Objective[] OBJECTIVES = io.waybill.avro.Objective.values();
  private static final io.waybill.avro.Method[] METHODS = io.waybill.avro.Method.values();

  private final AvroInput in;
  private final Problem.Builder problem = Problem.builder();
  private String field = "id";

  private ProblemDecoder(AvroInput in) {
    this.in = in;
  }

  /**
   * Decodes a whole body.
   *
   * @throws MalformedEventException if the bytes are not exactly one problem
   * @throws Rejection if the problem has an {@code UNKNOWN} symbol
   */
  static ProblemEvent decode(AvroInput in) {
    ProblemDecoder decoder = new ProblemDecoder(in);
    try {
      return decoder.readEvent();
    } catch (MalformedEventException e) {
      throw decoder.field.isEmpty() ? e : e.in(decoder.field);
    }
  }

  private ProblemEvent readEvent() {
    String id = in.readString();
    readOrigins();
    readDestinations();
    readCosts();
    readLanes();
    field = "objective";
    var objective = OBJECTIVES[in.readIndex(OBJECTIVES.length)];
    field = "method";
    var method = in.readPresence() ? METHODS[in.readIndex(METHODS.length)] : null;
    field = "timeLimitMs";
    Long timeLimitMs = in.readPresence() ? in.readLong() : null;
    field = "";
    in.expectEnd();

    problem.objective(known(Objective.class, "objective", objective));
    return new ProblemEvent(
        id,
        problem.build(),
        method == null ? null : known(Method.class, "method", method),
        timeLimitMs);
  }

  private void readOrigins() {
    field = "origins";
    for (int count; (count = in.readBlock(Census.ORIGIN_BYTES)) > 0; ) {
      for (int i = 0; i < count; i++) {
        problem.origin(in.readString(), in.readDouble(), in.readDouble());
      }
    }
  }

  private void readDestinations() {
    field = "destinations";
    for (int count; (count = in.readBlock(Census.DESTINATION_BYTES)) > 0; ) {
      for (int i = 0; i < count; i++) {
        String name = in.readString();
        double demand = in.readDouble();
        if (in.readPresence()) {
          problem.destination(name, demand, in.readDouble());
        } else {
          problem.destination(name, demand);
        }
      }
    }
  }

  private void readCosts() {
    field = "costs";
    List<double[]> rows = new ArrayList<>();
    for (int count; (count = in.readBlock(1)) > 0; ) {
      for (int i = 0; i < count; i++) {
        rows.add(readRow());
      }
    }
    problem.costs(rows.toArray(new double[0][]));
  }

  private double[] readRow() {
    int count = in.readBlock(1);
    double[] row = new double[count];
    for (int filled = 0; count > 0; count = in.readBlock(1)) {
      if (filled == row.length) {
        // Few writers split a row into blocks. Sizing it once keeps tiny blocks from being slow.
        row = Arrays.copyOf(row, filled + count + cellsAfterBlock(count));
      }
      for (int end = filled + count; filled < end; filled++) {
        row[filled] = readCost();
      }
    }
    return row;
  }

  private int cellsAfterBlock(int count) {
    AvroInput ahead = in.fork();
    for (int i = 0; i < count; i++) {
      Census.skipOptionalDouble(ahead);
    }
    return Census.countRow(ahead);
  }

  private void readLanes() {
    field = "lanes";
    for (int count; (count = in.readBlock(Census.LANE_BYTES)) > 0; ) {
      for (int i = 0; i < count; i++) {
        problem.lane(
            in.readString(),
            in.readString(),
            readCost(),
            in.readDouble(),
            in.readPresence() ? in.readDouble() : Lane.UNLIMITED);
      }
    }
  }

  private double readCost() {
    if (!in.readPresence()) {
      return Problem.NO_COST;
    }
    double cost = in.readDouble();
    // A sender's NaN is an error whatever its bits, even those that stand for "no cost" here.
    return Double.isNaN(cost) ? Double.NaN : cost;
  }

  private static <T extends Enum<T>> T known(Class<T> type, String field, Enum<?> symbol) {
    if (symbol.name().equals("UNKNOWN")) {
      throw new Rejection(
          RejectionCause.INVALID,
          field + " is UNKNOWN, but must be one of " + Arrays.toString(type.getEnumConstants()));
    }
    return Enum.valueOf(type, symbol.name());
  }
}
