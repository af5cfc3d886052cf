package io.waybill.service.codec;

/** Ends an event's way early, with a well-formed event that we will not solve. */
final class Rejection extends RuntimeException {
  private final RejectionCause rejectionCause;
  private final String reason;

  Rejection(RejectionCause rejectionCause, String reason) {
    super(reason, null, false, false);
    this.rejectionCause = rejectionCause;
    this.reason = reason;
  }

  RejectionCause rejectionCause() {
    return rejectionCause;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
