package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;

/** An arc that could enter. It is filled in anew for each round, so that none is allocated. */
final class Candidate {
  /** The arc's end that is a spoke, or else the root. */
  int spoke;

  /** Its end that is a hub, or else the root. */
  int hub;

  /** {@link Arcs#NONE} for a root arc, and not yet known for one of a matrix. */
  long arc;

  long cost;

  /** What a unit sent round its cycle changes the total by. Negative. */
  long change;
}
