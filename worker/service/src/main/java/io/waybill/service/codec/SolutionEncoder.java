package io.waybill.service.codec;

import io.waybill.avro.Source;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Solution;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes an answer as a {@code TransportSolution}: the bytes that Avro would write for {@link
 * ResultEvent#toAvro}, without the objects between. The order of the writes is the order of the
 * schema's fields.
 */
final class SolutionEncoder {
  private static final double[] NO_PRICES = {};

  private final AvroOutput out;

  private SolutionEncoder(AvroOutput out) {
    this.out = out;
  }

  /**
   * Returns the header followed by the body.
   *
   * @throws org.apache.kafka.common.errors.RecordTooLargeException past {@code maxBytes}
   */
  static byte[] encode(
      byte[] header, ResultEvent answer, Source source, String worker, int maxBytes) {
    Plan plan = answer.solution().plan();
    long likelySize = 256 + (plan == null ? 0 : 56L * plan.shipments().size());
    AvroOutput out = new AvroOutput(likelySize, maxBytes);
    out.writeFixed(header);
    new SolutionEncoder(out).write(answer, source, worker);
    return out.toByteArray();
  }

  private void write(ResultEvent answer, Source source, String worker) {
    Solution solution = answer.solution();
    Plan plan = solution.plan();
    Prices prices = solution.prices();
    out.writeString(answer.problemId());
    writeSymbol(Symbols.of(solution.status()));
    writeOptional(solution.message(), out::writeString);
    writeArray(solution.warnings(), out::writeString);
    writeOptional(plan, p -> out.writeDouble(p.total().doubleValue()));
    writeOptional(plan, p -> out.writeString(p.total().toPlainString()));
    writeOptional(solution.bound(), out::writeDouble);
    writeArray(plan == null ? List.of() : plan.shipments(), this::writeShipment);
    writeArray(plan == null ? List.of() : plan.shortages(), this::writeShortage);
    writeArray(plan == null ? List.of() : plan.surpluses(), this::writeSurplus);
    writePrices(prices == null ? NO_PRICES : prices.origins());
    writePrices(prices == null ? NO_PRICES : prices.destinations());
    writeOptional(solution.bottleneck(), this::writeBottleneck);
    writeOptional(answer.requestedMethod(), this::writeMethod);
    writeEffort(solution.effort());
    writeOptional(source, this::writeSource);
    out.writeString(worker);
  }

  private void writeShipment(Plan.Shipment shipment) {
    out.writeString(shipment.origin());
    out.writeString(shipment.destination());
    out.writeDouble(shipment.quantity());
    out.writeDouble(shipment.unitCost());
  }

  private void writeShortage(Plan.Shortage shortage) {
    out.writeString(shortage.destination());
    out.writeDouble(shortage.quantity());
  }

  private void writeSurplus(Plan.Surplus surplus) {
    out.writeString(surplus.origin());
    out.writeDouble(surplus.quantity());
  }

  private void writePrices(double[] prices) {
    if (prices.length > 0) {
      out.writeLong(prices.length);
      for (double price : prices) {
        out.writeDouble(price);
      }
    }
    out.writeLong(0);
  }

  private void writeBottleneck(Bottleneck bottleneck) {
    writeArray(bottleneck.destinations(), out::writeString);
    writeArray(bottleneck.origins(), out::writeString);
    out.writeDouble(bottleneck.demand());
    out.writeDouble(bottleneck.reachable());
  }

  private void writeEffort(Effort effort) {
    writeOptional(effort.start(), this::writeMethod);
    writeOptional(effort.initialCost(), out::writeDouble);
    out.writeLong(effort.iterations());
    out.writeLong(effort.initialNanos());
    out.writeLong(effort.optimizeNanos());
    out.writeLong(effort.totalNanos());
  }

  private void writeSource(Source source) {
    out.writeString(source.getTopic());
    out.writeLong(source.getPartition());
    out.writeLong(source.getOffset());
  }

  private void writeMethod(Method method) {
    writeSymbol(Symbols.of(method));
  }

  @SuppressWarnings("EnumOrdinal") // A generated enum's order is its schema's.
  private void writeSymbol(Enum<?> symbol) {
    out.writeLong(symbol.ordinal());
  }

  private <T> void writeOptional(@Nullable T value, Consumer<T> writer) {
    out.writePresence(value != null);
    if (value != null) {
      writer.accept(value);
    }
  }

  private <T> void writeArray(List<T> items, Consumer<T> writer) {
    if (!items.isEmpty()) {
      out.writeLong(items.size());
      items.forEach(writer);
    }
    out.writeLong(0);
  }
}
