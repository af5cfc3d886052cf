package io.waybill.service.delivery.pool;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.waybill.service.delivery.port.Incoming;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.MDC;

/** Gives this thread's log lines the trace id of a record's {@code traceparent}, until closed. */
public final class Trace implements AutoCloseable {
  private static final String KEY = "trace_id";
  private static final Trace NONE = new Trace(false);
  private static final Trace SET = new Trace(true);

  /** W3C Trace Context: version, trace id, parent id and flags. Later versions may add more. */
  private static final Pattern TRACEPARENT =
      Pattern.compile("(?!ff)[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}(-|$)");

  private static final int CHARACTERS_READ = 56;

  private final boolean set;

  private Trace(boolean set) {
    this.set = set;
  }

  /** A header that is missing or malformed gives no id. */
  public static Trace of(Incoming record) {
    byte[] header = record.header("traceparent");
    if (header == null) {
      return NONE;
    }
    Matcher parts =
        TRACEPARENT.matcher(
            new String(header, 0, Math.min(header.length, CHARACTERS_READ), US_ASCII));
    if (!parts.lookingAt()) {
      return NONE;
    }
    MDC.put(KEY, parts.group(1));
    return SET;
  }

  @Override
  public void close() {
    if (set) {
      MDC.remove(KEY);
    }
  }
}
