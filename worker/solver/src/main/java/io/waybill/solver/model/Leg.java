package io.waybill.solver.model;

/** The kinds of place that a tariff joins. */
public enum Leg {
  /** From an origin to a destination. */
  DIRECT,
  /** From an origin to a depot. */
  INBOUND,
  /** From a depot to a destination. */
  OUTBOUND,
  /** From a depot to another depot. */
  TRANSFER
}
