package io.waybill.solver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.proof.Bound;
import io.waybill.solver.internal.simplex.Basis;
import io.waybill.solver.internal.simplex.Modi;
import io.waybill.solver.internal.simplex.TreePrices;
import io.waybill.solver.internal.start.Starts;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.model.Tariff;
import io.waybill.solver.testing.ExactProblem;
import io.waybill.solver.testing.Judge;
import io.waybill.solver.testing.RandomNetworks;
import io.waybill.solver.testing.RandomProblems;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The clock here ticks once each time it is read, so no test depends on the machine's speed. */
class DeadlineTest {
  private static final Problem LARGE = RandomProblems.plain(1, 600, 600, 10_000);

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSolveThatRunsOutOfTimeGivesAPlanAndABoundOnEitherSideOfTheOptimum(Method method) {
    Problem problem = RandomProblems.plain(3, 150, 200, 10_000);
    BigDecimal optimum = Solver.solve(problem).plan().total();
    Solution solution = solve(problem, method, 12);

    assertThat(solution.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(solution.message()).contains("time limit of 0.000012 ms");
    assertThat(solution.prices()).isNull();
    assertThat(solution.plan().shipments()).isNotEmpty();
    assertThat(solution.bound()).isBetween(0.0, optimum.doubleValue());
  }

  @Test
  void theBoundHoldsForEveryFeatureAndClosesInAtTheOptimum() {
    AtomicLong tight = new AtomicLong();
    Seeds.forEach(
        400,
        seed -> {
          Problem problem = RandomProblems.mixed(seed, 7);
          Judge judge = new Judge(new ExactProblem(problem));
          if (judge.optimum == null) {
            return;
          }
          double optimum = judge.optimum.total().doubleValue();
          for (int stage = 0; stage < 3; stage++) {
            double bound = boundAfter(problem, stage);
            assertThat(judge.problem.sign * bound)
                .isLessThanOrEqualTo(judge.problem.sign * optimum + 0.0);
            tight.addAndGet(stage == 2 && bound == optimum ? 1 : 0);
          }
        });
    assertThat(tight).hasValueGreaterThan(80);
  }

  @Test
  void theBoundHoldsWithDepotsCarriersAndTariffs() {
    AtomicLong finite = new AtomicLong();
    Seeds.forEach(
        300,
        seed -> {
          Problem problem = RandomNetworks.plain(seed, 9);
          Plan best = Solver.solve(problem).plan();
          int sign = problem.objective() == Objective.MINIMIZE ? 1 : -1;
          for (int stage = 0; best != null && stage < 3; stage++) {
            double bound = boundAfter(problem, stage);
            assertThat(sign * bound).isLessThanOrEqualTo(sign * best.total().doubleValue() + 0.0);
            finite.addAndGet(Double.isFinite(bound) ? 1 : 0);
          }
        });
    assertThat(finite).hasValueGreaterThan(400);
  }

  /** A solve that went on would keep pivoting, or would keep reading the clock. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RACE")
  void modiStopsAtItsFirstLookAfterTheLimit(Method method) {
    Problem.Builder assignment = Problem.builder().costs(LARGE.costs());
    for (int node = 0; node < LARGE.costs().length; node++) {
      assignment.origin("O" + node, 1).destination("D" + node, 1);
    }
    Problem problem = assignment.build();
    AtomicLong whole = new AtomicLong();
    SolveOptions options = SolveOptions.DEFAULT.withMethod(method);
    long pivots =
        Solve.run(problem, options, Scans.fastest(), whole::getAndIncrement).effort().iterations();
    long limit = whole.get() * 3 / 4;
    AtomicLong reads = new AtomicLong();

    Solution cut =
        Solve.run(
            problem,
            options.withTimeLimit(Duration.ofNanos(limit)),
            Scans.fastest(),
            reads::getAndIncrement);

    assertThat(cut.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(cut.effort().iterations()).isBetween(1L, pivots - 1);
    assertThat(cut.effort().initialNanos() + cut.effort().optimizeNanos())
        .isLessThanOrEqualTo(limit);
    assertThat(reads).hasValueLessThan(limit + limit / 4 + 6);
    assertThat(whole).as("looks at the clock").hasValueGreaterThan(pivots / 100);
  }

  @Test
  void freightThatRunsOutOfTimeInItsStartStillGetsMostOfItsStock() {
    Problem problem = RandomProblems.plain(3, 20, 3000, 10_000);
    int whole = Solver.solve(problem).plan().shipments().size();

    Solution cut = solve(problem, Method.AUTO, 20);

    assertThat(cut.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(cut.effort().initialNanos()).isGreaterThanOrEqualTo(20);
    assertThat(cut.plan().shipments()).hasSizeGreaterThan(whole / 2);
  }

  /** One look at each of these pairs would read the clock over 200 times. */
  @ParameterizedTest
  @CsvSource({"5000, 5000, AUTO", "400, 20000, AUTO", "5000, 5000, VOGEL", "5000, 5000, RACE"})
  void pastItsOvertimeASolveLooksAtNoMorePairsOfATariff(
      int origins, int destinations, Method method) {
    Problem problem = flat(origins, destinations).build();
    AtomicLong reads = new AtomicLong();
    SolveOptions options =
        SolveOptions.DEFAULT.withMethod(method).withTimeLimit(Duration.ofNanos(100));

    Solution cut = Solve.run(problem, options, Scans.fastest(), reads::getAndIncrement);

    assertThat(cut.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(cut.bound()).isBetween(0.0, 5.0 * destinations);
    assertThat(reads).hasValueLessThan(150);
  }

  @Test
  void aProofThatOverrunsLeavesThePlanUnprovenWithABound() {
    Problem problem = flat(1000, 1000).build();
    AtomicLong reads = new AtomicLong();
    SolveOptions options = SolveOptions.DEFAULT.withMethod(Method.NORTHWEST_CORNER);
    Effort whole = Solve.run(problem, options, Scans.fastest(), reads::getAndIncrement).effort();

    reads.set(whole.initialNanos() + whole.optimizeNanos() + 8);
    LongSupplier lateAfterModi = () -> reads.decrementAndGet() > 0 ? 0 : 130;
    Solution cut =
        Solve.run(
            problem, options.withTimeLimit(Duration.ofNanos(100)), Scans.fastest(), lateAfterModi);

    assertThat(cut.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(cut.plan().total()).isEqualByComparingTo("5000");
    assertThat(cut.bound()).isEqualTo(5000);
  }

  @Test
  void aRequestToStopGivesWhatThereIs() {
    Problem problem = RandomProblems.plain(3, 60, 60, 10_000).toBuilder().explain(true).build();
    Solution whole = Solver.solve(problem, SolveOptions.DEFAULT);
    AtomicBoolean halfway = new AtomicBoolean();
    SolveOptions options = SolveOptions.DEFAULT.withStopRequest(halfway::get);

    Solution part =
        Solver.solve(problem, options.withExplaining((done, all) -> halfway.set(done > all - 30)));
    Solution early = Solver.solve(LARGE, options);
    halfway.set(false);
    List<Outage> some = Solver.outages(problem, options, (done, all) -> halfway.set(done == 7));

    assertThat(part.plan()).isEqualTo(whole.plan());
    assertThat(part.warnings()).singleElement().asString().startsWith("the solve was stopped");
    assertThat(part.ranges())
        .isNotEmpty()
        .hasSizeLessThan(whole.ranges().size())
        .isSubsetOf(whole.ranges());
    assertThat(early.message()).startsWith("the solve was stopped before the plan was proven best");
    assertThat(some).hasSize(7).allMatch(outage -> outage.status() != Status.TIMED_OUT);
  }

  @Test
  void explainingGivesWayToTheLimitAndThePlanStands() {
    Problem plain = RandomProblems.plain(3, 20, 300, 10_000);
    AtomicLong reads = new AtomicLong();
    Plan best =
        Solve.run(plain, SolveOptions.DEFAULT, Scans.fastest(), reads::getAndIncrement).plan();

    Solution cut = solve(plain.toBuilder().explain(true).build(), Method.AUTO, reads.get() + 3);

    assertThat(cut.status()).isEqualTo(Status.OPTIMAL);
    assertThat(cut.plan()).isEqualTo(best);
    assertThat(cut.warnings()).singleElement().asString().contains("before explain was done");
  }

  @Test
  void anyNetworkCanBeCutOffAtAnyLookAtTheClock() {
    AtomicLong partlyExplained = new AtomicLong();
    Seeds.forEach(
        12,
        seed -> {
          Problem problem =
              (seed % 3 == 0 ? RandomNetworks.any(seed, 130) : RandomNetworks.plain(seed, 130))
                  .toBuilder().explain(true).build();
          AtomicLong looks = new AtomicLong();
          Solve.run(problem, SolveOptions.DEFAULT, Scans.fastest(), looks::getAndIncrement);
          for (long ticks = 1; ticks < looks.get(); ticks += 1 + looks.get() / 25) {
            Solution cut = solve(problem, Method.AUTO, ticks);
            assertThat(cut.status()).isNotIn(Status.FAILED, Status.REJECTED);
            partlyExplained.addAndGet(cut.warnings().toString().contains("was done") ? 1 : 0);
          }
        });
    assertThat(partlyExplained).hasValueGreaterThan(10);
  }

  @Test
  void aPlanCutOffAtAnyPointKeepsToAllBounds() {
    AtomicLong timedOut = new AtomicLong();
    Problem problem = RandomProblems.sparse(5, 520, 4);
    Judge judge = Judge.withoutOptimum(new ExactProblem(problem));
    BigDecimal optimum = Solver.solve(problem).plan().total();
    for (int ticks = 1; ticks < 200; ticks *= 3) {
      Solution solution = solve(problem, Method.VOGEL, ticks);
      judge.checkFeasible(solution.plan());
      if (solution.status() == Status.TIMED_OUT) {
        timedOut.incrementAndGet();
        assertThat(solution.bound()).isLessThanOrEqualTo(optimum.doubleValue());
      }
    }
    assertThat(timedOut).hasValueGreaterThan(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"COLUMN_MINIMUM", "ROW_MINIMUM", "MATRIX_MINIMUM", "VOGEL"})
  void aStartStopsHalfwayAtTheLimit(Method method) {
    Solution solution = solve(LARGE, method, 1);
    int whole = Solver.solve(LARGE).plan().shipments().size();

    assertThat(solution.effort().iterations()).isZero();
    assertThat(solution.plan().shipments()).hasSizeLessThan(whole / 2);
    assertThat(solution.message()).contains("still leaves firm demand of");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void textbookPricingCanBeStoppedBeforeItsFirstPivot(Method method) {
    SolveOptions options =
        SolveOptions.DEFAULT
            .withMethod(method)
            .withTextbookPricing(true)
            .withTimeLimit(Duration.ofNanos(1));
    Solution solution =
        Solve.run(LARGE, options, Scans.fastest(), new AtomicLong()::getAndIncrement);
    assertThat(solution.status()).isEqualTo(Status.TIMED_OUT);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anInterruptCancelsTheSolve(Method method) {
    Thread caller = Thread.currentThread();
    AtomicLong reads = new AtomicLong();
    LongSupplier interruptingClock =
        () -> {
          if (reads.incrementAndGet() == 8) {
            caller.interrupt();
          }
          return 0;
        };
    SolveOptions options = SolveOptions.DEFAULT.withMethod(method);

    assertThatThrownBy(() -> Solve.run(LARGE, options, Scans.fastest(), interruptingClock))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(reads).hasValueLessThan(25);
  }

  @Test
  void ofAllAttemptsTheBestPlanIsTheOneThatMeetsMostAndThenCostsLeast() {
    Network network =
        new Network(RandomProblems.plain(2, 30, 30, 100), SolveOptions.DEFAULT.limits());
    ScaledCosts costs = ScaledCosts.of(network, Scans.scalar());
    Attempt nothing = attempt(new Flow(network));
    Attempt dear = attempt(start(Method.NORTHWEST_CORNER, network, costs));
    Attempt cheap = attempt(start(Method.VOGEL, network, costs));

    BestSoFar best = BestSoFar.of(List.of(nothing, dear, cheap, dear), 0, Watch.endless());

    assertThat(best.attempt()).isSameAs(cheap);
  }

  private static Problem.Builder flat(int origins, int destinations) {
    Problem.Builder problem =
        Problem.builder().tariff(new Tariff(Leg.DIRECT, 0, 5, Tariff.ANY_DISTANCE));
    for (int origin = 0; origin < origins; origin++) {
      problem.origin(
          Origin.of("O" + origin, destinations / (double) origins)
              .at(new Location(origin % 80, 0)));
    }
    for (int to = 0; to < destinations; to++) {
      problem.destination(Destination.of("D" + to, 1).at(new Location(0, to % 80)));
    }
    return problem;
  }

  private static Attempt attempt(Flow first) {
    return new Attempt(new Starts.FirstPlan(Method.VOGEL, first), Basis.of(first), null, 0, 0);
  }

  private static Flow start(Method method, Network network, ScaledCosts costs) {
    return new Starts(network, costs, Scans.scalar(), Watch.endless()).run(method).flow();
  }

  /** Stage 0 is before the start, 1 after it, and 2 at the optimum. */
  private static double boundAfter(Problem problem, int stage) {
    Network network = new Network(problem, SolveOptions.DEFAULT.limits());
    ScaledCosts costs = ScaledCosts.of(network, Scans.fastest());
    Basis basis =
        Basis.of(stage == 0 ? new Flow(network) : start(Method.NORTHWEST_CORNER, network, costs));
    Modi modi = new Modi(basis, costs, Scans.fastest(), Watch.endless());
    if (stage == 2 && costs.holdsAllArcs()) {
      modi.improve(false);
    }
    int places = costs.unit.places();
    Flow plan = basis.plan();
    return plan.unbalancedDepot() >= 0
        ? network.arcs.sign * Double.NEGATIVE_INFINITY
        : Bound.of(plan, new TreePrices(basis, places).prices.money, places, Watch.endless());
  }

  private static Solution solve(Problem problem, Method method, long ticks) {
    SolveOptions options =
        SolveOptions.DEFAULT.withMethod(method).withTimeLimit(Duration.ofNanos(ticks));
    return Solve.run(problem, options, Scans.fastest(), new AtomicLong()::getAndIncrement);
  }
}
