package io.waybill.choices.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KnapsackTest {
  static IntStream seeds() {
    return IntStream.range(0, 300);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void loadsAsSortingDoesWhateverTheGuessAndRoundsAsATableDoes(int seed) {
    Random random = new Random(seed);
    Knapsack sack = new Knapsack(30);
    sack.size = random.nextInt(31);
    int spread = seed % 2 == 0 ? 4 : 1000;
    Arrays.setAll(sack.weight, at -> random.nextInt(1, 20));
    Arrays.setAll(sack.gain, at -> random.nextInt(-1, spread));
    int room = random.nextInt(150);
    double low = random.nextInt(spread);

    double gain = sack.fill(room, low, low + random.nextInt(spread));

    assertThat(gain).isEqualTo(bySorting(sack, room));
    assertThat(loaded(sack, at -> sack.gain[at])).isCloseTo(gain, within(1e-6));

    double whole = gain - new WholeLoad().round(sack, room);

    assertThat(whole).isEqualTo(byTable(sack, room));
    assertThat(loaded(sack, at -> sack.gain[at])).isEqualTo(whole);
    assertThat(loaded(sack, at -> 1)).isLessThanOrEqualTo(room);
  }

  private static double loaded(Knapsack sack, IntToDoubleFunction worth) {
    return IntStream.range(0, sack.count)
        .mapToDouble(place -> sack.taken[place] * worth.applyAsDouble(sack.items[place]))
        .sum();
  }

  private static double bySorting(Knapsack sack, long room) {
    double sum = 0;
    long left = room;
    for (int at :
        IntStream.range(0, sack.size)
            .boxed()
            .sorted(Comparator.comparingDouble(it -> -sack.gain[it]))
            .toList()) {
      long taken = Math.min(left, sack.weight[at]);
      sum += Math.max(0, sack.gain[at]) * (double) taken;
      left -= taken;
    }
    return sum;
  }

  private static double byTable(Knapsack sack, int room) {
    double[] most = new double[room + 1];
    for (int at = 0; at < sack.size; at++) {
      int weight = (int) sack.weight[at];
      for (int used = room; used >= weight; used--) {
        most[used] = Math.max(most[used], most[used - weight] + weight * sack.gain[at]);
      }
    }
    return most[room];
  }
}
