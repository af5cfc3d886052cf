package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroInput;
import io.waybill.serdes.wire.Body;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.avro.Schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * Reads the body of a {@code TransportProblem} straight into the solver's types, with no object for
 * a cell. Every framing and JSON come here. The order of the reads is that of the schema's fields.
 */
final class ProblemDecoder {
  private final AvroInput in;
  private final boolean hasVersion2;
  private final boolean hasVersion3;
  private final Problem.Builder problem = Problem.builder();
  private String id = "";
  private @Nullable Method method;
  private @Nullable Long timeLimitMs;
  private boolean supersedable;
  private @Nullable Rejection unknownSymbol;

  private ProblemDecoder(Body body) {
    in = body.in();
    hasVersion2 = body.layout() >= 2;
    hasVersion3 = body.layout() >= 3;
  }

  /**
   * Decodes a body that has passed its {@link Census}.
   *
   * @throws MalformedEventException if a string is not UTF-8
   * @throws Rejection if the problem has an {@code UNKNOWN} symbol
   */
  static ProblemEvent decode(Body body) {
    ProblemDecoder decoder = new ProblemDecoder(body);
    for (Field field : EventType.PROBLEM.schema(body.layout()).getFields()) {
      try {
        decoder.read(field.name());
      } catch (MalformedEventException e) {
        throw e.in(field.name());
      }
    }
    return decoder.event();
  }

  private ProblemEvent event() {
    if (unknownSymbol != null) {
      throw unknownSymbol;
    }
    return new ProblemEvent(id, problem.build(), method, timeLimitMs, supersedable);
  }

  private void read(String field) {
    switch (field) {
      case "id" -> id = in.readString();
      case "origins" -> in.readArray(this::readOrigin);
      case "destinations" -> in.readArray(this::readDestination);
      case "costs" -> problem.costs(readList(this::readRow).toArray(new double[0][]));
      case "lanes" -> in.readArray(this::readLane);
      case "objective" ->
          problem.objective(readSymbol(field, io.waybill.avro.Objective.values(), Objective.class));
      case "method" ->
          method =
              in.readPresence()
                  ? readSymbol(field, io.waybill.avro.Method.values(), Method.class)
                  : null;
      case "timeLimitMs" -> timeLimitMs = in.readPresence() ? in.readLong() : null;
      case "depots" -> in.readArray(this::readDepot);
      case "tariffs" -> in.readArray(this::readTariff);
      case "sharing" ->
          problem.sharing(readSymbol(field, io.waybill.avro.Sharing.values(), Sharing.class));
      case "previous" -> problem.previous(readList(this::readLoad));
      case "changeCost" -> problem.changeCost(in.readDouble());
      case "explain" -> problem.explain(in.readBoolean());
      case "supersedable" -> supersedable = in.readBoolean();
      case "maxOpen" -> problem.maxOpen(in.readPresence() ? in.readInt() : null);
      case "tolerance" -> problem.tolerance(in.readDouble());
      default -> throw new AssertionError(field);
    }
  }

  private void readOrigin() {
    problem.origin(
        new Origin(
            in.readString(),
            in.readDouble(),
            in.readDouble(),
            hasVersion2 ? in.readDouble() : 0,
            hasVersion2 ? readLocation() : null,
            hasVersion3 ? readNumber() : null,
            hasVersion3 ? readList(this::readOriginProduct) : List.of()));
  }

  private Origin.Product readOriginProduct() {
    return new Origin.Product(in.readString(), in.readDouble(), in.readDouble());
  }

  private void readDestination() {
    problem.destination(
        new Destination(
            in.readString(),
            in.readDouble(),
            readNumber(),
            hasVersion2 ? readLocation() : null,
            hasVersion3 && in.readBoolean(),
            hasVersion3 ? readList(this::readDestinationProduct) : List.of()));
  }

  private Destination.Product readDestinationProduct() {
    return new Destination.Product(in.readString(), in.readDouble(), readNumber());
  }

  private void readLane() {
    problem.lane(
        new Lane(
            in.readString(),
            in.readString(),
            readCost(),
            in.readDouble(),
            readOr(Lane.UNLIMITED),
            hasVersion2 ? readName() : null,
            hasVersion3 ? in.readDouble() : 0,
            hasVersion3 ? readOr(Lane.UNLIMITED) : Lane.UNLIMITED,
            hasVersion3 ? in.readDouble() : 0,
            hasVersion3 ? readList(this::readLaneProduct) : List.of()));
  }

  private Lane.Product readLaneProduct() {
    return new Lane.Product(in.readString(), readCost());
  }

  private void readDepot() {
    problem.depot(
        new Depot(
            in.readString(),
            readOr(Lane.UNLIMITED),
            in.readDouble(),
            readLocation(),
            hasVersion3 ? readNumber() : null));
  }

  private void readTariff() {
    Leg leg = readSymbol("tariffs[].leg", io.waybill.avro.Leg.values(), Leg.class);
    problem.tariff(new Tariff(leg, in.readDouble(), in.readDouble(), readOr(Tariff.ANY_DISTANCE)));
  }

  private Load readLoad() {
    Load load = new Load(in.readString(), in.readString(), readName(), in.readDouble());
    return hasVersion3 ? load.withProduct(readName()) : load;
  }

  private double[] readRow() {
    int count = in.readBlock();
    double[] row = new double[count];
    for (int filled = 0; count > 0; count = in.readBlock()) {
      if (filled == row.length) {
        // Few writers split a row into blocks. Sizing it once keeps tiny blocks from being slow.
        AvroInput ahead = in.fork();
        Census.skipCells(ahead, count);
        row = Arrays.copyOf(row, filled + count + Census.countRow(ahead));
      }
      for (int end = filled + count; filled < end; filled++) {
        row[filled] = readCost();
      }
    }
    return row;
  }

  private double readCost() {
    if (!in.readPresence()) {
      return Problem.NO_COST;
    }
    double cost = in.readDouble();
    // A sender's NaN is an error whatever its bits, even those that stand for "no cost" here.
    return Double.isNaN(cost) ? Double.NaN : cost;
  }

  private double readOr(double absent) {
    return in.readPresence() ? in.readDouble() : absent;
  }

  private @Nullable Double readNumber() {
    return in.readPresence() ? in.readDouble() : null;
  }

  private @Nullable String readName() {
    return in.readPresence() ? in.readString() : null;
  }

  private @Nullable Location readLocation() {
    return in.readPresence() ? new Location(in.readDouble(), in.readDouble()) : null;
  }

  private <T> List<T> readList(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    in.readArray(() -> items.add(item.get()));
    return List.copyOf(items);
  }

  /** The rejection of an unknown symbol waits, since a later string may be undecodable. */
  private <T extends Enum<T>> T readSymbol(String field, Enum<?>[] written, Class<T> type) {
    T symbol = Symbols.find(type, written[in.readIndex(written.length)]);
    if (symbol == null && unknownSymbol == null) {
      String choices = Arrays.toString(type.getEnumConstants());
      unknownSymbol =
          new Rejection(
              RejectionCause.INVALID, field + " is UNKNOWN, but must be one of " + choices);
    }
    return symbol == null ? type.getEnumConstants()[0] : symbol;
  }
}
