package io.waybill.service.codec;

import io.waybill.avro.Source;
import io.waybill.serdes.wire.Body;
import io.waybill.serdes.wire.Heading;
import io.waybill.serdes.wire.MalformedEventException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An event that is within the limits, and whose need of heap is known, but whose problem does not
 * exist yet. For one thread at a time.
 */
public final class OpenEvent {
  private final Heading heading;
  private final Source source;
  private final long lanes;
  private final long heapEstimate;
  private @Nullable Body body;

  OpenEvent(Body body, String id, Source source, long lanes, long heapEstimate) {
    this.body = body;
    this.heading = new Heading(id, body.version());
    this.source = source;
    this.lanes = lanes;
    this.heapEstimate = heapEstimate;
  }

  /** Returns an upper estimate of the heap for the value, the problem, its solve and its result. */
  public long heapEstimate() {
    return heapEstimate;
  }

  /**
   * Builds the problem, once, and lets go of the translated copy if there is one.
   *
   * @throws Rejection if a string is not UTF-8 or a symbol is {@code UNKNOWN}
   */
  public ProblemEvent decode() {
    Body unread = Objects.requireNonNull(body, "the event was decoded before");
    body = null;
    try {
      return ProblemDecoder.decode(unread);
    } catch (MalformedEventException e) {
      throw Rejection.undecodable(e);
    }
  }

  Heading heading() {
    return heading;
  }

  Source source() {
    return source;
  }

  long lanes() {
    return lanes;
  }
}
