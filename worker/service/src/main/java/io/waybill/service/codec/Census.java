package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroInput;
import io.waybill.serdes.wire.Body;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Leg;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;

/**
 * The size of an encoded problem, counted in one pass that keeps nothing of it, so that limits are
 * checked and memory is reserved before the problem exists. The schema leads the pass, so a new
 * field is counted without a line here.
 */
final class Census {
  /** An array's header and the references to it, which even an empty row costs. */
  private static final int ROW_HEAP = 40;

  /** A tariff and the references to it. The solver's dimensions count only its pairs. */
  private static final int TARIFF_HEAP = 64;

  /** What a shipment, a price and a shortage or surplus add to a result, without their names. */
  private static final int AVRO_BYTES_PER_ITEM = 40;

  private static final int JSON_BYTES_PER_ITEM = 160;

  /** A margin and a range for each shipment make a result this much longer. */
  private static final int EXPLAINED_FACTOR = 3;

  /** While it explains, the solver keeps this much for each lane, up to so many lanes. */
  private static final int EXPLAINING_HEAP = 250;

  private static final int MOST_EXPLAINED = 200_000;

  /** A buffer that has just grown, and the copy that is cut from it. */
  private static final int RESULT_COPIES = 3;

  private final AvroInput in;
  private final Set<Leg> legs = EnumSet.noneOf(Leg.class);
  private long origins;
  private long destinations;
  private long depots;
  private long rows;
  private long cells;
  private long lanes;
  private long tariffs;
  private long previous;
  private boolean explain;
  private long textBytes;
  private int longestName;

  /**
   * Counts a body, and leaves its reader where it is.
   *
   * @throws MalformedEventException if the bytes are not exactly one problem
   */
  Census(Body body) {
    in = body.in().fork();
    for (Field field : EventType.PROBLEM.schema(body.layout()).getFields()) {
      try {
        count(field);
      } catch (MalformedEventException e) {
        throw e.in(field.name());
      }
    }
    in.expectEnd();
  }

  Dimensions dimensions() {
    long pairs = Dimensions.tariffPairs(origins, destinations, depots, legs);
    return new Dimensions(origins, destinations, depots, cells, lanes, pairs, previous, 0);
  }

  /** Returns an upper estimate of the heap for the problem's strings, the solve and the result. */
  long heapEstimate(ResultFormat format, int maxResultBytes) {
    Dimensions size = dimensions();
    // A plan has a shipment for each node at most, under its own name and another's, and one more
    // for each lane at a bound.
    long item = format == ResultFormat.JSON ? JSON_BYTES_PER_ITEM : AVRO_BYTES_PER_ITEM;
    long plan = textBytes + size.nodes() * (item + longestName) + (lanes + previous) * item;
    long result = explain || previous > 0 ? EXPLAINED_FACTOR * plan : plan;
    return Character.BYTES * textBytes
        + rows * ROW_HEAP
        + tariffs * TARIFF_HEAP
        + Solver.heapEstimate(size)
        + (explain
            ? EXPLAINING_HEAP * Math.min(size.cells() + size.tariffPairs() + lanes, MOST_EXPLAINED)
            : 0)
        + RESULT_COPIES * Math.min(result, maxResultBytes);
  }

  /** Passes over the blocks that are left of a row of the matrix, and returns their cells. */
  static int countRow(AvroInput in) {
    int length = 0;
    for (int count; (count = in.readBlock()) > 0; length += count) {
      skipCells(in, count);
    }
    return length;
  }

  static void skipCells(AvroInput in, int count) {
    for (int i = 0; i < count; i++) {
      if (in.readPresence()) {
        in.skip(Double.BYTES);
      }
    }
  }

  private void count(Field field) {
    Schema schema = field.schema();
    switch (field.name()) {
      case "id" -> textBytes += in.skipString();
      case "origins" -> origins = passItems(schema);
      case "destinations" -> destinations = passItems(schema);
      case "costs" -> rows = in.readArray(() -> cells += countRow(in));
      case "lanes" -> lanes = passItems(schema);
      case "depots" -> depots = passItems(schema);
      case "tariffs" -> tariffs = passItems(schema);
      case "previous" -> previous = passItems(schema);
      case "explain" -> explain = in.readBoolean();
      default -> pass(schema);
    }
  }

  private long passItems(Schema array) {
    return in.readArray(() -> pass(array.getElementType()));
  }

  private void pass(Schema schema) {
    switch (schema.getType()) {
      case DOUBLE -> in.skip(Double.BYTES);
      case STRING -> passName();
      case UNION -> {
        if (in.readPresence()) {
          pass(schema.getTypes().get(1));
        }
      }
      case RECORD -> {
        List<Field> fields = schema.getFields();
        for (int at = 0; at < fields.size(); at++) {
          pass(fields.get(at).schema());
        }
      }
      case ARRAY -> passItems(schema);
      case ENUM -> passSymbol(schema);
      case LONG -> in.readLong();
      case BOOLEAN -> in.readBoolean();
      default -> throw new AssertionError(schema);
    }
  }

  private void passName() {
    int length = in.skipString();
    textBytes += length;
    longestName = Math.max(longestName, length);
  }

  private void passSymbol(Schema schema) {
    String symbol = schema.getEnumSymbols().get(in.readIndex(schema.getEnumSymbols().size()));
    if (schema.getName().equals("Leg") && !symbol.equals(schema.getEnumDefault())) {
      legs.add(Leg.valueOf(symbol));
    }
  }
}
