package io.waybill.solver;

import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Method;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The settings of a solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
  /** {@link Method#AUTO}, no time limit, {@link Limits#DEFAULT} and the tuned pricing. */
  public static final SolveOptions DEFAULT =
      new SolveOptions(Method.AUTO, ChronoUnit.FOREVER.getDuration(), Limits.DEFAULT, false, null);

  private final Method method;
  private final Duration timeLimit;
  private final Limits limits;
  private final boolean textbookPricing;
  private final @Nullable Executor racers;

  private SolveOptions(
      Method method,
      Duration timeLimit,
      Limits limits,
      boolean textbookPricing,
      @Nullable Executor racers) {
    this.racers = racers;
    this.method = method;
    this.timeLimit = timeLimit;
    this.limits = limits;
    this.textbookPricing = textbookPricing;
  }

  /** Sets how to start. */
  public SolveOptions withMethod(Method method) {
    return new SolveOptions(method, timeLimit, limits, textbookPricing, racers);
  }

  /** Sets the time, which must be positive, after which the best plan so far is the answer. */
  public SolveOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive, but is " + timeLimit);
    }
    return new SolveOptions(method, timeLimit, limits, textbookPricing, racers);
  }

  /** Sets the largest problem that is accepted. */
  public SolveOptions withLimits(Limits limits) {
    return new SolveOptions(method, timeLimit, limits, textbookPricing, racers);
  }

  /** Makes every pivot price all cells and take the best, as MODI is taught. This is slow. */
  public SolveOptions withTextbookPricing(boolean textbookPricing) {
    return new SolveOptions(method, timeLimit, limits, textbookPricing, racers);
  }

  /**
   * Sets where {@link Method#RACE} finds its second and third racer. The calling thread runs the
   * first, and offers the others once the race has lasted a while. An offer that is refused, or
   * taken up late or never, does no harm. By default they run on shared daemon threads.
   */
  public SolveOptions withRacers(Executor racers) {
    return new SolveOptions(method, timeLimit, limits, textbookPricing, racers);
  }

  /** Returns where racers run, or null for the default. */
  public @Nullable Executor racers() {
    return racers;
  }

  /** Returns how to start. */
  public Method method() {
    return method;
  }

  /** Returns the time limit. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Returns the largest problem that is accepted. */
  public Limits limits() {
    return limits;
  }

  /** Tells whether every pivot prices all cells. */
  public boolean textbookPricing() {
    return textbookPricing;
  }
}
