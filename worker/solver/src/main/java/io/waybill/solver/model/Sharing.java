package io.waybill.solver.model;

/** Who goes short when firm demand cannot all be met. The most possible is delivered either way. */
public enum Sharing {
  /** Whoever leaves the best total. */
  CHEAPEST,
  /** The lowest fill rate is as high as possible, then the next lowest, and so on. */
  FAIR
}
