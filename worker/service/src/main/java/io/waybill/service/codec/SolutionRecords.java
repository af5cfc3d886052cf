package io.waybill.service.codec;

import io.waybill.avro.Bottleneck;
import io.waybill.avro.Shipment;
import io.waybill.avro.Shortage;
import io.waybill.avro.Surplus;
import io.waybill.avro.TransportSolution;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Solution;
import java.util.Arrays;
import java.util.List;

/** Copies an answer into the generated classes. */
final class SolutionRecords {
  private SolutionRecords() {}

  static TransportSolution of(ResultEvent answer) {
    Solution solution = answer.solution();
    TransportSolution result = new TransportSolution();
    result.setProblemId(answer.problemId());
    result.setStatus(Symbols.of(solution.status()));
    result.setMessage(solution.message());
    result.setWarnings(solution.warnings());
    result.setBound(solution.bound());
    result.setWorker("");
    if (answer.requestedMethod() != null) {
      result.setRequestedMethod(Symbols.of(answer.requestedMethod()));
    }
    copyPlan(solution, result);
    copyProof(solution, result);
    copyEffort(solution.effort(), result);
    return result;
  }

  private static void copyPlan(Solution solution, TransportSolution result) {
    Plan plan = solution.plan();
    if (plan == null) {
      result.setShipments(List.of());
      result.setShortages(List.of());
      result.setSurpluses(List.of());
      return;
    }
    result.setTotalCost(plan.total().doubleValue());
    result.setExactTotalCost(plan.total().toPlainString());
    result.setShipments(
        plan.shipments().stream()
            .map(s -> new Shipment(s.origin(), s.destination(), s.quantity(), s.unitCost()))
            .toList());
    result.setShortages(
        plan.shortages().stream().map(s -> new Shortage(s.destination(), s.quantity())).toList());
    result.setSurpluses(
        plan.surpluses().stream().map(s -> new Surplus(s.origin(), s.quantity())).toList());
  }

  private static void copyProof(Solution solution, TransportSolution result) {
    Prices prices = solution.prices();
    result.setOriginPrices(prices == null ? List.of() : boxed(prices.origins()));
    result.setDestinationPrices(prices == null ? List.of() : boxed(prices.destinations()));
    var bottleneck = solution.bottleneck();
    if (bottleneck != null) {
      result.setBottleneck(
          new Bottleneck(
              bottleneck.destinations(),
              bottleneck.origins(),
              bottleneck.demand(),
              bottleneck.reachable()));
    }
  }

  private static void copyEffort(Effort effort, TransportSolution result) {
    if (effort.start() != null) {
      result.setMethod(Symbols.of(effort.start()));
    }
    result.setInitialCost(effort.initialCost());
    result.setIterations(effort.iterations());
    result.setInitialNanos(effort.initialNanos());
    result.setOptimizeNanos(effort.optimizeNanos());
    result.setTotalNanos(effort.totalNanos());
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
