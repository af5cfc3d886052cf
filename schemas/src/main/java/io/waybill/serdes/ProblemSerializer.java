package io.waybill.serdes;

import io.waybill.avro.TransportProblem;
import io.waybill.serdes.wire.EventType;

/** Writes problems. The package's page describes the framing and the settings. */
public final class ProblemSerializer extends EventSerializer<TransportProblem> {
  /** Creates one that uses single-object framing until it is configured with a registry. */
  public ProblemSerializer() {
    super(EventType.PROBLEM);
  }
}
