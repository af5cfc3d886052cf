package io.waybill.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Waybill;
import io.waybill.delivery.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonHeapIT {
  private static final String PROBLEM =
      """
      {"origins": [{"name": "Köln", "supply": 10}],
       "destinations": [{"name": "Lyon", "demand": 8}], "costs": [[3]]}""";

  @Test
  void aProblemThatExhaustsTheHeapStopsNeitherItsFileNorTheNext(@TempDir Path folder)
      throws Exception {
    // Two bytes of text for each cell of eight.
    String huge = PROBLEM.replace("[[3", "[[" + "3,".repeat(5_000_000) + "3");
    Path first = Files.writeString(folder.resolve("a.json"), "[" + huge + ",\n" + PROBLEM + "]");
    Path second = Files.writeString(folder.resolve("b.json"), PROBLEM);

    Process java =
        Jvm.of(
                "-Xmx56m",
                Waybill.class.getName(),
                "solve",
                "--format=json",
                first.toString(),
                second.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"a.json\"", "does not fit in memory"),
            line -> assertThat(line).contains("\"a.json#2\"", "OPTIMAL"),
            line -> assertThat(line).contains("\"b.json\"", "OPTIMAL"));
    assertThat(java.waitFor()).isEqualTo(1);
  }
}
