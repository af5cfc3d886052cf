package io.waybill.service.codec;

import io.waybill.solver.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * What to publish for one problem record, and what to count.
 *
 * @param answer the solution with what it answers
 * @param lanes the problem's matrix cells and listed lanes together, or 0 if it was not decoded
 * @param cause present exactly when the status is {@link Status#REJECTED}
 * @param result the value of the result record, framed; shared, not copied
 */
@SuppressWarnings("ArrayRecordComponent") // Handed to the producer as it is, and never compared.
public record EncodedResult(
    ResultEvent answer, long lanes, @Nullable RejectionCause cause, byte[] result) {

  /** Returns how the solve ended. */
  public Status status() {
    return answer.solution().status();
  }
}
