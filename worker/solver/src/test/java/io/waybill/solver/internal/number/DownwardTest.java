package io.waybill.solver.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.testing.ExactProblem;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DownwardTest {
  @Test
  void noResultIsAboveTheTruthAndWholeOnesAreExact() {
    Seeds.forEach(
        2000,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          double a = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-40, 60));
          double b = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-40, 60));

          assertThat(new BigDecimal(Downward.add(a, b)))
              .isLessThanOrEqualTo(new BigDecimal(a).add(new BigDecimal(b)));
          assertThat(new BigDecimal(Downward.multiply(a, b)))
              .isLessThanOrEqualTo(new BigDecimal(a).multiply(new BigDecimal(b)));
          assertThat(new BigDecimal(Downward.read(a))).isLessThanOrEqualTo(ExactProblem.exact(a));
        });
    assertThat(Downward.add(Downward.multiply(6, Downward.read(7)), -2)).isEqualTo(40);
  }
}
