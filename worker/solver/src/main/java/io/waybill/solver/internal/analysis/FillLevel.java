package io.waybill.solver.internal.analysis;

import java.math.BigDecimal;
import java.util.List;

/**
 * Some nodes whose firm destinations all get the same share of their demand, and a flow among them
 * that delivers it. All quantities are steps, and those of the flow are multiplied by {@code
 * demand} so that they are whole.
 *
 * @param delivered what the firm destinations get together
 * @param demand what they need together, or 1 if that is nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FillLevel(int[] nodes, BigDecimal delivered, BigDecimal demand, List<Passage> passages) {
  /** A quantity from one node to another, on an arc or on a root arc. */
  record Passage(int from, int to, long arc, BigDecimal quantity) {}
}
