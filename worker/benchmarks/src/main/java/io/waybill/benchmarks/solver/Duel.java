package io.waybill.benchmarks.solver;

import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Two ways of working on the same problems, timed in turn. */
final class Duel {
  /** One way. It prepares a problem outside the measured time. */
  interface Way extends Function<Problem, Trial> {}

  /** A prepared piece of work. */
  interface Trial {
    Timed run();
  }

  private final Rounds<Timed> subject;
  private final List<Rounds<Timed>> rivals = new ArrayList<>();

  /** Fails unless the subject's answers {@code agree} with those of each rival. */
  Duel(List<Problem> problems, Way subject, List<Way> rivals, BiPredicate<Timed, Timed> agree) {
    this.subject = prepare(problems, subject);
    rivals.forEach(rival -> this.rivals.add(prepare(problems, rival)));
    List<Rounds<Timed>> all = new ArrayList<>(this.rivals);
    all.add(this.subject);
    Rounds.runInTurn(all);
    for (Rounds<Timed> rival : this.rivals) {
      for (int index = 0; index < problems.size(); index++) {
        Timed ours = this.subject.first().get(index);
        if (!agree.test(ours, rival.first().get(index))) {
          throw new IllegalStateException(ours + " disagrees with " + rival.first().get(index));
        }
      }
    }
  }

  /** Returns a row of the subject's time, that of each problem's fastest rival, and their ratio. */
  List<String> row(String name, ToDoubleFunction<Timed> nanos) {
    double own = subject.typical(nanos);
    double best = Rounds.typicalOfLeast(rivals, nanos);
    return List.of(name, Table.millis(own), Table.millis(best), Table.figure(own / best));
  }

  private static Rounds<Timed> prepare(List<Problem> problems, Way way) {
    List<Trial> trials = problems.stream().map(way).toList();
    Rounds.warmUp(() -> trials.forEach(Trial::run));
    return Rounds.over(trials, Trial::run);
  }
}
