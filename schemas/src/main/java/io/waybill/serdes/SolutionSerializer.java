package io.waybill.serdes;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.wire.EventType;

/** Writes results. The package's page describes the framing and the settings. */
public final class SolutionSerializer extends EventSerializer<TransportSolution> {
  /** Creates one that uses single-object framing until it is configured with a registry. */
  public SolutionSerializer() {
    super(EventType.SOLUTION);
  }
}
