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
import java.util.List;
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
    while (draft.needed > draft.version) {
      draft = new Draft(event, draft.needed);
    }
    return draft.out.toByteArray(framing.header(topic, draft.version));
  }

  /** The body in one version. The order of the writes is that of the schema's fields. */
  private static final class Draft {

    private final int version;
    private final AvroOutput out;

    /** The latest version of a field that is set, but that this draft has left out. */
    private int needed;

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
      arraySince(2, problem.depots(), this::write);
      arraySince(2, problem.tariffs(), this::write);
      since(
          2,
          problem.sharing() != Sharing.CHEAPEST,
          () -> writeSymbol(io.waybill.avro.Sharing.class, problem.sharing()));
      arraySince(2, problem.previous(), this::write);
      numberSince(2, problem.changeCost(), 0);
      since(2, problem.explain(), () -> out.writeBoolean(problem.explain()));
      since(2, event.supersedable(), () -> out.writeBoolean(event.supersedable()));
      optionalSince(3, problem.maxOpen(), most -> out.writeLong(most));
      numberSince(3, problem.tolerance(), Problem.DEFAULT_TOLERANCE);
    }

    /** Writes a field that came with a version, or notes that this draft loses it if it is set. */
    private void since(int first, boolean isSet, Runnable write) {
      if (version >= first) {
        write.run();
      } else if (isSet) {
        needed = Math.max(needed, first);
      }
    }

    private <T> void optionalSince(int first, @Nullable T value, Consumer<T> writer) {
      since(first, value != null, () -> writeOptional(value, writer));
    }

    private <T> void arraySince(int first, List<T> items, Consumer<T> writer) {
      since(first, !items.isEmpty(), () -> out.writeArray(items, writer));
    }

    private void numberSince(int first, double value, double usual) {
      since(first, value != usual, () -> out.writeDouble(value));
    }

    private void write(Origin origin) {
      out.writeString(origin.name());
      out.writeDouble(origin.supply());
      out.writeDouble(origin.surplusCost());
      numberSince(2, origin.supplyCost(), 0);
      optionalSince(2, origin.location(), this::write);
      optionalSince(3, origin.fixedCost(), out::writeDouble);
      arraySince(3, origin.products(), this::write);
    }

    private void write(Origin.Product product) {
      out.writeString(product.name());
      out.writeDouble(product.supply());
      out.writeDouble(product.supplyCost());
    }

    private void write(Destination destination) {
      out.writeString(destination.name());
      out.writeDouble(destination.demand());
      writeOptional(destination.shortageCost(), out::writeDouble);
      optionalSince(2, destination.location(), this::write);
      since(3, destination.singleSource(), () -> out.writeBoolean(destination.singleSource()));
      arraySince(3, destination.products(), this::write);
    }

    private void write(Destination.Product product) {
      out.writeString(product.name());
      out.writeDouble(product.demand());
      writeOptional(product.shortageCost(), out::writeDouble);
    }

    private void write(Lane lane) {
      out.writeString(lane.origin());
      out.writeString(lane.destination());
      writeCost(lane.cost());
      out.writeDouble(lane.minimum());
      writeLimit(lane.capacity());
      optionalSince(2, lane.carrier(), out::writeString);
      numberSince(3, lane.truckCost(), 0);
      since(3, lane.truckSize() != Lane.UNLIMITED, () -> writeLimit(lane.truckSize()));
      numberSince(3, lane.minimumLot(), 0);
      arraySince(3, lane.products(), this::write);
    }

    private void write(Lane.Product product) {
      out.writeString(product.name());
      writeCost(product.cost());
    }

    private void write(Depot depot) {
      out.writeString(depot.name());
      writeLimit(depot.throughput());
      out.writeDouble(depot.handlingCost());
      writeOptional(depot.location(), this::write);
      optionalSince(3, depot.fixedCost(), out::writeDouble);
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
      optionalSince(3, load.product(), out::writeString);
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
