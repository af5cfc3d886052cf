package io.waybill.service.codec;

import io.waybill.avro.TransportSolution;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The solver's answer to a {@link ProblemEvent}, with what it answers.
 *
 * @param status the one to show. The solver has none for {@code SUPERSEDED} and {@code UNKNOWN}
 */
public record ResultEvent(
    String problemId,
    io.waybill.avro.Status status,
    @Nullable Method requestedMethod,
    Solution solution) {

  /** A result that has the solver's own status. */
  public ResultEvent(String problemId, @Nullable Method requestedMethod, Solution solution) {
    this(
        problemId,
        Symbols.as(io.waybill.avro.Status.class, solution.status()),
        requestedMethod,
        solution);
  }

  /** The result of a problem that never reached the solver. */
  public static ResultEvent rejected(String problemId, String message) {
    return new ResultEvent(
        problemId, null, Solution.withoutPlan(Status.REJECTED, message, List.of(), 0));
  }

  /** Returns a stored result in the solver's types, with a warning of what they cannot hold. */
  public static ResultEvent of(TransportSolution record) {
    return ResultDecoder.decode(record);
  }

  /** Returns the result as of a problem solved without Kafka: no source, an empty worker. */
  public TransportSolution toAvro() {
    return ResultEncoder.encode(this);
  }
}
