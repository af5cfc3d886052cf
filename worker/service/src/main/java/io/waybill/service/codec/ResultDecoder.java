package io.waybill.service.codec;

import io.waybill.avro.Margin;
import io.waybill.avro.Shipment;
import io.waybill.avro.TransportSolution;
import io.waybill.solver.model.Analysis;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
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
    var b = result.getBreakdown();
    Analysis analysis =
        Analysis.builder(solution(result))
            .carriers(carriers(result.getShipments()))
            .depots(
                each(
                    result.getDepots(),
                    d ->
                        new Analysis.DepotUse(
                            d.getName(),
                            d.getHandled(),
                            d.getInboundPrice(),
                            d.getOutboundPrice())))
            .breakdown(
                b == null
                    ? null
                    : new Analysis.Breakdown(
                        b.getLanes(),
                        b.getSupply(),
                        b.getHandling(),
                        b.getSurplus(),
                        b.getShortage()))
            .changes(result.getMoved(), each(result.getChanges(), ResultDecoder::change))
            .bottleneckDepots(
                result.getBottleneck() == null ? List.of() : result.getBottleneck().getDepots())
            .explanation(
                margins(result.getMargins()), each(result.getRanges(), ResultDecoder::range))
            .build();
    return new ResultEvent(
        result.getProblemId(),
        result.getStatus(),
        Symbols.find(Method.class, result.getRequestedMethod()),
        analysis);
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
            : new Bottleneck(b.getDestinations(), b.getOrigins(), b.getDemand(), b.getReachable()),
        result.getBound(),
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
    return new Plan(
        new BigDecimal(total),
        each(
            result.getShipments(),
            s ->
                new Plan.Shipment(
                    s.getOrigin(), s.getDestination(), s.getQuantity(), s.getUnitCost())),
        each(result.getShortages(), s -> new Plan.Shortage(s.getDestination(), s.getQuantity())),
        each(result.getSurpluses(), s -> new Plan.Surplus(s.getOrigin(), s.getQuantity())));
  }

  private static List<@Nullable String> carriers(List<Shipment> shipments) {
    List<@Nullable String> carriers = new ArrayList<>();
    shipments.forEach(shipment -> carriers.add(shipment.getCarrier()));
    return carriers;
  }

  private static Analysis.Change change(io.waybill.avro.Change c) {
    return new Analysis.Change(
        c.getOrigin(), c.getDestination(), c.getCarrier(), c.getBefore(), c.getAfter());
  }

  private static Analysis.Range range(io.waybill.avro.Range r) {
    return new Analysis.Range(
        r.getOrigin(), r.getDestination(), r.getCarrier(), r.getLowest(), r.getHighest());
  }

  /** Leaves out the margins of a kind that came after this version. */
  private static List<Analysis.Margin> margins(List<Margin> margins) {
    List<Analysis.Margin> known = new ArrayList<>();
    for (Margin m : margins) {
      Analysis.Margin.Kind kind = Symbols.find(Analysis.Margin.Kind.class, m.getKind());
      if (kind != null) {
        known.add(
            new Analysis.Margin(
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
