package io.waybill.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Waybill;
import io.waybill.delivery.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  private static final Pattern MORE_THAN_THE_EXAMPLES =
      Pattern.compile("waybill_problems_total\\{status=\"OPTIMAL\"} ([6-9]|\\d\\d)");

  @Test
  @Timeout(300)
  void keptRunningItStreamsServesMetersAndRemovesItsDataOnSigterm(
      @TempDir Path temporary, @TempDir Path output) throws Exception {
    Path plans = output.resolve("plans.txt");
    Process demo =
        Jvm.of("-Djava.io.tmpdir=" + temporary, Waybill.class.getName(), "demo", "--keep-running")
            .redirectOutput(plans.toFile())
            .start();
    try (BufferedReader messages = demo.errorReader(UTF_8)) {
      String line = messages.lines().filter(l -> l.contains("Metrics:")).findFirst().orElseThrow();
      while (!MORE_THAN_THE_EXAMPLES.matcher(get(line.substring(line.indexOf("http")))).find()) {
        Thread.sleep(300);
      }
      assertThat(temporary).isDirectoryContaining("glob:**/waybill-demo-*");

      demo.toHandle().destroy();

      assertThat(messages.lines()).endsWith("Stopping the worker and Kafka.");
      assertThat(demo.waitFor()).isZero();
      assertThat(temporary).isDirectoryNotContaining("glob:**/waybill-demo-*");
      assertThat(Files.readString(plans))
          .containsSubsequence(
              "distribution: OPTIMAL",
              "iteration",
              "short-supply: SHORT",
              "network: OPTIMAL",
              "Kassel      115    170");
    } finally {
      demo.destroyForcibly();
    }
  }

  private static String get(String url) throws IOException {
    try (InputStream page = URI.create(url).toURL().openStream()) {
      return new String(page.readAllBytes(), UTF_8);
    }
  }
}
