package io.waybill.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.DrawnNetwork.Naming;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** For a longer run, pass {@code -Dlayouts=100000}, and {@code -DfirstLayout=N} for other seeds. */
class RandomLayoutsTest {
  private static final int LAYOUTS = Integer.getInteger("layouts", 600);
  private static final int FIRST = Integer.getInteger("firstLayout", 0);

  /** Some drawn headings and titles say nothing, and so must be refused. */
  @Test
  void aNetworkInAnyLayoutIsReadAsItselfOrRefusedAndMostAreRead() {
    assertThat(countRead(LAYOUTS, Naming.MIXED)).isGreaterThan(LAYOUTS * 3 / 4);
  }

  @ParameterizedTest
  @EnumSource(names = {"CODES", "SMALL_NUMBERS"})
  void soIsOneWhosePlacesAreNumbers(Naming naming) {
    assertThat(countRead(LAYOUTS / 4, naming)).isGreaterThan(LAYOUTS / 6);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
      a strip of demands under a list of supplies,        12453, MIXED
      a matrix under another with its columns reordered,  15450, MIXED
      a matrix under notes that have a list beside them,  17167, MIXED
      a list of lanes beside a strip,                     20704, MIXED
      a matrix beside a strip,                            3771,  SMALL_NUMBERS
      a list of demands beside a matrix with supplies,    4591,  SMALL_NUMBERS
      a matrix between a list and notes,                  23963, SMALL_NUMBERS
      """)
  void tablesOfNumberedPlacesAreNotTakenForOne(String layout, int seed, Naming naming) {
    checkReadOrRefused(seed, naming);
  }

  private static long countRead(int layouts, Naming naming) {
    return IntStream.range(FIRST, FIRST + layouts)
        .filter(seed -> checkReadOrRefused(seed, naming))
        .count();
  }

  /** Returns whether the layout was read. */
  private static boolean checkReadOrRefused(int seed, Naming naming) {
    Random random = new Random(seed * 7919L);
    DrawnNetwork network = new DrawnNetwork(random, naming);
    DrawnFiles files = DrawnFiles.of(new DrawnTables(network, random).tables(), random);
    try {
      Problem problem = files.read().problem();
      assertThat(facts(problem)).as("seed %d%s", seed, files).isEqualTo(facts(network.problem()));
      return true;
    } catch (InvalidProblemException refusal) {
      assertThat(refusal).hasMessageMatching("(?s).*(, row \\d+, column \\d+|: found no ).*");
      return false;
    }
  }

  static String facts(Problem problem) {
    return Attempted.factsOf(problem).entrySet().stream()
        .map(fact -> fact.toString().toUpperCase(Locale.ROOT))
        .sorted()
        .collect(joining(", "));
  }
}
