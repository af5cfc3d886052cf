package io.waybill.solver.internal.design;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.internal.network.Crew;
import io.waybill.solver.internal.network.Names;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The state of a search among choices: the best plan so far, and what is proven of it. Plans come
 * from anywhere, and are checked and totalled exactly here. Scores are costs to minimize, with the
 * change cost counted in. For the solving thread.
 */
public final class Search {
  /** The share of a score within which floating point cannot tell a bound from it. */
  private static final double ROUNDING = 5e-10;

  /** A bound that passes a plan's score by this share of its magnitude is a wrong one. */
  private static final double CONTRADICTION = 1e-6;

  /** A solve's time. */
  public interface Clock {
    /** Tells whether the search is to end. */
    boolean mustStop();

    /** Tells whether work on what it has found is to end too. */
    boolean isOverdue();

    /** Says why, as the start of a sentence. */
    String cause();

    /** Returns the time until the limit, or else a moment. */
    Duration timeLeft();

    /** Returns the nanoseconds since the solve began. */
    long elapsed();
  }

  /** A plan that keeps every limit. */
  public static final class Best {
    public final List<Load> loads;

    /** The firm demand that it meets, in steps. */
    public final long met;

    public final double score;

    /** The sum of the sizes of the score's parts. */
    public final double magnitude;

    final Bill bill;
    final BigDecimal unmet;
    private final BigDecimal exactScore;

    private Best(List<Load> loads, Ledger ledger, BigDecimal firmDemand) {
      Network network = ledger.network;
      BigDecimal change =
          Decimals.exact(network.problem.changeCost()).multiply(Replans.moved(network, loads));
      this.loads = loads;
      bill = new Bill(ledger);
      unmet = ledger.unmet();
      met = firmDemand.subtract(unmet).movePointRight(network.step.places()).longValueExact();
      exactScore = bill.sum().add(change);
      score = exactScore.doubleValue();
      magnitude = bill.magnitude() + change.doubleValue();
    }
  }

  private final Goods goods;
  private final SolveOptions options;
  private final Clock clock;
  private final BigDecimal firmDemand;

  private @Nullable Best best;
  private long mostMet;
  private double safeBound = Double.NEGATIVE_INFINITY;
  private double roughBound = Double.NEGATIVE_INFINITY;

  private @Nullable Status verdict;
  private String reason = "";

  /** Starts with no plan and no bound. */
  public Search(Goods goods, SolveOptions options, Clock clock) {
    this.goods = goods;
    this.options = options;
    this.clock = clock;
    firmDemand = new Ledger(goods, List.of()).unmet();
    mostMet =
        firmDemand
            .movePointRight(goods.network.step.places())
            .min(BigDecimal.valueOf(Step.PLENTY))
            .longValueExact();
  }

  /** Tells whether the time is up, or the caller has asked for a stop. */
  public boolean mustStop() {
    return clock.mustStop();
  }

  /** Tells whether it is too late even to make a first plan. */
  public boolean isOverdue() {
    return clock.isOverdue();
  }

  /** Returns the settings for a linear solve that is part of this search, and for its engine. */
  public SolveOptions options() {
    Limits any = new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
    return options
        .withMethod(Method.AUTO)
        .withTextbookPricing(false)
        .withLimits(any)
        .withTimeLimit(clock.timeLeft());
  }

  /** Keeps some loads if they are a plan, and a better one than the best so far. */
  public void offer(List<Load> loads) {
    Ledger ledger = new Ledger(goods, loads);
    if (new Faults(ledger).list().isEmpty()) {
      Best plan = new Best(loads, ledger, firmDemand);
      if (best == null || isBetter(plan, best)) {
        best = plan;
        roughBound = isContradicted(roughBound) ? Double.NEGATIVE_INFINITY : roughBound;
        report();
      }
    }
  }

  /** Returns the best plan so far. */
  public @Nullable Best best() {
    return best;
  }

  /** Returns the most firm demand, in steps, that any plan may meet as far as is known. */
  public long mostMet() {
    return mostMet;
  }

  /** Notes that no plan meets more firm demand than this. */
  public void limitMet(long steps) {
    mostMet = Math.min(mostMet, steps);
    report();
  }

  /** Tells whether the best plan is proven to meet the most firm demand. */
  public boolean meetsMost() {
    return best != null && best.met >= mostMet - goods.network.step.noise();
  }

  /** Notes a bound on the optimum's score that was rounded to the safe side. */
  public void raiseBound(double bound) {
    safeBound = Math.max(safeBound, bound);
    report();
  }

  /** Notes one from floating-point search. It counts for nothing if a plan contradicts it. */
  public void raiseRoughBound(double bound) {
    if (bound > roughBound && !isContradicted(bound)) {
      roughBound = bound;
      report();
    }
  }

  /** Tells whether the best plan meets the most firm demand, and is within the tolerance. */
  public boolean isProven() {
    return best != null
        && meetsMost()
        && Double.isFinite(best.score)
        && best.score - bound(best) <= goods.network.problem.tolerance() * Math.abs(best.score);
  }

  /** Returns the bound from which on plans need no search: any there leaves the best one proven. */
  public double cutoff() {
    if (best == null || !meetsMost() || !Double.isFinite(best.score)) {
      return Double.POSITIVE_INFINITY;
    }
    double tolerance = Math.max(ROUNDING, Math.min(1, goods.network.problem.tolerance()));
    return best.score - 0.999 * tolerance * Math.abs(best.score);
  }

  /**
   * Does some tasks, numbered from 0, on this thread and on idle ones. They may ask {@link
   * #mustStop}.
   */
  public void share(int tasks, IntConsumer task) {
    Crew.run(options.racers(), tasks, task);
  }

  /** Ends the search unproven: with the status to give if there is no plan, and the cause. */
  public void end(Status status, String cause) {
    verdict = status;
    reason = cause;
  }

  /** Tells whether there is nothing more to do, or no time for it. */
  public boolean isOver() {
    return verdict != null || isProven() || mustStop();
  }

  /** Returns the answer as it stands. {@code whyShort} ends the message of a plan that is short. */
  public Solution solution(List<String> warnings, Function<Plan, String> whyShort) {
    String cause = clock.cause();
    String why = verdict == null ? cause : reason;
    if (best == null || verdict == Status.FAILED) {
      String message = verdict == null ? cause + " before there was a plan to give" : reason;
      return Solution.withoutPlan(
          Objects.requireNonNullElse(verdict, Status.TIMED_OUT),
          message,
          warnings,
          clock.elapsed());
    }
    Network network = goods.network;
    Plan plan = best.bill.plan();
    boolean isShort = network.step.exceedsNoise(best.unmet);
    String unmet = "firm demand of " + Decimals.text(best.unmet);
    Status status = !isProven() ? Status.TIMED_OUT : isShort ? Status.SHORT : Status.OPTIMAL;
    String message =
        switch (status) {
          case SHORT ->
              unmet
                  + " cannot be met under these choices and limits, as at "
                  + firstShort(plan)
                  + whyShort.apply(plan);
          case TIMED_OUT ->
              why
                  + " before the plan was proven within its tolerance"
                  + (isShort ? "; it still leaves " + unmet + " unmet" : "");
          default -> null;
        };
    List<String> all = new ArrayList<>(warnings);
    if (!isShort && best.unmet.signum() > 0) {
      all.add(unmet + " is unmet, which is no more than rounding to 15 digits explains");
    }
    return new Solution(
        status,
        message,
        List.copyOf(all),
        plan,
        null,
        null,
        network.arcs.sign * bound(best) + 0.0,
        Replans.of(network, plan),
        List.of(),
        List.of(),
        Effort.withoutStart(clock.elapsed()));
  }

  private double bound(Best plan) {
    double bound = Math.max(safeBound, roughBound);
    return meetsMost() && bound >= plan.score - ROUNDING * Math.abs(plan.score)
        ? plan.score
        : bound;
  }

  private boolean isContradicted(double bound) {
    return best != null && meetsMost() && bound > best.score + CONTRADICTION * best.magnitude;
  }

  private boolean isBetter(Best plan, Best rival) {
    Step step = goods.network.step;
    boolean meetAlike = plan.met == rival.met || !step.exceedsNoise(plan.unmet.max(rival.unmet));
    return meetAlike ? plan.exactScore.compareTo(rival.exactScore) < 0 : plan.met > rival.met;
  }

  private String firstShort(Plan plan) {
    return plan.shortages().stream()
        .filter(goods::isFirm)
        .map(it -> Names.quote(it.destination()))
        .findFirst()
        .orElseThrow();
  }

  private void report() {
    if (best != null) {
      double gap = meetsMost() ? best.score - bound(best) : Double.POSITIVE_INFINITY;
      options
          .searching()
          .improved(best.bill.total().doubleValue(), gap == 0 ? 0 : gap / Math.abs(best.score));
    }
  }
}
