package io.waybill.solver;

/** Is told, on the solving thread, whenever a search among choices improves its plan or bound. */
@FunctionalInterface
public interface SearchListener {
  /** Takes the best plan's total, and the share of it by which a plan could still be better. */
  void improved(double total, double gap);
}
