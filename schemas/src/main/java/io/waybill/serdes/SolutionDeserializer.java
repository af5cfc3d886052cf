package io.waybill.serdes;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.wire.EventType;

/**
 * Reads results. With a registry, fields unknown to this version are passed over, and unknown
 * symbols are read as {@code UNKNOWN}. The header {@code __value_schema_id} is ignored: a result
 * has one only where a worker of version 1 copied it from the problem.
 */
public final class SolutionDeserializer extends EventDeserializer<TransportSolution> {
  /**
   * Creates one that reads single-object, bare and JSON events, and Confluent's once it is
   * configured.
   */
  public SolutionDeserializer() {
    super(EventType.SOLUTION, new TransportSolution());
  }
}
