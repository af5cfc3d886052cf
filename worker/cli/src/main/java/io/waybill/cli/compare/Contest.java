package io.waybill.cli.compare;

import io.waybill.service.JitWarmUp;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.model.Method;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Times the methods on one problem after another. */
public final class Contest {
  private final Function<ProblemEvent, EventSolver> solverFor;
  private final List<Method> methods;
  private final int rounds;

  /** Each method will be timed {@code rounds} times on each problem. */
  public Contest(Function<ProblemEvent, EventSolver> solverFor, List<Method> methods, int rounds) {
    this.solverFor = solverFor;
    this.methods = List.copyOf(methods);
    this.rounds = rounds;
  }

  /** Returns each method's answer, with its median times. */
  public Comparison run(ProblemInput input) {
    if (input instanceof ProblemInput.Rejected rejected) {
      return Comparison.of(rejected, methods);
    }
    ProblemInput.Read read = (ProblemInput.Read) input;
    EventSolver solver = solverFor.apply(read.event());
    if (read.event().problem().hasChoices()) {
      // Its search is the same whatever the method.
      return Comparison.of(
          read, List.of(Method.AUTO), List.of(solver.solve(read.withMethod(Method.AUTO))));
    }
    List<ProblemEvent> events = methods.stream().map(read::withMethod).toList();
    List<ResultEvent> answers = events.stream().map(solver::solve).toList();
    if (answers.stream().anyMatch(answer -> answer.solution().plan() != null)) {
      List<Runnable> jobs =
          events.stream().<Runnable>map(event -> () -> solver.solve(event)).toList();
      JitWarmUp.on(jobs, Duration.ofSeconds(5), () -> false);
      answers = time(solver, events);
    }
    return Comparison.of(read, methods, answers);
  }

  /** The methods take turns, so that a slow moment of the machine falls on all of them alike. */
  private List<ResultEvent> time(EventSolver solver, List<ProblemEvent> events) {
    List<Runs> runs = methods.stream().map(method -> new Runs()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < methods.size(); turn++) {
        // Every other round runs backwards, or one method would always follow a race's threads.
        int index = round % 2 == 0 ? turn : methods.size() - 1 - turn;
        runs.get(index).add(solver.solve(events.get(index)));
      }
    }
    return runs.stream().map(Runs::median).toList();
  }
}
