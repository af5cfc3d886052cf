package io.waybill.solver.internal.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What only the speed of a solve would otherwise show. */
class RoundsTest {
  @Test
  void candidatesComeByFallingGainAndThoseWithoutOneAreLeftOut() {
    Candidates candidates = new Candidates();
    for (int round = 0; round < 2; round++) {
      long[] changes = {-3, 0, -Long.MAX_VALUE, 7, -1, -1000, -40};
      candidates.clear();
      candidates.expect(changes.length);
      for (long change : changes) {
        candidates.add(change, 0, 0, 0, 0);
      }
      candidates.rankRoughly();
      assertThat(
              IntStream.range(0, candidates.size()).mapToLong(rank -> candidates.get(rank).change))
          .containsExactly(-Long.MAX_VALUE, -1000L, -40L, -3L, -1L);
    }
  }

  @Test
  void aSweepReachesEveryStripBeforeItRepeatsOne() {
    for (int lines = 1; lines < 3000; lines += 31) {
      Sweep sweep = new Sweep(lines, 1);
      Set<Integer> reached = new HashSet<>();
      for (int strip = 0; reached.add(strip); strip = sweep.after(strip)) {
        assertThat(strip).isBetween(0, sweep.strips - 1);
      }
      assertThat(reached).hasSize(sweep.strips);
    }
  }

  @Test
  void roundsShrinkWhileTheirCandidatesGoToWasteAndThenGrowBack() {
    Sweep sweep = new Sweep(100_000, 2);
    int longest = sweep.length();
    IntStream.range(0, 20).forEach(round -> sweep.adapt(500, 2));
    assertThat(sweep.length()).isOne();
    IntStream.range(0, 20).forEach(round -> sweep.adapt(20, 10));
    assertThat(sweep.length()).isEqualTo(longest).isGreaterThan(100);
  }
}
