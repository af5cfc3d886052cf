package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.serdes.wire.Versions;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Tariff;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a problem, valid or not, as a framed {@code TransportProblem} of the oldest version that
 * holds it, with no object for a cell. Safe for many threads.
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
  public byte[] encode(ProblemEvent event) {
    Draft draft = new Draft(event, Versions.FIRST);
    if (draft.lostAField) {
      draft = new Draft(event, Versions.NEWEST);
    }
    return draft.out.toByteArray(framing.header(topic, draft.version));
  }

  /** The body in one version. The order of the writes is that of the schema's fields. */
  private static final class Draft {

    private final int version;
    private final AvroOutput out;
    private boolean lostAField;

    Draft(ProblemEvent event, int version) {
      this.version = version;
      Problem problem = event.problem();
      Dimensions size = Dimensions.of(problem);
      long likelySize = 128 + 9 * size.cells() + 32 * size.nodes() + 48 * size.lanes();
      out = new AvroOutput(likelySize, AvroOutput.NO_LIMIT);
      out.writeString(event.id());
      out.writeArray(problem.origins(), this::write);
      out.writeArray(problem.destinations(), this::write);
      out.writeArray(
          Arrays.asList(problem.costs()),
          row -> out.writeArray(row.length, j -> writeCost(row[j])));
      out.writeArray(problem.lanes(), this::write);
      writeSymbol(io.waybill.avro.Objective.class, problem.objective());
      writeOptional(event.method(), method -> writeSymbol(io.waybill.avro.Method.class, method));
      writeOptional(event.timeLimitMs(), out::writeLong);
      inVersion2(!problem.depots().isEmpty(), () -> out.writeArray(problem.depots(), this::write));
      inVersion2(
          !problem.tariffs().isEmpty(), () -> out.writeArray(problem.tariffs(), this::write));
      inVersion2(
          problem.sharing() != Sharing.CHEAPEST,
          () -> writeSymbol(io.waybill.avro.Sharing.class, problem.sharing()));
      inVersion2(
          !problem.previous().isEmpty(), () -> out.writeArray(problem.previous(), this::write));
      inVersion2(problem.changeCost() != 0, () -> out.writeDouble(problem.changeCost()));
      inVersion2(problem.explain(), () -> out.writeBoolean(problem.explain()));
      inVersion2(event.supersedable(), () -> out.writeBoolean(event.supersedable()));
    }

    /** Writes a field of version 2, or notes that an older version loses it if it is set. */
    private void inVersion2(boolean isSet, Runnable write) {
      if (version > Versions.FIRST) {
        write.run();
      } else {
        lostAField |= isSet;
      }
    }

    private void write(Origin origin) {
      out.writeString(origin.name());
      out.writeDouble(origin.supply());
      out.writeDouble(origin.surplusCost());
      double supplyCost = origin.supplyCost();
      inVersion2(supplyCost != 0, () -> out.writeDouble(supplyCost));
      Location location = origin.location();
      inVersion2(location != null, () -> writeOptional(location, this::write));
    }

    private void write(Destination destination) {
      out.writeString(destination.name());
      out.writeDouble(destination.demand());
      writeOptional(destination.shortageCost(), out::writeDouble);
      Location location = destination.location();
      inVersion2(location != null, () -> writeOptional(location, this::write));
    }

    private void write(Lane lane) {
      out.writeString(lane.origin());
      out.writeString(lane.destination());
      writeCost(lane.cost());
      out.writeDouble(lane.minimum());
      writeLimit(lane.capacity());
      String carrier = lane.carrier();
      inVersion2(carrier != null, () -> writeOptional(carrier, out::writeString));
    }

    private void write(Depot depot) {
      out.writeString(depot.name());
      writeLimit(depot.throughput());
      out.writeDouble(depot.handlingCost());
      writeOptional(depot.location(), this::write);
    }

    private void write(Tariff tariff) {
      writeSymbol(io.waybill.avro.Leg.class, tariff.leg());
      out.writeDouble(tariff.perKm());
      out.writeDouble(tariff.base());
      writeLimit(tariff.maxKm());
    }

    private void write(Load load) {
      out.writeString(load.origin());
      out.writeString(load.destination());
      writeOptional(load.carrier(), out::writeString);
      out.writeDouble(load.quantity());
    }

    private void write(Location location) {
      out.writeDouble(location.latitude());
      out.writeDouble(location.longitude());
    }

    private void writeCost(double cost) {
      out.writePresence(!Problem.isNoCost(cost));
      if (!Problem.isNoCost(cost)) {
        out.writeDouble(cost);
      }
    }

    private void writeLimit(double limit) {
      writeOptional(limit == Double.POSITIVE_INFINITY ? null : limit, out::writeDouble);
    }

    @SuppressWarnings("EnumOrdinal") // A generated enum's order is its schema's.
    private <T extends Enum<T>> void writeSymbol(Class<T> generated, Enum<?> symbol) {
      out.writeLong(Symbols.as(generated, symbol).ordinal());
    }

    private <T> void writeOptional(@Nullable T value, Consumer<T> writer) {
      out.writePresence(value != null);
      if (value != null) {
        writer.accept(value);
      }
    }
  }
}
