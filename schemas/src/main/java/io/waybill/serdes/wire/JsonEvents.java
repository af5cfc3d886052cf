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
  private final EventType type;
  private final JsonCursor json;
  private Heading heading = Heading.UNKNOWN;
  private boolean unread;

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
    if (unread) {
      skip();
    }
    JsonToken token;
    do {
      token = nextToken();
    } while (token == JsonToken.END_ARRAY || (token == JsonToken.START_ARRAY && json.depth() == 1));
    unread = token != null;
    return unread;
  }

  /** Returns the index in the text at which the event starts. */
  public long offset() {
    return json.offset();
  }

  /**
   * Translates the event into an empty output. After either exception below, the next one can still
   * be read.
   *
   * @param defaultId the id of an event that has none, or "" to require one
   * @throws InvalidJsonException if it does not fit the schema
   * @throws org.apache.kafka.common.errors.RecordTooLargeException past the limit of {@code out}
   */
  public Body read(String defaultId, AvroOutput out) {
    unread = false;
    JsonTranslation translation = new JsonTranslation(type, json, out, defaultId);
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
  Body readOnly(String defaultId, AvroOutput out) {
    if (nextToken() != JsonToken.START_OBJECT) {
      throw json.malformed("a JSON event must be one object");
    }
    Body body = read(defaultId, out);
    if (nextToken() != null) {
      throw json.malformed("more follows the object, but a JSON event must be one object");
    }
    return body;
  }

  private void skip() {
    try {
      json.skipValue();
    } catch (IOException e) {
      throw json.explain(e);
    }
  }

  private @Nullable JsonToken nextToken() {
    try {
      return json.next();
    } catch (IOException e) {
      throw json.explain(e);
    }
  }
}
