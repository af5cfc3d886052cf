package io.waybill.solver.internal.search;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.internal.design.Chooser;
import io.waybill.solver.internal.design.Goods;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** One solve of a problem with choices, by the {@link Chooser} of another jar. */
final class ChoiceSolve {
  private static final @Nullable Chooser CHOOSER =
      ServiceLoader.load(Chooser.class, Chooser.class.getClassLoader()).findFirst().orElse(null);

  private final Problem problem;
  private final Goods goods;
  private final Chooser chooser;
  private final SolveOptions options;
  private final Deadline deadline;
  private final Watch cycleCheck;

  /** Finishes the problem's checks, and throws {@link InvalidProblemException} if it fails one. */
  ChoiceSolve(Problem problem, Network network, SolveOptions options, Deadline deadline) {
    this.problem = problem;
    this.options = options;
    this.deadline = deadline;
    goods = new Goods(network);
    cycleCheck = deadline.watch().overtime();
    goods.checkCycles(cycleCheck);
    if (CHOOSER == null) {
      throw new InvalidProblemException(
          "the problem has candidates, single sourcing, trucks, lots or several products, and so"
              + " needs the jar io.waybill:waybill-choices");
    }
    chooser = CHOOSER;
  }

  Solution run() {
    Network network = goods.network;
    List<String> warnings = new ArrayList<>(network.step.warnings());
    warnings.addAll(goods.warnings());
    if (network.problem.explain()) {
      warnings.add("explain gives no margins or ranges for a problem with choices");
    }
    if (network.isInfeasible()) {
      return Solution.withoutPlan(
          Status.INFEASIBLE, Reasons.infeasible(network), warnings, deadline.elapsed());
    }
    Search search = new Search(goods, options, deadline);
    // A search relies on there being no cycle that gains.
    if (!cycleCheck.hasStopped()) {
      if (!network.problem.previous().isEmpty()) {
        search.offer(network.problem.previous());
      }
      chooser.choose(goods, search);
    }
    deadline.throwIfCancelled();
    return search.solution(warnings, new UnavoidableShortage(problem, goods, search)::bottleneck);
  }
}
