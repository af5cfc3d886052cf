package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroInput;
import io.waybill.serdes.wire.Body;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Leg;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;

/**
 * The size of an encoded problem, counted in one pass that copies nothing of it, so that limits are
 * checked and memory is reserved before the problem exists. The schema leads the pass, so a new
 * field is counted without a line here.
 */
final class Census {
  /** An array's header and the references to it, which even an empty row costs. */
  private static final int ROW_HEAP = 40;

  /** A tariff and the references to it. The solver's dimensions count only its pairs. */
  private static final int TARIFF_HEAP = 64;

  /** A product as a place or a lane lists it, with its name and the solver's index of it. */
  private static final int LISTING_HEAP = 300;

  /** Past this many products, each further listing of an unknown name counts as a new one. */
  private static final int MOST_KNOWN_PRODUCTS = 10_000;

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
  private final Set<ByteBuffer> knownProducts = new HashSet<>();
  private long origins;
  private long destinations;
  private long depots;
  private long rows;
  private long cells;
  private long lanes;
  private long tariffs;
  private long previous;
  private long products;
  private long listings;
  private boolean hasChoiceField;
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
    long toChoose = hasChoiceField || products > 1 ? Math.max(1, products) : 0;
    return new Dimensions(origins, destinations, depots, cells, lanes, pairs, previous, toChoose);
  }

  /** Returns an upper estimate of the heap for the problem's strings, the solve and the result. */
  long heapEstimate(ResultFormat format, int maxResultBytes) {
    Dimensions size = dimensions();
    // A plan has a shipment for each node at most, under its own name and another's, and one more
    // for each lane at a bound.
    long item = format == ResultFormat.JSON ? JSON_BYTES_PER_ITEM : AVRO_BYTES_PER_ITEM;
    long plan = textBytes + size.nodes() * (item + longestName) + (lanes + previous) * item;
    // With products there are as many for each, and any of their three names may be the longest.
    plan += products * (size.nodes() + lanes) * (item + 3L * longestName);
    long result = explain || previous > 0 ? EXPLAINED_FACTOR * plan : plan;
    return Character.BYTES * textBytes
        + rows * ROW_HEAP
        + tariffs * TARIFF_HEAP
        + listings * LISTING_HEAP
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
          passField(schema, fields.get(at));
        }
      }
      case ARRAY -> passItems(schema);
      case ENUM -> passSymbol(schema);
      case INT -> in.readInt();
      case LONG -> in.readLong();
      case BOOLEAN -> in.readBoolean();
      default -> throw new AssertionError(schema);
    }
  }

  /** Notes on the way what {@code Problem.hasChoices} will find. */
  private void passField(Schema record, Field field) {
    switch (field.name()) {
      case "fixedCost" -> {
        hasChoiceField |= in.fork().readPresence();
        pass(field.schema());
      }
      case "singleSource" -> hasChoiceField |= in.readBoolean();
      case "truckCost", "minimumLot" -> hasChoiceField |= in.readDouble() != 0;
      case "products" ->
          listings +=
              record.getName().equals("Lane")
                  ? passItems(field.schema())
                  : countProducts(field.schema());
      default -> pass(field.schema());
    }
  }

  /** Passes over a place's products, each of which begins with its name. */
  private long countProducts(Schema array) {
    return in.readArray(
        () -> {
          ByteBuffer name = in.fork().viewString();
          if (!knownProducts.contains(name) && ++products <= MOST_KNOWN_PRODUCTS) {
            knownProducts.add(name);
          }
          pass(array.getElementType());
        });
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
