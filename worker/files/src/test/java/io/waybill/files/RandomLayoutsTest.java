package io.waybill.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** For a longer run, pass {@code -Dlayouts=100000}. */
class RandomLayoutsTest {
  private static final int LAYOUTS = Integer.getInteger("layouts", 600);

  /** Some drawn headings and titles say nothing, and so must be refused. */
  @Test
  void aNetworkInAnyLayoutIsReadAsItselfOrRefusedAndMostAreRead() {
    int read = 0;
    for (int seed = 0; seed < LAYOUTS; seed++) {
      Random random = new Random(seed * 7919L);
      DrawnNetwork network = new DrawnNetwork(random);
      DrawnFiles files = DrawnFiles.of(new DrawnTables(network, random).tables(), random);
      try {
        Problem problem = files.read().problem();
        assertThat(facts(problem)).as("seed %d%s", seed, files).isEqualTo(facts(network.problem()));
        read++;
      } catch (InvalidProblemException refusal) {
        assertThat(refusal).hasMessageMatching("(?s).*(, row \\d+, column \\d+|: found no ).*");
      }
    }
    assertThat(read).isGreaterThan(LAYOUTS * 3 / 4);
  }

  static String facts(Problem problem) {
    return Attempted.factsOf(problem).entrySet().stream()
        .map(fact -> fact.toString().toUpperCase(Locale.ROOT))
        .sorted()
        .collect(joining(", "));
  }
}
