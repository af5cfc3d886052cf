package io.waybill.solver.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScaledCostsTest {
  @Test
  void wholeAndCentCostsStayExactAndOthersAreRounded() {
    assertThat(scale(9_999).unit.isExact()).isTrue();
    assertThat(scale(1_234.56).unit.isExact()).isTrue();
    assertThat(scale(0.1 + 0.2).unit.isExact()).isTrue();
    assertThat(scale(1e12).unit.isExact()).isFalse();
    assertThat(scale(Math.PI).unit.isExact()).isFalse();
  }

  @Test
  void neitherStandInsNorResiduesOfZeroBlurTheRoundedCosts() {
    Problem.Builder problem = Problem.builder();
    double[][] costs = new double[40][40];
    SplittableRandom random = new SplittableRandom(1);
    for (int node = 0; node < 40; node++) {
      problem.origin("O" + node, 1).destination("D" + node, 1);
      Arrays.setAll(costs[node], to -> to < 2 ? 1e-13 : to < 8 ? random.nextDouble(100) : 1e32);
    }

    CostUnit unit =
        ScaledCosts.of(new Network(problem.costs(costs).build(), Limits.DEFAULT), Scans.fastest())
            .unit;

    assertThat(unit.count(99.99)).isLessThan(unit.count(100));
    assertThat(unit.count(100)).isLessThan(unit.count(1e32));
  }

  private static ScaledCosts scale(double lastCost) {
    Problem.Builder problem = Problem.builder();
    double[][] costs = new double[200][200];
    for (int node = 0; node < 200; node++) {
      problem.origin("O" + node, 1).destination("D" + node, 1);
    }
    costs[199][199] = lastCost;
    return ScaledCosts.of(
        new Network(problem.costs(costs).build(), Limits.DEFAULT), Scans.fastest());
  }
}
