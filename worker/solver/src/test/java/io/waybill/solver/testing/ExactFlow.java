package io.waybill.solver.testing;

import static java.math.BigDecimal.ZERO;

import io.waybill.solver.testing.ExactProblem.Arc;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Quantities on the lanes of an {@link ExactProblem}, and what they leave at its nodes. */
public final class ExactFlow {
  public final List<BigDecimal> stock;
  public final List<BigDecimal> need;

  private final ExactProblem problem;
  private final Map<Arc, BigDecimal> quantities = new HashMap<>();

  public ExactFlow(ExactProblem problem) {
    this.problem = problem;
    stock = new ArrayList<>(problem.supply);
    need = new ArrayList<>(problem.demand);
  }

  public static ExactFlow ofMinimums(ExactProblem problem) {
    ExactFlow flow = new ExactFlow(problem);
    problem.arcs.forEach(arc -> flow.add(arc, arc.minimum()));
    return flow;
  }

  public BigDecimal on(Arc arc) {
    return quantities.getOrDefault(arc, ZERO);
  }

  public void add(Arc arc, BigDecimal quantity) {
    quantities.merge(arc, quantity, BigDecimal::add);
    stock.set(arc.from(), stock.get(arc.from()).subtract(quantity));
    need.set(arc.to(), need.get(arc.to()).subtract(quantity));
  }

  public boolean exceedsANode() {
    return stock.stream().anyMatch(q -> q.signum() < 0)
        || need.stream().anyMatch(q -> q.signum() < 0);
  }

  public BigDecimal unmetFirmDemand() {
    BigDecimal unmet = ZERO;
    for (int to = 0; to < need.size(); to++) {
      unmet = unmet.add(problem.isFirm(to) ? need.get(to) : ZERO);
    }
    return unmet;
  }

  /** The total as users see it. */
  public BigDecimal total() {
    BigDecimal cost = ZERO;
    for (Arc arc : problem.arcs) {
      cost = cost.add(arc.cost().multiply(on(arc)));
    }
    for (int from = 0; from < stock.size(); from++) {
      cost = cost.add(problem.surplusCost.get(from).multiply(stock.get(from)));
    }
    for (int to = 0; to < need.size(); to++) {
      cost =
          cost.add(problem.isFirm(to) ? ZERO : problem.shortageCost.get(to).multiply(need.get(to)));
    }
    return problem.sign > 0 ? cost : cost.negate();
  }
}
