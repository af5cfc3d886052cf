package io.waybill.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private static final String PROBLEM =
      """
      {"origins": [{"name": "Köln", "supply": 1200}, {"name": "Le Havre", "supply": 800}],
       "destinations": [{"name": "Bern", "demand": 700}, {"name": "San José", "demand": 500},
                        {"name": "Graz", "demand": 600}],
       "costs": [[4, 6.5, 9], [5, null, 7]]}
      """;
  private static final String LINE = PROBLEM.replace("\n", "") + "\n";

  private static final String TABLEAU =
      ",Bern,San José,Graz,Supply\nKöln,4,6.5,9,1200\nLe Havre,5,,7,800\nDemand,700,500,600,\n";
  private static final Map<String, String> FACTS =
      Map.of(
          "supply Köln",
          "1200",
          "supply Le Havre",
          "800",
          "demand Bern",
          "700",
          "demand San José",
          "500",
          "demand Graz",
          "600",
          "Köln>Bern",
          "4",
          "Köln>San José",
          "6.5",
          "Köln>Graz",
          "9",
          "Le Havre>Bern",
          "5",
          "Le Havre>Graz",
          "7");

  @TempDir Path folder;

  @Test
  void theIdDefaultsToTheFilesName() {
    Outcome outcome = read("\uFEFF" + PROBLEM);
    assertThat(outcome.facts()).isEqualTo(FACTS);
    assertThat(outcome.inputs().get(0).id()).isEqualTo("p.json");
  }

  @Test
  void everyFieldOfTheEventIsRead() {
    String fields =
        """
        {"id": "w12", "method": "row-minimum", "objective": "MAXIMIZE", "timeLimitMs": 50,
         "lanes": [{"origin": "Köln", "destination": "Graz", "minimum": 5, "capacity": 40}],
        """;
    Outcome outcome = read(fields + PROBLEM.substring(1));
    assertThat(((ProblemInput.Read) outcome.inputs().get(0)).event())
        .extracting(ProblemEvent::id, ProblemEvent::method, ProblemEvent::timeLimitMs)
        .containsExactly("w12", Method.ROW_MINIMUM, 50L);
    assertThat(outcome.problem().objective()).isEqualTo(Objective.MAXIMIZE);
    assertThat(outcome.facts())
        .containsEntry("minimum Köln>Graz", "5")
        .containsEntry("capacity Köln>Graz", "40");
  }

  @Test
  void aCommentIsNoProblem() {
    assertThat(read("// week 12\n" + LINE).facts()).isEqualTo(FACTS);
  }

  @Test
  void aBrokenLineCostsOnlyItself() {
    assertThat(read(LINE + LINE.substring(0, 60) + "\n\n" + LINE).inputs())
        .extracting(input -> input.id() + " " + input.getClass().getSimpleName())
        .containsExactly("p.json:1 Read", "p.json:2 Rejected", "p.json:4 Read");
  }

  @Test
  void anInvalidProblemInAnArrayCostsOnlyItself() {
    String array = "[" + PROBLEM.replace("supply", "stock") + "," + PROBLEM + "]";
    assertThat(read(array).inputs())
        .extracting(input -> input.getClass().getSimpleName())
        .containsExactly("Rejected", "Read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "supply": 800   | "suply": 800             | origins[1].suply is an unknown field
          "supply": 800   | "supply": "800"          | origins[1].supply is "800" but must be a number
          "supply": 800   | "supply": 8, "supply": 9 | is given twice
          , "supply": 800 | ''                       | has no "supply"
          6.5             | "n/a"                    | line 4, column 16: costs[0][1]
          7]]}            | 7]                       | the JSON ends too early
          6.5             | [[[[[[[[[[[[[[[[[[[[1    | nested more than 16 deep
          """)
  void aSlipIsRejectedWithItsPlace(String right, String wrong, String message) {
    assertThat(read(PROBLEM.replace(right, wrong)).rejection()).contains("p.json: line", message);
  }

  @Test
  void standardInputMayHoldAnyFormat() {
    InputStream original = System.in;
    try {
      for (String text : new String[] {PROBLEM, TABLEAU}) {
        System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
        assertThat(Outcome.of(Path.of("-")).facts()).isEqualTo(FACTS);
      }
    } finally {
      System.setIn(original);
    }
  }

  /** For a longer run, pass {@code -Dfuzz=300000}. */
  @Test
  void aDamagedFileGivesProblemsOrRejections() {
    List<String> samples = List.of(PROBLEM, LINE + LINE, "[" + PROBLEM + "," + PROBLEM + "]");
    String[] pieces = "{ } [ ] , : \" \\ null 1e999 - /* \n \"lanes\":[{".split(" ", -1);
    for (int seed = 0; seed < Integer.getInteger("fuzz", 3000) / 15; seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        int start = random.nextInt(text.length());
        text.replace(start, start + random.nextInt(9), pieces[random.nextInt(pieces.length)]);
      }
      assertThat(read(text.toString()).inputs())
          .as("seed %d: %s", seed, text)
          .isNotEmpty()
          .noneMatch(
              input ->
                  input instanceof ProblemInput.Rejected rejected
                      && rejected.message().contains("a defect in Waybill"));
    }
  }

  private Outcome read(String json) {
    return Outcome.of(Outcome.write(folder, "p.json", json));
  }
}
