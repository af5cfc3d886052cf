package io.waybill.solver.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.testing.ExactProblem;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DualsTest {
  /** The price at one end is what makes the arc tie, give or take a little or a lot. */
  @Test
  void aReducedCostHasTheExactSignAndAGainIsBelowItsLevel() {
    Seeds.forEach(
        6000,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          double cost = cost(random);
          BigDecimal first =
              ExactProblem.exact(cost(random)).subtract(ExactProblem.exact(cost(random)));
          BigDecimal reduced =
              BigDecimal.valueOf(random.nextInt(-2, 3), random.nextInt(-2, seed % 2 == 0 ? 3 : 30));
          BigDecimal second = ExactProblem.exact(cost).subtract(first).subtract(reduced);
          Duals duals = Duals.of(new BigDecimal[] {first, second}, 2);

          double found = duals.reduced(cost, 0, 1);

          assertThat(Math.abs(found - reduced.doubleValue()))
              .isLessThanOrEqualTo(Duals.ACCURACY * Math.abs(reduced.doubleValue()));
          if (reduced.signum() < 0) {
            assertThat(cost * duals.factor())
                .isLessThan(duals.level(0) + duals.levelsFacing(0, 1, 1)[0]);
          }
        });
  }

  private static double cost(SplittableRandom random) {
    return switch (random.nextInt(8)) {
      case 0 -> 1e32;
      case 1 -> random.nextDouble(1000);
      case 2 -> -random.nextDouble(1e-6);
      default -> random.nextInt(100_000) / 100.0;
    };
  }
}
