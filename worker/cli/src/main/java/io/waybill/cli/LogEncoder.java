package io.waybill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.encoder.EncoderBase;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A line of text, or one flat JSON object a line: Logback's own nests the fields that people search
 * by. In neither can users' text forge a line or a field, or steer a terminal.
 */
final class LogEncoder extends EncoderBase<ILoggingEvent> {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSSXXX");

  private final boolean json;

  LogEncoder(boolean json) {
    this.json = json;
  }

  @Override
  public byte[] encode(ILoggingEvent event) {
    return ((json ? json(event) : text(event)) + "\n").getBytes(UTF_8);
  }

  @Override
  public byte[] headerBytes() {
    return new byte[0];
  }

  @Override
  public byte[] footerBytes() {
    return new byte[0];
  }

  /** The event's own fields, and those of its thread, such as {@code trace_id}. */
  private static Map<String, Object> fields(ILoggingEvent event) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (event.getKeyValuePairs() != null) {
      event.getKeyValuePairs().forEach(pair -> fields.put(pair.key, pair.value));
    }
    event.getMDCPropertyMap().forEach(fields::putIfAbsent);
    return fields;
  }

  private static String text(ILoggingEvent event) {
    String logger = event.getLoggerName();
    StringBuilder line =
        new StringBuilder(TIME.format(event.getInstant().atZone(ZoneId.systemDefault())))
            .append(" %-5s ".formatted(event.getLevel()))
            .append(logger.substring(logger.lastIndexOf('.') + 1))
            .append(' ')
            .append(inText(event.getFormattedMessage()));
    fields(event).forEach((name, value) -> line.append(" " + name + "=\"" + inText(value) + '"'));
    if (event.getThrowableProxy() != null) {
      ThrowableProxyUtil.asString(event.getThrowableProxy())
          .lines()
          .forEach(frame -> line.append("\n\t").append(inText(frame.replace("\t", "  "))));
    }
    return line.toString();
  }

  private static String inText(Object value) {
    String escaped = String.valueOf(value).replace("\\", "\\\\").replace("\"", "\\\"");
    return CONTROL.matcher(escaped).replaceAll("\uFFFD");
  }

  private static String json(ILoggingEvent event) {
    ObjectNode line =
        JsonNodeFactory.instance
            .objectNode()
            .put("time", event.getInstant().toString())
            .put("level", event.getLevel().toString())
            .put("logger", event.getLoggerName())
            .put("message", event.getFormattedMessage());
    fields(event).forEach((name, value) -> line.putIfAbsent(name, line.pojoNode(value)));
    if (event.getThrowableProxy() != null) {
      line.put("exception", ThrowableProxyUtil.asString(event.getThrowableProxy()));
    }
    return CONTROL.matcher(line.toString()).replaceAll(found -> codes(found.group()));
  }

  /** The backslash is doubled for the matcher's sake. */
  private static String codes(String control) {
    return control.chars().mapToObj("\\\\u%04X"::formatted).collect(joining());
  }
}
