package io.waybill.serdes.wire;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The events in JSON text, one after another: objects at the top, or in an array at the top. Bad
 * syntax is a {@link MalformedEventException}, after which no more can be read. For one thread.
 */
public final class JsonEvents {
  private static final int LIKELY_BYTES = 1 << 10;

  private final EventType type;
  private final JsonCursor json;
  private Heading heading = Heading.UNKNOWN;

  /** Messages count {@code linesBefore} lines before the text's first. */
  public JsonEvents(EventType type, Reader text, int linesBefore) {
    this.type = type;
    try {
      json = new JsonCursor(text, linesBefore, type.noun());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Moves to the next event, and tells whether there is one. */
  public boolean next() {
    heading = Heading.UNKNOWN;
    JsonToken token;
    do {
      token = nextToken();
    } while (token == JsonToken.END_ARRAY || (token == JsonToken.START_ARRAY && json.depth() == 1));
    return token != null;
  }

  /**
   * Translates the event. After either exception below, the next one can still be read.
   *
   * @param defaultId the id of an event that has none, or "" to require one
   * @throws InvalidJsonException if it does not fit the schema
   * @throws org.apache.kafka.common.errors.RecordTooLargeException past {@code maxBytes} of Avro
   */
  public Body read(String defaultId, int maxBytes) {
    JsonTranslation translation =
        new JsonTranslation(type, json, new AvroOutput(LIKELY_BYTES, maxBytes), defaultId);
    try {
      return translation.run();
    } catch (IOException e) {
      throw json.explain(e);
    } finally {
      heading = translation.heading();
    }
  }

  /** Returns what is known of the latest event, which is of use after an error too. */
  public Heading heading() {
    return heading;
  }

  /** Reads a text that must be exactly one event, as a record has exactly one result. */
  Body readOnly(String defaultId, int maxBytes) {
    if (nextToken() != JsonToken.START_OBJECT) {
      throw json.malformed("a JSON event must be one object");
    }
    Body body = read(defaultId, maxBytes);
    if (nextToken() != null) {
      throw json.malformed("more follows the object, but a JSON event must be one object");
    }
    return body;
  }

  private @Nullable JsonToken nextToken() {
    try {
      return json.next();
    } catch (IOException e) {
      throw json.explain(e);
    }
  }
}
