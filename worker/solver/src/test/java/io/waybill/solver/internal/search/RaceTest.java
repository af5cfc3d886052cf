package io.waybill.solver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.internal.start.Starts;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.testing.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RaceTest {
  private final Deadline ticking =
      new Deadline(new AtomicLong()::getAndIncrement, SolveOptions.DEFAULT);
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final AtomicInteger atWork = new AtomicInteger();

  @AfterEach
  void noRacerIsStillAtWork() {
    pool.shutdown();
    assertThat(atWork).hasValue(0);
  }

  @Test
  void theFirstToFinishWinsAndTheOthersAreStopped() {
    Race race =
        new Race(
            (start, mustStop) ->
                start == Method.MATRIX_MINIMUM
                    ? runUntil(() -> atWork.get() == 3, start)
                    : runUntil(mustStop, start),
            ticking,
            pool);

    List<Method> ended =
        race.run(Method.ROW_MINIMUM).stream().map(attempt -> attempt.first().start()).toList();

    assertThat(ended)
        .startsWith(Method.MATRIX_MINIMUM)
        .containsExactlyInAnyOrder(
            Method.COLUMN_MINIMUM, Method.ROW_MINIMUM, Method.MATRIX_MINIMUM);
  }

  @Test
  void aRacersFailureStopsTheRaceAndReachesTheCaller() {
    Race race =
        new Race(
            (start, mustStop) -> {
              if (start == Method.COLUMN_MINIMUM) {
                throw new OutOfMemoryError("a racer's own");
              }
              return runUntil(mustStop, start);
            },
            ticking,
            pool);

    assertThatThrownBy(() -> race.run(Method.ROW_MINIMUM)).hasMessage("a racer's own");
  }

  @Test
  void aRacerThatComesLateDoesNotStart() {
    List<Runnable> invited = new ArrayList<>();
    List<Method> started = new ArrayList<>();
    Race race =
        new Race(
            (start, mustStop) -> {
              started.add(start);
              return runUntil(() -> mustStop.getAsBoolean() || invited.size() == 2, start);
            },
            ticking,
            invited::add);

    race.run(Method.ROW_MINIMUM);
    invited.forEach(Runnable::run);

    assertThat(started).containsExactly(Method.ROW_MINIMUM);
  }

  @Test
  void aTinyRaceInvitesNobody() {
    List<Runnable> invited = new ArrayList<>();
    SolveOptions options = SolveOptions.DEFAULT.withMethod(Method.RACE).withRacers(invited::add);

    assertThat(Solver.solve(RandomProblems.plain(1, 4, 5, 9), options).plan()).isNotNull();
    assertThat(invited).isEmpty();
  }

  @Test
  void theWinnersFiguresAreThoseOfItsStartAlone() {
    Problem problem = RandomProblems.plain(4, 120, 200, 1000);
    Solution race = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(Method.RACE));
    Solution alone = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(race.effort().start()));

    assertThat(race.plan()).isEqualTo(alone.plan());
    assertThat(race.effort().initialCost()).isEqualTo(alone.effort().initialCost());
    assertThat(race.effort().iterations()).isEqualTo(alone.effort().iterations());
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().equals("waybill-racer"))
        .allMatch(Thread::isDaemon);
  }

  private Attempt runUntil(BooleanSupplier mustStop, Method start) {
    atWork.incrementAndGet();
    while (!mustStop.getAsBoolean()) {
      Thread.onSpinWait();
    }
    atWork.decrementAndGet();
    return new Attempt(new Starts.FirstPlan(start, null), null, null, 0, 0);
  }
}
