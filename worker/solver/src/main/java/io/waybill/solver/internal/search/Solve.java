package io.waybill.solver.internal.search;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.internal.analysis.Explanation;
import io.waybill.solver.internal.analysis.FairShares;
import io.waybill.solver.internal.design.OneProduct;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.DepotCycles;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.proof.CertificateFailure;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.internal.simplex.Basis;
import io.waybill.solver.internal.simplex.Refinement;
import io.waybill.solver.internal.simplex.TreePrices;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One solve: compile, start, improve, prove, name. */
public final class Solve {
  private final SolveOptions options;
  private final Scans scans;
  private final Deadline deadline;
  private final Watch watch;
  private final Network network;
  private final ScaledCosts costs;
  private final Answer answer;

  Solve(Network network, ScaledCosts costs, SolveOptions options, Scans scans, Deadline deadline) {
    this.network = network;
    this.costs = costs;
    this.options = options;
    this.scans = scans;
    this.deadline = deadline;
    watch = deadline.watch();
    answer = new Answer(network, costs.unit.places(), deadline);
  }

  /** Answers any problem, valid or not. The clock counts nanoseconds. */
  public static Solution run(
      Problem problem, SolveOptions options, Scans scans, LongSupplier clock) {
    Deadline deadline = new Deadline(clock, options);
    deadline.throwIfCancelled();
    try {
      return compile(problem, options, scans, deadline).get();
    } catch (InvalidProblemException invalid) {
      return Solution.withoutPlan(
          Status.REJECTED, invalid.getMessage(), List.of(), deadline.elapsed());
    }
  }

  /** Throws {@link InvalidProblemException} if a solve would reject a problem. */
  public static void validate(Problem problem, SolveOptions options, Scans scans) {
    compile(problem, options, scans, new Deadline(System::nanoTime, options));
  }

  /** Makes all checks, and returns the solve of the kind that the problem needs. */
  private static Supplier<Solution> compile(
      Problem problem, SolveOptions options, Scans scans, Deadline deadline) {
    Network network = new Network(problem, options.limits());
    ScaledCosts costs = ScaledCosts.of(network, scans);
    if (network.hasChoices) {
      return new ChoiceSolve(problem, network, options, deadline)::run;
    }
    if (!network.products.isEmpty()) {
      OneProduct one = new OneProduct(network, deadline.watch());
      return () -> one.solve(linear -> compile(linear, options, scans, deadline).get());
    }
    Solve solve = new Solve(network, costs, options, scans, deadline);
    DepotCycles.check(network, network.arcs::cost, solve.watch);
    return () -> solve.run(optimizer -> optimizer.run(options.method()));
  }

  /** Answers the compiled problem, from the attempts that a search makes. */
  Solution run(Function<Optimizer, List<Attempt>> search) {
    Solution solution;
    try {
      solution = answer(search);
    } catch (Watch.OutOfTime late) {
      solution = answer.outOfTime();
    } catch (CertificateFailure failure) {
      solution =
          answer.withoutPlan(
              Status.FAILED, "the plan failed its certificate: " + failure.getMessage());
    }
    deadline.throwIfCancelled();
    return solution;
  }

  private Solution answer(Function<Optimizer, List<Attempt>> search) {
    if (network.isInfeasible()) {
      return answer.withoutPlan(Status.INFEASIBLE, Reasons.infeasible(network));
    }
    watch.spend(network.layout.nodes);
    List<Attempt> attempts = search.apply(optimizer(network, costs));
    for (Attempt attempt : attempts) {
      NodePrices prices = attempt.prices();
      if (prices != null) {
        answer.beganWith(attempt);
        return fromOptimum(attempt.basis(), prices);
      }
    }
    Watch last = deadline.lastWatch();
    BestSoFar best = BestSoFar.of(attempts, costs.unit.places(), last);
    if (best == null) {
      return answer.outOfTime();
    }
    answer.beganWith(best.attempt());
    Basis basis = best.attempt().basis();
    // A start's own prices are too far off to be worth a pass over the arcs.
    Duals prices =
        basis.pivots() == 0 || deadline.isOverdue()
            ? null
            : new TreePrices(basis, costs.unit.places()).prices.money;
    return answer.timedOut(best.plan(), prices, last);
  }

  /**
   * Takes the objectives that follow firm demand and the total: fair shares, which start the total
   * anew, and then the previous plan. If time runs out in them or in the proof, the first optimum
   * stands.
   */
  private Solution fromOptimum(Basis first, NodePrices firstPrices) {
    Flow plan = first.plan();
    if (plan.unbalancedDepot() >= 0) {
      return answer.withoutPlan(Status.INFEASIBLE, Reasons.stuckAtDepot(plan));
    }
    boolean isShared = network.problem.sharing() == Sharing.FAIR && Answer.isShort(plan);
    Optimum optimum = new Optimum(first, firstPrices, plan);
    try {
      optimum = isShared ? shared(plan) : optimum;
      optimum = network.previous.arc.length > 0 ? steadied(optimum.basis()) : optimum;
      Proof proof = optimum.prove(network, costs.unit.places(), watch.overtime());
      return answer.proven(proof, explanation(proof, isShared));
    } catch (Watch.OutOfTime late) {
      return answer.timedOut(plan, firstPrices.money, deadline.lastWatch());
    }
  }

  private Optimum shared(Flow plan) {
    long began = deadline.elapsed();
    Network rationed = FairShares.rationed(plan, watch);
    Attempt attempt = optimizer(rationed, ScaledCosts.of(rationed, scans)).run(Method.AUTO).get(0);
    return reached(attempt.basis(), attempt.prices(), began);
  }

  private Optimum steadied(Basis basis) {
    long began = deadline.elapsed();
    Basis steadied = basis.split();
    int places = Decimals.places(network.problem.changeCost(), costs.unit.places());
    NodePrices prices =
        new Refinement(scans, watch, options.textbookPricing())
            .run(steadied, Math.min(places, Decimals.MAX_PLACES), 0);
    return reached(steadied, prices, began);
  }

  private Optimum reached(Basis basis, @Nullable NodePrices prices, long began) {
    answer.addEffort(basis.pivots(), deadline.elapsed() - began);
    if (prices == null) {
      throw new Watch.OutOfTime();
    }
    return new Optimum(basis, prices, basis.plan());
  }

  private Explanation explanation(Proof proof, boolean isShared) {
    Problem problem = network.problem;
    if (!problem.explain()) {
      return Explanation.NONE;
    }
    if (isShared || problem.changeCost() > 0) {
      answer.warn(Reasons.notExplained(isShared));
      return Explanation.NONE;
    }
    Explanation explanation =
        watch.stopsAfter(network.layout.nodes)
            ? Explanation.NONE
            : Explanation.of(proof, costs.unit.places(), watch, options.explaining());
    if (watch.hasStopped()) {
      answer.warn(Reasons.partlyExplained(deadline.cause(), explanation));
    }
    return explanation;
  }

  private Optimizer optimizer(Network solved, ScaledCosts itsCosts) {
    return new Optimizer(solved, itsCosts, scans, options, deadline);
  }
}
