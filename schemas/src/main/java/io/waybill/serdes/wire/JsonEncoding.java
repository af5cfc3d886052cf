package io.waybill.serdes.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** A record's value as plain JSON in UTF-8. */
final class JsonEncoding implements Encoding {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  /** A peek reserves no heap. Past this it looks for the id alone, and may miss a later version. */
  private static final int MOST_PEEKED_BYTES = 1 << 20;

  private final EventType type;

  JsonEncoding(EventType type) {
    this.type = type;
  }

  /** Tells whether a value starts as an object, an array or a comment does. */
  static boolean looksLikeJson(byte[] value) {
    int at = afterMark(value, 0);
    while (at < value.length && " \t\r\n".indexOf(value[at]) >= 0) {
      at++;
    }
    return at < value.length && "{[/".indexOf(value[at]) >= 0;
  }

  @Override
  public Body open(WireRecord record, int start, int maxCopyBytes) {
    AvroOutput out = new AvroOutput(record.value().length, maxCopyBytes);
    return events(record.value(), start).readOnly(keyAsId(record), out);
  }

  @Override
  public Heading peek(WireRecord record, int start, int maxIdBytes) {
    JsonEvents events = events(record.value(), start);
    boolean fits = true;
    try {
      events.readOnly(keyAsId(record), new AvroOutput(0, MOST_PEEKED_BYTES));
    } catch (RecordTooLargeException e) {
      // The heading is all that is wanted.
    } catch (InvalidJsonException | MalformedEventException e) {
      fits = false;
    }
    String id = events.heading().id();
    return new Heading(
        id.length() <= maxIdBytes && id.getBytes(UTF_8).length <= maxIdBytes ? id : "",
        fits ? events.heading().version() : Versions.FIRST);
  }

  @Override
  public boolean copies() {
    return true;
  }

  private JsonEvents events(byte[] value, int start) {
    int from = afterMark(value, start);
    ByteArrayInputStream bytes = new ByteArrayInputStream(value, from, value.length - from);
    // A decoder of its own reports malformed bytes, where the charset alone would replace them.
    return new JsonEvents(type, new InputStreamReader(bytes, UTF_8.newDecoder()), 0);
  }

  private static int afterMark(byte[] value, int start) {
    boolean marked = new AvroInput(value, start).skipIfNext(BYTE_ORDER_MARK);
    return start + (marked ? BYTE_ORDER_MARK.length : 0);
  }

  private static String keyAsId(WireRecord record) {
    byte[] key = record.key();
    try {
      return key == null ? "" : UTF_8.newDecoder().decode(ByteBuffer.wrap(key)).toString();
    } catch (CharacterCodingException e) {
      return "";
    }
  }
}
