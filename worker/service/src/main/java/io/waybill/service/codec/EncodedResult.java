package io.waybill.service.codec;

import io.waybill.avro.Status;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import org.jspecify.annotations.Nullable;

/**
 * The value of a result record, with what logs and meters say of it. It holds no plan, so that a
 * result that waits for its commit takes little more heap than its bytes.
 *
 * @param lanes the problem's cells, listed lanes and tariff pairs, or 0 if it was not counted
 * @param cause present exactly when the status is {@link Status#REJECTED}
 * @param search present if the problem is valid and has choices
 */
@SuppressWarnings("ArrayRecordComponent") // Handed to the producer as it is, and never compared.
public record EncodedResult(
    String problemId,
    Status status,
    @Nullable String message,
    @Nullable Method requestedMethod,
    Effort effort,
    long lanes,
    @Nullable RejectionCause cause,
    @Nullable SearchEnd search,
    byte[] value) {

  /**
   * Returns this as the result of a search. Its problem was valid, so a rejection means that it is
   * too much for this worker's engine, and that another may solve it.
   */
  public EncodedResult after(SearchEnd end) {
    RejectionCause why = cause == null ? null : RejectionCause.TOO_LARGE;
    return new EncodedResult(
        problemId, status, message, requestedMethod, effort, lanes, why, end, value);
  }
}
