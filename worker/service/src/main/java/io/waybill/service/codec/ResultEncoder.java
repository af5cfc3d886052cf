package io.waybill.service.codec;

import io.waybill.avro.Bottleneck;
import io.waybill.avro.Breakdown;
import io.waybill.avro.Change;
import io.waybill.avro.DepotUse;
import io.waybill.avro.Margin;
import io.waybill.avro.MarginKind;
import io.waybill.avro.Method;
import io.waybill.avro.Range;
import io.waybill.avro.Shipment;
import io.waybill.avro.Shortage;
import io.waybill.avro.Surplus;
import io.waybill.avro.TransportSolution;
import io.waybill.avro.Trucks;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Replan;
import io.waybill.solver.model.Solution;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Puts a result in the generated classes, from which every version and JSON are written by their
 * schema. The lists are views, so a large plan is never held twice.
 */
final class ResultEncoder {
  private static final Plan NO_PLAN =
      new Plan(
          BigDecimal.ZERO, null, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
  private static final Prices NO_PRICES = new Prices(new double[0], new double[0]);

  private ResultEncoder() {}

  static TransportSolution encode(ResultEvent event) {
    Solution solution = event.solution();
    TransportSolution result = new TransportSolution();
    result.setProblemId(event.problemId());
    result.setStatus(event.status());
    result.setMessage(solution.message());
    result.setWarnings(solution.warnings());
    result.setRequestedMethod(Symbols.find(Method.class, event.requestedMethod()));
    result.setWorker("");
    putPlan(solution, result);
    if (solution.replan() != null) {
      putReplan(solution.replan(), result);
    }
    putProof(solution, result);
    putExplanation(solution, result);
    putEffort(solution.effort(), result);
    return result;
  }

  private static void putPlan(Solution solution, TransportSolution result) {
    Plan plan = solution.plan();
    if (plan == null) {
      plan = NO_PLAN;
    } else {
      result.setTotalCost(plan.total().doubleValue());
      result.setExactTotalCost(plan.total().toPlainString());
    }
    result.setShipments(view(plan.shipments(), ResultEncoder::shipment));
    result.setShortages(
        view(plan.shortages(), s -> new Shortage(s.destination(), s.quantity(), s.product())));
    result.setSurpluses(view(plan.surpluses(), s -> new Surplus(s.origin(), s.quantity())));
    result.setDepots(
        view(
            solution.depots(),
            d -> new DepotUse(d.name(), d.handled(), d.inboundPrice(), d.outboundPrice())));
    Plan.Breakdown b = solution.breakdown();
    if (b != null) {
      result.setBreakdown(
          new Breakdown(
              b.lanes(),
              b.supply(),
              b.handling(),
              b.surplus(),
              b.shortage(),
              b.fixed(),
              b.trucks()));
    }
    result.setOpen(plan.open());
    result.setTrucks(
        view(plan.trucks(), t -> new Trucks(t.origin(), t.destination(), t.carrier(), t.count())));
  }

  private static void putReplan(Replan replan, TransportSolution result) {
    result.setMoved(replan.moved());
    result.setChanges(
        view(
            replan.changes(),
            c ->
                new Change(
                    c.origin(), c.destination(), c.carrier(), c.before(), c.after(), c.product())));
    result.setPreviousTotal(replan.previous().total());
    result.setPreviousFaults(replan.previous().faults());
  }

  private static Shipment shipment(Plan.Shipment sent) {
    return new Shipment(
        sent.origin(),
        sent.destination(),
        sent.quantity(),
        sent.unitCost(),
        sent.carrier(),
        sent.product());
  }

  private static void putProof(Solution solution, TransportSolution result) {

    Prices prices = solution.prices() == null ? NO_PRICES : solution.prices();
    result.setOriginPrices(view(prices.origins()));
    result.setDestinationPrices(view(prices.destinations()));
    result.setBound(solution.bound());
    var b = solution.bottleneck();
    if (b != null) {
      result.setBottleneck(
          new Bottleneck(b.destinations(), b.origins(), b.demand(), b.reachable(), b.depots()));
    }
  }

  private static void putExplanation(Solution solution, TransportSolution result) {
    result.setMargins(view(solution.margins(), ResultEncoder::margin));
    result.setRanges(
        view(
            solution.ranges(),
            r -> new Range(r.origin(), r.destination(), r.carrier(), r.lowest(), r.highest())));
  }

  private static Margin margin(io.waybill.solver.model.Margin m) {
    MarginKind kind = Symbols.as(MarginKind.class, m.kind());
    return new Margin(
        kind, m.name(), m.to(), m.carrier(), m.totalPerUnit(), m.unmetPerUnit(), m.upTo());
  }

  private static void putEffort(Effort effort, TransportSolution result) {
    result.setMethod(Symbols.find(Method.class, effort.start()));
    result.setInitialCost(effort.initialCost());
    result.setIterations(effort.iterations());
    result.setInitialNanos(effort.initialNanos());
    result.setOptimizeNanos(effort.optimizeNanos());
    result.setTotalNanos(effort.totalNanos());
  }

  private static List<Double> view(double[] values) {
    return view(values.length, i -> values[i]);
  }

  private static <S, T> List<T> view(List<S> items, Function<S, T> convert) {
    return view(items.size(), i -> convert.apply(items.get(i)));
  }

  private static <T> List<T> view(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
