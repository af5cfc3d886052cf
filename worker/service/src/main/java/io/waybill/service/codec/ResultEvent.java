package io.waybill.service.codec;

import io.waybill.avro.TransportSolution;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import org.jspecify.annotations.Nullable;

/** A solution with what it answers. */
public record ResultEvent(String problemId, @Nullable Method requestedMethod, Solution solution) {

  /** The answer to a problem that never reached the solver. */
  public static ResultEvent rejected(String problemId, String message) {
    return new ResultEvent(problemId, null, Solution.withoutPlan(Status.REJECTED, message, 0));
  }

  /** Returns the result event for a problem solved without Kafka: no source, an empty worker. */
  public TransportSolution toAvro() {
    return SolutionRecords.of(this);
  }
}
