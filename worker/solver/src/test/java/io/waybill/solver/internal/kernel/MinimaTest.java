package io.waybill.solver.internal.kernel;

import static io.waybill.solver.internal.kernel.Minima.SAMPLE;
import static io.waybill.solver.internal.kernel.Minima.STRIP;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.testing.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Scalar and vector loops find the same hubs among many ties. */
class MinimaTest {
  private static final Minima SCALAR = Scans.scalar().minima();
  private static final Minima VECTOR = Scans.fastest().minima();

  /** Potentials as far apart as a solve lets them be. */
  private static final int FAR = Scans.NO_LANE / 2 - 10;

  @Test
  void aLineOfAnyLengthYieldsItsFirstLeastCell() {
    Seeds.forEach(
        300,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int length = 1 + (int) (seed % 70);
          int[] cells = cells(random, 3 + length);
          int[] potentials = potentials(random, length);
          List<Integer> nets =
              IntStream.range(0, length).mapToObj(k -> cells[3 + k] - potentials[k]).toList();
          for (Minima minima : List.of(SCALAR, VECTOR)) {
            assertThat(minima.alongLine(cells, 3, length, potentials))
                .isEqualTo(nets.indexOf(Collections.min(nets)));
          }
        });
  }

  @Test
  void eachSpokeOfAStripGetsTheFirstHubWithItsLeastNetCost() {
    Seeds.forEach(
        200,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int hubs = random.nextInt(1, 40);
          int spokes = random.nextInt(1, 100);
          int first = random.nextInt(spokes) & -STRIP;
          int members = Math.min(STRIP, spokes - first);
          int[] cells = cells(random, hubs * spokes + Scans.PADDING);
          int[] potentials = potentials(random, hubs);
          List<Long> expected = new ArrayList<>();
          for (int spoke = first; spoke < first + members; spoke++) {
            int column = spoke;
            int[] nets =
                IntStream.range(0, hubs)
                    .map(h -> cells[h * spokes + column] - potentials[h])
                    .toArray();
            int least = Arrays.stream(nets).min().orElseThrow();
            expected.add((long) least);
            expected.add((long) Arrays.stream(nets).boxed().toList().indexOf(least));
          }
          for (Minima minima : List.of(SCALAR, VECTOR)) {
            Minima.Found best = new Minima.Found();
            minima.acrossLines(cells, spokes, hubs, first, potentials, best);
            assertThat(found(best, members)).isEqualTo(expected);
          }
        });
  }

  @Test
  void aSampleHoldsTheLeastNetCostOfItsLine() {
    Seeds.forEach(
        200,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int hubs = SAMPLE + (int) (seed % 100);
          int[] cells = cells(random, 3 + hubs);
          int[] potentials = potentials(random, hubs);
          int[] expected = new int[SAMPLE];
          SCALAR.sample(cells, 3, hubs, potentials, expected);
          assertThat(Arrays.stream(expected).map(hub -> cells[3 + hub] - potentials[hub]).min())
              .isEqualTo(IntStream.range(0, hubs).map(h -> cells[3 + h] - potentials[h]).min());
          int[] sampled = new int[SAMPLE];
          VECTOR.sample(cells, 3, hubs, potentials, sampled);
          assertThat(sampled).isEqualTo(expected);
        });
  }

  @Test
  void theBestOfEachSampleIsTheSame() {
    Seeds.forEach(
        100,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int[] cells = cells(random, 2 * STRIP * SAMPLE);
          int[] hubs = random.ints(cells.length, 0, 50).toArray();
          int[] potentials = potentials(random, 50);
          Minima.Found expected = new Minima.Found();
          SCALAR.inSamples(cells, hubs, STRIP, potentials, expected);
          for (int member = 0; member < STRIP; member++) {
            int spoke = STRIP + member;
            IntStream places = IntStream.range(0, SAMPLE).map(k -> Minima.placeOf(spoke, k));
            assertThat(places.mapToLong(place -> cells[place] - potentials[hubs[place]]).min())
                .hasValue(expected.net[member]);
          }
          Minima.Found best = new Minima.Found();
          VECTOR.inSamples(cells, hubs, STRIP, potentials, best);
          assertThat(found(best, STRIP)).isEqualTo(found(expected, STRIP));
        });
  }

  @Test
  void theLoopsOfShortestPathsWriteTheSame() {
    Seeds.forEach(100, seed -> assertThat(walk(VECTOR, seed)).isDeepEqualTo(walk(SCALAR, seed)));
  }

  private static int[][] walk(Minima minima, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int width = SAMPLE * random.nextInt(1, 5);
    int[] cells = cells(random, 3 * width);
    int[] labels = random.ints(width, 0, 9).toArray();
    int[] before = new int[width];
    minima.makeEven(cells, random.nextInt(2), 1 << 29);
    minima.lower(cells, width, cells, 2 * width, width, random.nextInt(-3, 3));
    int far = random.nextBoolean() ? 1 << 28 : 0;
    int[] potentials = random.ints(width, 0, 4).map(price -> -20 - price - far).toArray();
    int nearest = minima.relax(labels, cells, width, 4, before, 7, potentials);
    return new int[][] {cells, labels, before, {nearest}};
  }

  private static int[] cells(SplittableRandom random, int count) {
    return random.ints(count, -4, 6).map(cost -> cost == 5 ? Scans.NO_LANE : cost).toArray();
  }

  private static int[] potentials(SplittableRandom random, int hubs) {
    int spread = random.nextBoolean() ? FAR : 0;
    return random.ints(hubs, 0, 4).map(p -> p + spread * random.nextInt(-1, 2)).toArray();
  }

  private static List<Long> found(Minima.Found best, int members) {
    List<Long> found = new ArrayList<>();
    for (int member = 0; member < members; member++) {
      found.addAll(List.of((long) best.net[member], (long) best.hub[member]));
    }
    return found;
  }
}
