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
    byte[] value) {}
