package io.waybill.service.delivery.port;

/** A write that did not go through, but may another time or in another form. */
public final class WriteFailure extends Exception {
  /** What the loop can do about it. */
  public enum Kind {
    /** The group moved on meanwhile. It is no fault, and the commit is made again. */
    OVERTAKEN,
    /** The topic is compacted, and takes no record without a key. */
    KEY_REQUIRED,
    /** The topic will never take one of the records as it is. */
    REFUSED,
    /** No answer came in time: an outage, or a request so large that the broker hangs up. */
    UNANSWERED,
    /** Anything else that may pass. */
    OTHER
  }

  private final Kind kind;
  private final String topic;
  private final String reason;

  /** The topic is the one that refused, or else empty. The reason is one line for an operator. */
  public WriteFailure(Kind kind, String topic, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
    this.topic = topic;
    this.reason = reason;
  }

  /** Returns what the loop can do about it. */
  public Kind kind() {
    return kind;
  }

  /** Returns the topic that refused, or else "". */
  public String topic() {
    return topic;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
