package io.waybill.service.codec;

import io.waybill.solver.SolveOptions;
import java.util.Map;

/**
 * How a worker answers events.
 *
 * @param defaults what an event leaves out, the ceiling on its time limit, and the size limits
 * @param worker the name that results carry
 * @param resultsTopic the topic after which a registry's subject for results is named
 * @param heapBudget the most bytes of heap that one event may need; one above it is rejected
 * @param maxResultBytes the longest result; a longer one is replaced by a rejection that says so
 * @param clientProperties {@code schema.registry.url} and the registry's other settings, if there
 *     is one; other keys are ignored
 * @param resultFormat how results are written
 */
public record EventSettings(
    SolveOptions defaults,
    String worker,
    String resultsTopic,
    long heapBudget,
    int maxResultBytes,
    Map<String, ?> clientProperties,
    ResultFormat resultFormat) {

  /** Leaves out the client properties, which can hold secrets. */
  @Override
  public String toString() {
    return "EventSettings[worker=" + worker + ", resultsTopic=" + resultsTopic + "]";
  }
}
