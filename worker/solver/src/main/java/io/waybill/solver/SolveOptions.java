package io.waybill.solver;

import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Method;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
  /** {@link Method#AUTO}, no time limit, {@link Limits#DEFAULT} and the tuned pricing. */
  public static final SolveOptions DEFAULT = new SolveOptions(new Values());

  /** Changed only before the options that hold them are made. */
  private static final class Values {
    Method method = Method.AUTO;
    Duration timeLimit = ChronoUnit.FOREVER.getDuration();
    Limits limits = Limits.DEFAULT;
    boolean textbookPricing;
    @Nullable Executor racers;
    BooleanSupplier stopRequest = () -> false;
    Progress explaining = (done, all) -> {};
    SearchListener searching = (total, gap) -> {};
    long engineMemory = Long.MAX_VALUE;
  }

  private final Values values;

  private SolveOptions(Values values) {
    this.values = values;
  }

  /** Sets how to start. */
  public SolveOptions withMethod(Method method) {
    return with(copy -> copy.method = method);
  }

  /** Sets the time, which must be positive, after which the best plan so far is the answer. */
  public SolveOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive, but is " + timeLimit);
    }
    return with(copy -> copy.timeLimit = timeLimit);
  }

  /** Sets the largest problem that is accepted. */
  public SolveOptions withLimits(Limits limits) {
    return with(copy -> copy.limits = limits);
  }

  /** Makes every pivot price all cells and take the best, as MODI is taught. This is slow. */
  public SolveOptions withTextbookPricing(boolean textbookPricing) {
    return with(copy -> copy.textbookPricing = textbookPricing);
  }

  /**
   * Sets where a solve finds other threads: {@link Method#RACE} for its second and third racer, and
   * a large solve for work that it can share. The calling thread offers the work, and goes on with
   * it. An offer that is refused, or taken up late or never, does no harm. By default they run on
   * shared daemon threads.
   */
  public SolveOptions withRacers(Executor racers) {
    return with(copy -> copy.racers = racers);
  }

  /** Sets a condition that ends a solve as its time limit would. Any racer may ask it, often. */
  public SolveOptions withStopRequest(BooleanSupplier stopRequest) {
    return with(copy -> copy.stopRequest = stopRequest);
  }

  /** Sets who is told how far margins and ranges have come. */
  public SolveOptions withExplaining(Progress explaining) {
    return with(copy -> copy.explaining = explaining);
  }

  /** Sets who is told how a search among choices is doing. */
  public SolveOptions withSearching(SearchListener searching) {
    return with(copy -> copy.searching = searching);
  }

  /**
   * Sets the most bytes of memory for the process of a MIP engine. By default there is no limit.
   */
  public SolveOptions withEngineMemory(long bytes) {
    return with(copy -> copy.engineMemory = bytes);
  }

  /** Returns how to start. */
  public Method method() {
    return values.method;
  }

  /** Returns the time limit. */
  public Duration timeLimit() {
    return values.timeLimit;
  }

  /** Returns the largest problem that is accepted. */
  public Limits limits() {
    return values.limits;
  }

  /** Tells whether every pivot prices all cells. */
  public boolean textbookPricing() {
    return values.textbookPricing;
  }

  /** Returns where racers run, or null for the default. */
  public @Nullable Executor racers() {
    return values.racers;
  }

  /** Returns the condition that ends a solve early. */
  public BooleanSupplier stopRequest() {
    return values.stopRequest;
  }

  /** Returns who is told how far margins and ranges have come. */
  public Progress explaining() {
    return values.explaining;
  }

  /** Returns who is told how a search among choices is doing. */
  public SearchListener searching() {
    return values.searching;
  }

  /** Returns the most bytes of memory for the process of a MIP engine. */
  public long engineMemory() {
    return values.engineMemory;
  }

  private SolveOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.method = values.method;
    copy.timeLimit = values.timeLimit;
    copy.limits = values.limits;
    copy.textbookPricing = values.textbookPricing;
    copy.racers = values.racers;
    copy.stopRequest = values.stopRequest;
    copy.explaining = values.explaining;
    copy.searching = values.searching;
    copy.engineMemory = values.engineMemory;
    change.accept(copy);
    return new SolveOptions(copy);
  }
}
