package io.waybill.benchmarks.peers;

import java.util.List;

/** A solver in the comparison. */
public interface Contender {
  /** One solve's time, and its total in the network's whole costs. */
  record Result(long nanos, long total) {}

  /** Some problems, loaded into a solver's own form outside the measured time. */
  interface Loaded extends AutoCloseable {
    /** Solves each problem once, from scratch. */
    List<Result> solveAll();

    @Override
    default void close() {}
  }

  /** Returns the name for a table's heading. */
  String name();

  /** Tells whether it can run here, and solves such a network within seconds. */
  boolean takes(FlowNetwork network);

  /** Loads networks. */
  Loaded load(List<FlowNetwork> networks);
}
