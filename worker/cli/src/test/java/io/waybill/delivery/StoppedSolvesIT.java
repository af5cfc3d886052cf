package io.waybill.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.waybill.cli.Waybill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A signal in the midst of long work without Kafka. */
class StoppedSolvesIT {
  private static final String ON_A_TERMINAL = JavaProcess.QUICK_START + " -Dwaybill.terminal=true";

  @TempDir Path folder;

  @Test
  void aStoppedExplanationKeepsItsPlanAndReplacesNoFile() throws Exception {
    Path older = Files.writeString(folder.resolve("plan.json"), "older");

    String log = stopAfter("Explained ", 1200, "solve", "--explain", "--output=" + older);

    assertThat(log).contains("OPTIMAL", "the solve was stopped before explain was done");
    assertThat(older).hasContent("older");
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
    assertThat(folder.resolve("plan-2.json")).content().contains("\"OPTIMAL\"", "\"SUPPLY\"");
  }

  @Test
  void stoppedOutagesListThoseThatAreDoneAndCountTheRest() throws Exception {
    assertThat(stopAfter("Outage 1", 1200, "outages"))
        .contains("the worst first", " origin ", "more were not tried");
  }

  @Test
  void aStoppedSearchPrintsItsBestPlanSoFar() throws Exception {
    assertThat(stopAfter("%, for square", 200, "solve", "--single-source", "--tolerance=0"))
        .containsPattern("Total [\\d,.]+, within [\\d.]+%")
        .contains("TIMED_OUT", "Proven within", "the optimum is no better than");
  }

  private String stopAfter(String progress, int places, String... command) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(Waybill.class.getName()));
    arguments.addAll(List.of(command));
    arguments.add(square(places).toString());
    try (JavaProcess process =
        new JavaProcess("stopped", ON_A_TERMINAL, Map.of(), arguments.toArray(String[]::new))) {
      process.awaitLog(progress);
      process.signal("TERM");
      assertThat(process.exitStatus()).isEqualTo(1);
      return String.join("\n", process.log());
    }
  }

  private Path square(int places) throws IOException {
    Random random = new Random(1);
    ObjectNode problem = new ObjectMapper().createObjectNode();
    problem.withArray("tariffs").addObject().put("perKm", 0.04);
    for (int place = 0; place < places; place++) {
      boolean sends = place % 2 == 0;
      ObjectNode node = problem.withArray(sends ? "origins" : "destinations").addObject();
      node.put("name", "P" + place)
          .put(sends ? "supply" : "demand", (sends ? 12 : 10) + random.nextInt(9));
      node.putObject("location")
          .put("latitude", random.nextDouble(40, 50))
          .put("longitude", random.nextDouble(10));
    }
    return Files.writeString(folder.resolve("square.json"), problem.toString());
  }
}
