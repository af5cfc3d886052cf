package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes a problem, valid or not, as a framed {@code TransportProblem}, with no object for a cell.
 * The order of the writes is the order of the schema's fields. Safe for many threads.
 */
public final class ProblemEncoder {
  private final String topic;
  private final Framing framing;

  /** Uses Confluent's framing if the properties name a registry, and single-object otherwise. */
  public ProblemEncoder(String topic, Map<String, ?> clientProperties) {
    this.topic = topic;
    framing = new Framing(EventType.PROBLEM, clientProperties);
  }

  /** Returns the value of a problem record. */
  @SuppressWarnings("EnumOrdinal") // A generated enum's order is its schema's.
  public byte[] encode(ProblemEvent event) {
    Problem problem = event.problem();
    AvroOutput out = new AvroOutput(likelySize(problem), AvroOutput.NO_LIMIT);
    out.writeFixed(framing.header(topic));
    out.writeString(event.id());
    writeArray(out, problem.origins(), origin -> write(out, origin));
    writeArray(out, problem.destinations(), destination -> write(out, destination));
    writeArray(out, Arrays.asList(problem.costs()), row -> writeRow(out, row));
    writeArray(out, problem.lanes(), lane -> write(out, lane));
    out.writeLong(Symbols.of(problem.objective()).ordinal());
    out.writePresence(event.method() != null);
    if (event.method() != null) {
      out.writeLong(Symbols.of(event.method()).ordinal());
    }
    out.writePresence(event.timeLimitMs() != null);
    if (event.timeLimitMs() != null) {
      out.writeLong(event.timeLimitMs());
    }
    return out.toByteArray();
  }

  private static long likelySize(Problem problem) {
    long cells = Arrays.stream(problem.costs()).mapToLong(row -> row.length).sum();
    long nodes = (long) problem.origins().size() + problem.destinations().size();
    return 128 + 9 * cells + 32 * nodes + 48L * problem.lanes().size();
  }

  private static void write(AvroOutput out, Origin origin) {
    out.writeString(origin.name());
    out.writeDouble(origin.supply());
    out.writeDouble(origin.surplusCost());
  }

  private static void write(AvroOutput out, Destination destination) {
    out.writeString(destination.name());
    out.writeDouble(destination.demand());
    out.writePresence(destination.shortageCost() != null);
    if (destination.shortageCost() != null) {
      out.writeDouble(destination.shortageCost());
    }
  }

  private static void write(AvroOutput out, Lane lane) {
    out.writeString(lane.origin());
    out.writeString(lane.destination());
    writeCost(out, lane.cost());
    out.writeDouble(lane.minimum());
    out.writePresence(lane.capacity() != Lane.UNLIMITED);
    if (lane.capacity() != Lane.UNLIMITED) {
      out.writeDouble(lane.capacity());
    }
  }

  private static void writeRow(AvroOutput out, double[] row) {
    if (row.length > 0) {
      out.writeLong(row.length);
      for (double cost : row) {
        writeCost(out, cost);
      }
    }
    out.writeLong(0);
  }

  private static void writeCost(AvroOutput out, double cost) {
    out.writePresence(!Problem.isNoCost(cost));
    if (!Problem.isNoCost(cost)) {
      out.writeDouble(cost);
    }
  }

  private static <T> void writeArray(AvroOutput out, List<T> items, Consumer<T> writer) {
    if (!items.isEmpty()) {
      out.writeLong(items.size());
      items.forEach(writer);
    }
    out.writeLong(0);
  }
}
