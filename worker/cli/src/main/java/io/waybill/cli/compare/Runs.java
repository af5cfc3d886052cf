package io.waybill.cli.compare;

import static java.util.Comparator.comparingLong;

import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The repeated solves of one problem by one method. */
final class Runs {
  private final List<Effort> efforts = new ArrayList<>();

  /** One plan for each start is enough, and only a race has several. */
  private final Map<@Nullable Method, ResultEvent> answersByStart = new HashMap<>();

  void add(ResultEvent answer) {
    Effort effort = answer.solution().effort();
    efforts.add(effort);
    answersByStart.put(effort.start(), answer);
  }

  /** Returns the answer of the start that took the median time, with each time a median. */
  ResultEvent median() {
    efforts.sort(comparingLong(Effort::totalNanos));
    Method start = efforts.get(efforts.size() / 2).start();
    ResultEvent answer = Objects.requireNonNull(answersByStart.get(start));
    Solution solution = answer.solution();
    Effort medians =
        new Effort(
            start,
            solution.effort().initialCost(),
            solution.effort().iterations(),
            medianOf(Effort::initialNanos),
            medianOf(Effort::optimizeNanos),
            medianOf(Effort::totalNanos));
    return new ResultEvent(
        answer.problemId(), answer.requestedMethod(), answer.solution().withEffort(medians));
  }

  private long medianOf(ToLongFunction<Effort> time) {
    long[] sorted = efforts.stream().mapToLong(time).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
