package io.waybill.solver.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.testing.ExactProblem;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalsTest {

  @Test
  void aDoubleReadsAsItsBinaryValueRoundedToFifteenDigits() {
    Seeds.forEach(
        4000,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int exponent = seed % 10 == 0 ? random.nextInt(-335, 290) : random.nextInt(-26, 30);
          long digits =
              seed % 7 == 0 ? 9_999_999_999_999_995L : random.nextLong(1L << random.nextInt(1, 54));
          // Sixteen digits that end in 5 lie beside a tie.
          double near =
              Double.parseDouble((seed % 3 == 0 ? digits / 10 * 10 + 5 : digits) + "e" + exponent);
          for (double number : new double[] {near, -near, Math.nextUp(near), Math.nextDown(near)}) {
            BigDecimal expected = ExactProblem.exact(number);
            assertThat(Decimals.exact(number)).isEqualByComparingTo(expected);
            assertThat(Decimals.canonical(number) + 0.0).isEqualTo(expected.doubleValue() + 0.0);
          }
        });
  }

  @Test
  void anExactTieGoesToTheEvenDigit() {
    assertThat(Decimals.exact(100_000_000_000_000.5)).isEqualByComparingTo("100000000000000");
    assertThat(Decimals.exact(100_000_000_000_001.5)).isEqualByComparingTo("100000000000002");
  }

  @Test
  void theNearestDoubleIsThatOfTheText() {
    Seeds.forEach(
        4000,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          BigDecimal number =
              BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(-3, 12))
                  .multiply(
                      BigDecimal.valueOf(
                          random.nextLong() >> random.nextInt(20, 63), random.nextInt(14)));
          assertThat(Decimals.nearest(number)).isEqualTo(Double.parseDouble(number.toString()));
        });
  }
}
