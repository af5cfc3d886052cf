package io.waybill.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.Solver;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void itsProblemsAreSolvedAndTakeEveryPathOfFreight() {
    WarmUp warmUp = new WarmUp();
    Set<String> paths = new HashSet<>();
    for (int round = 0; round < 35; round++) {
      Problem problem = warmUp.problem(round);
      Solution solution = Solver.solve(problem);
      assertThat(solution.status()).isIn(Status.OPTIMAL, Status.SHORT);
      paths.add(formOf(problem) + (solution.effort().start() == Method.AUTO ? ", own start" : ""));
    }
    assertThat(paths)
        .contains("matrix", "matrix, own start", "list", "list, own start")
        .contains("tariff, own start", "capacities, own start");
  }

  private static String formOf(Problem problem) {
    if (problem.lanes().isEmpty()) {
      return problem.tariffs().isEmpty() ? "matrix" : "tariff";
    }
    return problem.lanes().isPlain(0) ? "list" : "capacities";
  }
}
