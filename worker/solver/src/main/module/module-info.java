/** The solver's API. The name is the one that its jar has as an automatic module. */
module waybill.solver {
  requires jdk.management;

  exports io.waybill.solver;
  exports io.waybill.solver.model;
}
