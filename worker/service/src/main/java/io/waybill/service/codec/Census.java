package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroInput;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.solver.Solver;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;

/**
 * The size of an encoded problem, counted in one pass that allocates nothing, so that limits are
 * checked and memory is reserved before the problem exists.
 */
final class Census {
  // The fewest bytes that an item of each array takes.
  static final int ORIGIN_BYTES = 17;
  static final int DESTINATION_BYTES = 10;
  static final int LANE_BYTES = 12;

  /** An array's header and the references to it, which even an empty row costs. */
  private static final int ROW_HEAP = 40;

  /** What a shipment, a price and a shortage or surplus add to a result, without their names. */
  private static final int RESULT_BYTES_PER_ITEM = 40;

  /** A buffer that has just doubled, and the copy that is cut from it. */
  private static final int RESULT_COPIES = 3;

  private final long bytes;
  private long nodes;
  private long rows;
  private long cells;
  private long listedLanes;
  private long textBytes;
  private int longestName;

  /** Counts the body of a record's value, and leaves its reader where it is. */
  Census(byte[] value, AvroInput body) {
    // A body that was translated from another schema is a copy, beside the value.
    bytes = (long) value.length + (body.reads(value) ? 0 : body.remaining());
    AvroInput in = body.fork();
    String field = "id";
    try {
      textBytes = in.skipString();
      field = "origins";
      countOrigins(in);
      field = "destinations";
      countDestinations(in);
      field = "costs";
      countCosts(in);
      field = "lanes";
      countLanes(in);
    } catch (MalformedEventException e) {
      throw e.in(field);
    }
  }

  /** Returns the matrix cells and listed lanes together. */
  long lanes() {
    return cells + listedLanes;
  }

  /** Throws a {@link Rejection} if there are too many nodes or lanes. */
  void check(Limits limits) {
    try {
      limits.checkNodes(nodes);
      limits.checkLanes(lanes());
    } catch (InvalidProblemException e) {
      throw new Rejection(RejectionCause.TOO_LARGE, e.getMessage());
    }
  }

  /**
   * Returns an upper estimate of the heap for the record, its strings, the solve and the result.
   */
  long heapEstimate(int maxResultBytes) {
    // A plan has a shipment for each node at most, and one more for each lane at a bound.
    long result =
        textBytes
            + nodes * (RESULT_BYTES_PER_ITEM + 2L * longestName)
            + listedLanes * RESULT_BYTES_PER_ITEM;
    return bytes
        + Character.BYTES * textBytes
        + rows * ROW_HEAP
        + Solver.heapEstimate(nodes, cells, listedLanes)
        + RESULT_COPIES * Math.min(result, maxResultBytes);
  }

  private void countOrigins(AvroInput in) {
    for (int count; (count = in.readBlock(ORIGIN_BYTES)) > 0; nodes += count) {
      for (int i = 0; i < count; i++) {
        skipName(in);
        in.skip(2 * Double.BYTES);
      }
    }
  }

  private void countDestinations(AvroInput in) {
    for (int count; (count = in.readBlock(DESTINATION_BYTES)) > 0; nodes += count) {
      for (int i = 0; i < count; i++) {
        skipName(in);
        in.skip(Double.BYTES);
        skipOptionalDouble(in);
      }
    }
  }

  private void countCosts(AvroInput in) {
    for (int count; (count = in.readBlock(1)) > 0; rows += count) {
      for (int i = 0; i < count; i++) {
        cells += countRow(in);
      }
    }
  }

  /** Passes over the blocks that are left of a row and returns their cells. */
  static int countRow(AvroInput in) {
    int length = 0;
    for (int count; (count = in.readBlock(1)) > 0; length += count) {
      for (int i = 0; i < count; i++) {
        skipOptionalDouble(in);
      }
    }
    return length;
  }

  private void countLanes(AvroInput in) {
    for (int count; (count = in.readBlock(LANE_BYTES)) > 0; listedLanes += count) {
      for (int i = 0; i < count; i++) {
        skipName(in);
        skipName(in);
        skipOptionalDouble(in);
        in.skip(Double.BYTES);
        skipOptionalDouble(in);
      }
    }
  }

  private void skipName(AvroInput in) {
    int length = in.skipString();
    textBytes += length;
    longestName = Math.max(longestName, length);
  }

  static void skipOptionalDouble(AvroInput in) {
    if (in.readPresence()) {
      in.skip(Double.BYTES);
    }
  }
}
