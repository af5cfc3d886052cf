package io.waybill.service.codec;

import io.waybill.serdes.wire.MalformedEventException;

/** Ends an event's way early. {@link EventCodec#reject} makes its result. */
public final class Rejection extends RuntimeException {
  private final RejectionCause rejectionCause;
  private final String reason;

  /** The reason is the result's message. */
  public Rejection(RejectionCause rejectionCause, String reason) {
    super(reason, null, false, false);
    this.rejectionCause = rejectionCause;
    this.reason = reason;
  }

  static Rejection undecodable(MalformedEventException fault) {
    return new Rejection(
        RejectionCause.UNDECODABLE, "the event cannot be decoded: " + fault.getMessage());
  }

  /** Its sender may not know of bare bodies, and then the fault alone would make no sense. */
  static Rejection unframed(MalformedEventException fault) {
    return undecodable(
        new MalformedEventException(
            "it is neither a JSON object nor framed Avro, and as a bare Avro body of version 1, "
                + fault.getMessage()));
  }

  /** Returns the kind of reason. */
  public RejectionCause rejectionCause() {
    return rejectionCause;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
