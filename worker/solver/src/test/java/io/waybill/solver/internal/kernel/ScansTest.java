package io.waybill.solver.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Problem;
import io.waybill.solver.testing.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The vector loops equal the scalar ones at every length. */
class ScansTest {
  private static final Scans SCALAR = Scans.scalar();
  private static final Scans VECTOR = Scans.fastest();

  @BeforeAll
  static void theVectorLoopsAreLoaded() {
    assertThat(VECTOR).isNotSameAs(SCALAR);
  }

  @Test
  void scalingAndRoundingAcceptAndWriteTheSame() {
    double[] odd = {
      Problem.NO_COST,
      Double.NaN,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY,
      0.005,
      -0.0,
      100,
      100.01,
      -100.01,
      1e300,
      0.1 + 0.2,
      1e-300,
      0x1p32 / 100,
      1.00000000000001
    };
    Seeds.forEach(
        600,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          double[] row =
              random.ints(1 + seed % 40, -9_999, 9_999).mapToDouble(c -> c / 100.0).toArray();
          row[random.nextInt(row.length)] = odd[(int) (seed % odd.length)];
          double factor = random.nextBoolean() ? 100 : -100;
          int[] expected = new int[1 + row.length + Scans.PADDING];
          int[] actual = new int[expected.length];
          boolean fits = SCALAR.scale(row, factor, 10_000, expected, 1);
          assertThat(VECTOR.scale(row, factor, 10_000, actual, 1)).isEqualTo(fits);
          assertThat(fits ? actual : expected).isEqualTo(expected);
          assertThat(VECTOR.round(row, factor / 3, 1000, actual, 1))
              .isEqualTo(SCALAR.round(row, factor / 3, 1000, expected, 1));
          assertThat(actual).isEqualTo(expected);
        });
  }

  @Test
  void theNextCellBelowItsPriceIsTheSame() {
    Seeds.forEach(
        200,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          double[] row =
              random.ints(1 + seed % 50, 0, 60).mapToDouble(c -> c > 55 ? Double.NaN : c).toArray();
          double[] v = random.ints(row.length, 0, 4).asDoubleStream().toArray();
          for (double factor : new double[] {1, -1}) {
            double u = random.nextInt(-60, 6);
            for (int from = 0; from <= row.length; from++) {
              assertThat(VECTOR.nextBelow(row, factor, u, v, from))
                  .isEqualTo(SCALAR.nextBelow(row, factor, u, v, from));
            }
          }
        });
  }

  @Test
  void setsOfHubsChangeAndAddTheSame() {
    Seeds.forEach(
        100,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int hubs = random.nextInt(1, seed % 2 == 0 ? 300 : 1200);
          int words = BitSets.wordsFor(hubs);
          long[] sets = new long[8 * words];
          random
              .ints(3L * hubs, 0, hubs)
              .forEach(hub -> sets[random.nextInt(7) * words + hub / 64] |= 1L << hub);
          int source = random.nextInt(8);
          assertThat(exercise(VECTOR.bitSets(), sets.clone(), hubs, source))
              .isDeepEqualTo(exercise(SCALAR.bitSets(), sets.clone(), hubs, source));
        });
  }

  private static long[][] exercise(BitSets bitSets, long[] sets, int hubs, int source) {
    int words = BitSets.wordsFor(hubs);
    int[] narrow = new int[hubs + Scans.PADDING];
    long[] wide = new long[hubs + Scans.PADDING];
    int[] offsets = IntStream.range(0, 8).map(set -> set * words).toArray();
    bitSets.flip(sets, words, offsets[source], offsets, new int[] {0, 5, 2, 6, 7, 1, 3, 4}, 1, 6);
    for (int set = 0; set < 8; set++) {
      bitSets.add(sets, set * words, narrow, hubs, 1 << set);
      bitSets.add(sets, set * words, wide, hubs, 1L << (40 + set));
    }
    long[] empty =
        IntStream.range(0, 8)
            .filter(set -> bitSets.isEmpty(sets, set * words, words))
            .asLongStream()
            .toArray();
    return new long[][] {sets, Arrays.stream(narrow).asLongStream().toArray(), wide, empty};
  }
}
