package io.waybill.choices;

import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Leaves out our own search, for a test or for one solve. */
final class EngineAlone implements BeforeEachCallback, AfterEachCallback {
  static Solution solve(Problem problem) {
    System.setProperty(Choices.ENGINE_ALONE, "true");
    try {
      return Solver.solve(problem);
    } finally {
      System.clearProperty(Choices.ENGINE_ALONE);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    System.setProperty(Choices.ENGINE_ALONE, "true");
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.clearProperty(Choices.ENGINE_ALONE);
  }
}
