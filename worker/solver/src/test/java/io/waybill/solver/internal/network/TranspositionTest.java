package io.waybill.solver.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TranspositionTest {
  @Test
  void everyCellLandsInItsColumnAndNothingElseIsWritten() {
    for (int rows = 1; rows < 10; rows++) {
      for (int length : new int[] {1, 63, 64, 65, 130}) {
        int[] from = IntStream.rangeClosed(1, rows * length).toArray();
        int stride = rows + 3;
        int[] expected = new int[length * stride];
        for (int cell = 0; cell < from.length; cell++) {
          expected[cell % length * stride + 2 + cell / length] = from[cell];
        }
        int[] to = new int[expected.length];

        Transposition.copy(from, rows, length, to, 2, stride);

        assertThat(to).isEqualTo(expected);
      }
    }
  }
}
