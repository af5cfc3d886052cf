/** The solver's API. The name is the one that its jar has as an automatic module. */
@SuppressWarnings("module") // The module of choices is built later.
module waybill.solver {
  requires jdk.management;

  exports io.waybill.solver;
  exports io.waybill.solver.model;
  exports io.waybill.solver.internal.design to
      waybill.choices;
  exports io.waybill.solver.internal.network to
      waybill.choices;
  exports io.waybill.solver.internal.number to
      waybill.choices;

  uses io.waybill.solver.internal.design.Chooser;
}
