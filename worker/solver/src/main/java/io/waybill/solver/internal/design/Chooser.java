package io.waybill.solver.internal.design;

/** Searches among a problem's choices. The solver finds one as a service. */
public interface Chooser {
  /**
   * Offers plans and bounds to a search, until that is proven or must stop.
   *
   * @throws InvalidProblemException if it cannot take the problem on this machine
   */
  void choose(Goods goods, Search search);
}
