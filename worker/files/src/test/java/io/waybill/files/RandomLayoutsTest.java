package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.DrawnNetwork.Naming;
import java.util.List;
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

  @Test
  void aNetworkOfTownsIsReadInAnyLayoutWhoseWordsAreClear() {
    for (int seed = FIRST; seed < FIRST + LAYOUTS; seed++) {
      assertThat(refusal(seed, Naming.TOWNS, true)).isEmpty();
    }
  }

  /** Some drawn headings and titles say nothing, and so must be refused. */
  @ParameterizedTest
  @EnumSource
  void inOtherWordsOrWithNumberedPlacesItIsReadAsItselfOrRefused(Naming naming) {
    long read =
        IntStream.range(FIRST, FIRST + LAYOUTS / 2)
            .filter(seed -> refusal(seed, naming, false).isEmpty())
            .count();
    assertThat(read).isBetween(LAYOUTS / 6L, LAYOUTS / 2L - 1);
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
    refusal(seed, naming, false);
  }

  /** Checks that a layout is read as its network, or else returns why it was refused. */
  private static String refusal(int seed, Naming naming, boolean clear) {
    Random random = new Random(seed * 7919L);
    DrawnNetwork network = new DrawnNetwork(random, naming);
    DrawnFiles files = DrawnFiles.of(new DrawnTables(network, random, clear).tables(), random);
    Attempted outcome = files.attempt(List.of());
    if (outcome.reading() == null) {
      assertThat(outcome.refusal()).matches("(?s).*(, row \\d+, column \\d+|: found no ).*");
      return "seed " + seed + ": " + outcome.refusal() + files;
    }
    assertThat(Facts.upperCase(outcome.facts()))
        .as("seed %d%s", seed, files)
        .isEqualTo(Facts.upperCase(Facts.of(network.problem())));
    return "";
  }
}
