package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.words.Role;
import io.waybill.files.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What is not understood never changes a plan, and neither does following a refusal. For a longer
 * run, pass {@code -Dunknowns=50000}.
 */
class UnknownsTest {
  private static final int ROUNDS = Integer.getInteger("unknowns", 500);
  private static final List<String> WORDS =
      List.of("Levy", "Quota", "Blend", "last year", "Wastage", "old", "Priority", "Zuschlag");
  private static final List<List<String>> VALUES =
      List.of(
          List.of("7", "12", "30"),
          List.of("0.5", "1.25"),
          List.of("red", "blue"),
          List.of("yes", "no"),
          List.of("5%"),
          List.of("2027-01-04", "2027-03-01"));

  @Test
  void anUnknownColumnWordOrLineGivesTheSamePlanOrARefusal() {
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Spoilt spoilt = new Spoilt(seed);
      Attempted outcome = spoilt.files.attempt(List.of());
      if (outcome.reading() == null) {
        refused++;
      } else {
        assertThat(Facts.upperCase(outcome.facts()))
            .as("seed %d%s", seed, spoilt.files)
            .isEqualTo(spoilt.facts());
      }
    }
    assertThat(refused).isBetween(ROUNDS / 2, ROUNDS - 1);
  }

  @Test
  void pastingARefusalsOptionsLosesNoPlaceAndNoLane() {
    int settled = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Spoilt spoilt = new Spoilt(seed);
      List<String> options = new ArrayList<>();
      Attempted outcome = spoilt.files.attempt(options);
      for (int tries = 0; tries < 3 && outcome.reading() == null; tries++) {
        options.addAll(outcome.pasted());
        outcome = spoilt.files.attempt(options);
      }
      if (outcome.reading() != null && !options.isEmpty()) {
        settled++;
        assertThat(Facts.upperCase(outcome.facts()).keySet())
            .as("seed %d %s%s", seed, options, spoilt.files)
            .containsAll(spoilt.placesAndLanes());
      }
    }
    assertThat(settled).isGreaterThan(ROUNDS / 5);
  }

  /** The files of a network that can be read, with one thing added that cannot. */
  private static final class Spoilt {
    private final Random random;
    private final DrawnNetwork network;
    private final DrawnFiles files;

    Spoilt(int seed) {
      random = new Random(seed * 7919L);
      network = new DrawnNetwork(random, DrawnNetwork.Naming.TOWNS);
      List<DrawnTables.Drawn> tables =
          new ArrayList<>(new DrawnTables(network, random, true).tables());
      int chosen = random.nextInt(tables.size());
      List<List<String>> rows = new ArrayList<>();
      tables.get(chosen).rows().forEach(row -> rows.add(new ArrayList<>(row)));
      tables.set(chosen, new DrawnTables.Drawn(spoil(tables.get(chosen).title(), rows), rows));
      files = DrawnFiles.of(tables, random);
    }

    private static boolean isHeading(String text) {
      return Vocabulary.heading(text).role() != Role.UNKNOWN;
    }

    /**
     * Changes the rows, or returns another title. With a name and a demand, a column would be a
     * place.
     */
    private String spoil(String title, List<List<String>> rows) {
      String word = any(WORDS);
      List<String> values = any(VALUES);
      int column = random.nextInt(rows.get(0).size() + 1);
      switch (random.nextInt(5)) {
        case 0, 1 ->
            IntStream.range(0, rows.size())
                .forEach(
                    i ->
                        rows.get(i)
                            .add(
                                column,
                                i == 0 ? word : isHeading(rows.get(i).get(0)) ? "" : any(values)));
        case 2 -> rows.add(random.nextInt(rows.size() + 1), List.of(word, any(values)));
        case 3 -> rows.addAll(List.of(List.of(""), List.of(word, any(values))));
        default -> {
          if (column == rows.get(0).size() || !isHeading(rows.get(0).get(column))) {
            return (title + " " + word).strip();
          }
          rows.get(0).set(column, (rows.get(0).get(column) + " " + word).strip());
        }
      }
      return title;
    }

    Map<String, String> facts() {
      return Facts.upperCase(Facts.of(network.problem()));
    }

    List<String> placesAndLanes() {
      return facts().keySet().stream()
          .filter(fact -> !fact.matches("(SUPPLY COST|HANDLING|CAPACITY) .*"))
          .toList();
    }

    private <T> T any(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
