package io.waybill.service.codec;

import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Status;

/** The schemas' symbol for each of the solver's. They have the same names. */
final class Symbols {
  private Symbols() {}

  static io.waybill.avro.Status of(Status status) {
    return io.waybill.avro.Status.valueOf(status.name());
  }

  static io.waybill.avro.Method of(Method method) {
    return io.waybill.avro.Method.valueOf(method.name());
  }

  static io.waybill.avro.Objective of(Objective objective) {
    return io.waybill.avro.Objective.valueOf(objective.name());
  }
}
