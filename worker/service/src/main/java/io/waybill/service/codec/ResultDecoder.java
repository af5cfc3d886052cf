package io.waybill.service.codec;

import io.waybill.avro.DepotUse;
import io.waybill.avro.Shipment;
import io.waybill.avro.TransportSolution;
import io.waybill.solver.model.Appraisal;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Range;
import io.waybill.solver.model.Replan;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** Undoes {@link ResultEncoder}, so that a stored result is shown as a fresh one is. */
final class ResultDecoder {
  /** Without an exponent and of a length that doubles can give, a total is quick to print. */
  private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?\\d{1,2000}(\\.\\d{1,2000})?");

  private ResultDecoder() {}

  static ResultEvent decode(TransportSolution result) {
    return new ResultEvent(
        result.getProblemId(),
        result.getStatus(),
        Symbols.find(Method.class, result.getRequestedMethod()),
        solution(result));
  }

  private static Solution solution(TransportSolution result) {
    Status status = Symbols.find(Status.class, result.getStatus());
    boolean priced =
        !result.getOriginPrices().isEmpty() || !result.getDestinationPrices().isEmpty();
    var b = result.getBottleneck();
    return new Solution(
        // It only says that nothing is proven; the event has the real one.
        status == null ? Status.FAILED : status,
        result.getMessage(),
        warnings(result),
        plan(result),
        priced
            ? new Prices(unboxed(result.getOriginPrices()), unboxed(result.getDestinationPrices()))
            : null,
        b == null
            ? null
            : new Bottleneck(
                b.getDestinations(),
                b.getOrigins(),
                b.getDepots(),
                b.getDemand(),
                b.getReachable()),
        result.getBound(),
        result.getMoved() == null
            ? null
            : new Replan(
                result.getMoved(),
                each(result.getChanges(), ResultDecoder::change),
                new Appraisal(result.getPreviousTotal(), result.getPreviousFaults())),
        margins(result.getMargins()),
        each(result.getRanges(), ResultDecoder::range),
        new Effort(
            Symbols.find(Method.class, result.getMethod()),
            result.getInitialCost(),
            result.getIterations(),
            result.getInitialNanos(),
            result.getOptimizeNanos(),
            result.getTotalNanos()));
  }

  private static List<String> warnings(TransportSolution result) {
    List<String> warnings = new ArrayList<>(result.getWarnings());
    String unknown =
        "this version of Waybill does not know %s: upgrade it to see all of this result";
    if (isUnknown(result.getStatus())) {
      warnings.add(unknown.formatted("the status"));
    }
    if (isUnknown(result.getMethod()) || isUnknown(result.getRequestedMethod())) {
      warnings.add(unknown.formatted("the method"));
    }
    if (result.getMargins().stream().anyMatch(margin -> isUnknown(margin.getKind()))) {
      warnings.add(unknown.formatted("the kind of some margins"));
    }
    return List.copyOf(warnings);
  }

  private static boolean isUnknown(@Nullable Enum<?> symbol) {
    return symbol != null && symbol.name().equals("UNKNOWN");
  }

  private static @Nullable Plan plan(TransportSolution result) {
    String total = result.getExactTotalCost();
    if (total == null) {
      return null;
    }
    if (!PLAIN_DECIMAL.matcher(total).matches()) {
      throw new SerializationException("the result's exactTotalCost is not a plain decimal");
    }
    var b = result.getBreakdown();
    return new Plan(
        new BigDecimal(total),
        b == null
            ? null
            : new Plan.Breakdown(
                b.getLanes(),
                b.getSupply(),
                b.getHandling(),
                b.getSurplus(),
                b.getShortage(),
                b.getFixed(),
                b.getTrucks()),
        each(result.getShipments(), ResultDecoder::shipment),
        each(
            result.getShortages(),
            s -> new Plan.Shortage(s.getDestination(), s.getProduct(), s.getQuantity())),
        each(result.getSurpluses(), s -> new Plan.Surplus(s.getOrigin(), s.getQuantity())),
        each(result.getDepots(), ResultDecoder::depot),
        result.getOpen(),
        each(
            result.getTrucks(),
            t -> new Plan.Trucks(t.getOrigin(), t.getDestination(), t.getCarrier(), t.getCount())));
  }

  private static Plan.Shipment shipment(Shipment s) {
    return new Plan.Shipment(
        s.getOrigin(),
        s.getDestination(),
        s.getCarrier(),
        s.getProduct(),
        s.getQuantity(),
        s.getUnitCost());
  }

  private static Plan.DepotUse depot(DepotUse d) {
    return new Plan.DepotUse(
        d.getName(), d.getHandled(), d.getInboundPrice(), d.getOutboundPrice());
  }

  private static Replan.Change change(io.waybill.avro.Change c) {
    return new Replan.Change(
        c.getOrigin(),
        c.getDestination(),
        c.getCarrier(),
        c.getProduct(),
        c.getBefore(),
        c.getAfter());
  }

  private static Range range(io.waybill.avro.Range r) {
    return new Range(
        r.getOrigin(), r.getDestination(), r.getCarrier(), r.getLowest(), r.getHighest());
  }

  /** Leaves out the margins of a kind that came after this version. */
  private static List<Margin> margins(List<io.waybill.avro.Margin> margins) {
    List<Margin> known = new ArrayList<>();
    for (var m : margins) {
      Margin.Kind kind = Symbols.find(Margin.Kind.class, m.getKind());
      if (kind != null) {
        known.add(
            new Margin(
                kind,
                m.getName(),
                m.getTo(),
                m.getCarrier(),
                m.getTotalPerUnit(),
                m.getUnmetPerUnit(),
                m.getUpTo()));
      }
    }
    return known;
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static <S, T> List<T> each(List<S> items, Function<S, T> convert) {
    return items.stream().map(convert).toList();
  }
}
