package io.waybill.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
  @Test
  @Timeout(30)
  void longWorkShowsOnATerminalAndIsWipedButNeverInAPipe() throws InterruptedException {
    StringWriter pipe = new StringWriter();
    StringWriter terminal = new StringWriter();
    try (ProgressLine piped = new ProgressLine(new PrintWriter(pipe), false);
        ProgressLine shown = new ProgressLine(new PrintWriter(terminal), true)) {
      piped.show("Solving week-12");
      shown.show("Solving week-12");
      while (!terminal.toString().contains("Solving week-12")) {
        Thread.sleep(20);
      }
    }
    assertThat(terminal.toString()).endsWith("\r\033[K");
    assertThat(pipe.toString()).isEmpty();
  }
}
