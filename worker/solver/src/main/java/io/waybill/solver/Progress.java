package io.waybill.solver;

/** Is told, on the solving thread, how far a long piece of work has come. */
@FunctionalInterface
public interface Progress {
  /** Takes the steps that are done, and the number of all steps. */
  void reached(int done, int all);
}
