package io.waybill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slf4j.event.KeyValuePair;

class LogEncoderTest {
  private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
  private static final String CONTROLS = "\u001b\u007f\u0085\u009b\u200f\u2028\u202e\u2066";

  @Test
  void jsonKeepsAnyTextWholeButShowsNoControl() throws IOException {
    String text = "Köln \"$1\\\n" + CONTROLS + "\uDB40\uDC01";

    String line = encode(true, event(text));

    assertThat(line.strip()).matches("[ -~ö]*");
    JsonNode read = new ObjectMapper().readTree(line);
    assertThat(read.get("message").asText()).isEqualTo(text);
    assertThat(read.get("problemId").asText()).isEqualTo(text);
    assertThat(read.get("offset").isNumber()).isTrue();
    assertThat(read.get("trace_id").asText()).isEqualTo(TRACE);
  }

  @Test
  void textCannotForgeAField() {
    assertThat(encode(false, event("a\\\" status=\"OK\u202e")))
        .endsWith(
            """
             WARN  Receipts a\\\\\\" status=\\"OK\uFFFD \
            problemId="a\\\\\\" status=\\"OK\uFFFD" offset="7" trace_id="%s"
            """
                .formatted(TRACE));
  }

  @Test
  void anExceptionsMessageCannotForgeALine() {
    LoggingEvent event = event("failed");
    event.setThrowableProxy(new ThrowableProxy(new IOException("a\n2026 INFO forged" + CONTROLS)));

    assertThat(encode(false, event).lines().skip(1))
        .anyMatch(line -> line.contains("forged"))
        .allMatch(line -> line.matches("\t[ -~\uFFFD]*"));
  }

  private static LoggingEvent event(String text) {
    LoggingEvent event = new LoggingEvent();
    event.setInstant(Instant.EPOCH);
    event.setLevel(Level.WARN);
    event.setLoggerName("io.waybill.Receipts");
    event.setMessage(text);
    event.addKeyValuePair(new KeyValuePair("problemId", text));
    event.addKeyValuePair(new KeyValuePair("offset", 7L));
    event.setMDCPropertyMap(Map.of("trace_id", TRACE));
    return event;
  }

  private static String encode(boolean json, LoggingEvent event) {
    return new String(new LogEncoder(json).encode(event), UTF_8);
  }
}
