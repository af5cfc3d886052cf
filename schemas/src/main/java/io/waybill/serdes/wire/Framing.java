package io.waybill.serdes.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/**
 * What says how a record's value was written: the bytes in front of it, or a header. Safe for many
 * threads.
 *
 * <p>A bare body starts with the length of an id. Read as a length, the single-object marker, a
 * container file's and an opening brace are negative, so none of them can be confused with it.
 * Confluent's zero byte and a blank before JSON are lengths, and there the rest of the bytes
 * decide.
 */
public final class Framing {
  private static final byte[] SINGLE_OBJECT_MARKER = {(byte) 0xC3, 0x01};
  private static final byte[] CONTAINER_FILE_MARKER = {'O', 'b', 'j', 1};

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Version(byte[] singleObjectHeader, Encoding encoding) {}

  /** How a value is encoded from {@code start} on. Null if only the registry can tell. */
  private record Frame(@Nullable Encoding encoding, int start) {}

  /** Registry contexts each count ids from 1, and the topic's subject decides the context. */
  private record Reference(String topic, SchemaId id) {}

  private record Subject(String topic, int version) {}

  private final EventType type;
  private final Encoding json;
  private final List<Version> versions = new ArrayList<>();
  private final @Nullable SchemaRegistry registry;
  private final Map<Reference, Encoding> fetched = new ConcurrentHashMap<>();
  private final Map<Subject, byte[]> registered = new ConcurrentHashMap<>();

  /**
   * Uses a registry if the client properties name one, but does not contact it yet.
   *
   * @throws org.apache.kafka.common.config.ConfigException if a registry setting is wrong
   */
  public Framing(EventType type, Map<String, ?> clientProperties) {
    this.type = type;
    json = new JsonEncoding(type);
    for (int version = Versions.FIRST; version <= Versions.NEWEST; version++) {
      byte[] header =
          ByteBuffer.allocate(SINGLE_OBJECT_MARKER.length + Long.BYTES)
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(SINGLE_OBJECT_MARKER)
              .putLong(SchemaNormalization.parsingFingerprint64(type.schema(version)))
              .array();
      versions.add(new Version(header, WriterSchema.ours(type, version)));
    }
    RegistrySettings settings = RegistrySettings.from(clientProperties);
    registry = settings == null ? null : new SchemaRegistry(settings);
  }

  /**
   * Returns the bytes that go in front of a body. The first call for a topic and a version asks the
   * registry.
   */
  public byte[] header(String topic, int version) {
    if (registry == null) {
      return versions.get(version - Versions.FIRST).singleObjectHeader().clone();
    }
    Subject subject = new Subject(topic, version);
    byte[] header = registered.get(subject);
    if (header == null) {
      header = SchemaId.encode(registry.idOf(type, version, topic));
      registered.put(subject, header);
    }
    return header.clone();
  }

  /**
   * Returns a record's body in one of our schemas, however it was written. The first call for a
   * schema id asks the registry.
   *
   * @param maxCopyBytes the most that a translation from JSON or another schema may take
   * @throws MalformedEventException if the bytes are found not to follow their schema
   * @throws InvalidJsonException if they are JSON that does not fit ours
   * @throws UnsupportedSchemaException if their schema is unknown, or says more than ours can
   * @throws org.apache.kafka.common.errors.RecordTooLargeException past {@code maxCopyBytes}
   */
  public Body open(WireRecord record, int maxCopyBytes) {
    Frame frame = frameOf(record, true);
    return Objects.requireNonNull(frame.encoding()).open(record, frame.start(), maxCopyBytes);
  }

  /** Opens a record like {@link #open}, and checks that its body is whole and well formed. */
  public Body openChecked(WireRecord record) {
    Body body = open(record, AvroOutput.NO_LIMIT);
    checkWhole(body.in().fork(), body.layout());
    return body;
  }

  /** Tells whether {@link #open} may make a copy. Neither asks the registry nor throws. */
  public boolean mayCopy(WireRecord record) {
    try {
      Encoding encoding = frameOf(record, false).encoding();
      return encoding == null || encoding.copies();
    } catch (MalformedEventException | UnsupportedSchemaException e) {
      return false;
    }
  }

  /** Tells whether a record is read as a bare body, since nothing else fits. Never throws. */
  public boolean isTakenForBare(WireRecord record) {
    try {
      return frameOf(record, false).equals(new Frame(versions.get(0).encoding(), 0))
          && record.schemaId() == null;
    } catch (MalformedEventException | UnsupportedSchemaException e) {
      return false;
    }
  }

  /** Returns as much of a record's heading as can be read without the registry. Never throws. */
  public Heading peek(WireRecord record, int maxIdBytes) {
    try {
      Frame frame = frameOf(record, false);
      Encoding encoding = frame.encoding();
      return encoding == null ? Heading.UNKNOWN : encoding.peek(record, frame.start(), maxIdBytes);
    } catch (MalformedEventException | UnsupportedSchemaException e) {
      return Heading.UNKNOWN;
    }
  }

  private Frame frameOf(WireRecord record, boolean mayAsk) {
    byte[] value = record.value();
    AvroInput in = new AvroInput(value, 0);
    // Our fingerprint outweighs a header, which may have been copied from another record.
    for (Version version : versions) {
      if (in.skipIfNext(version.singleObjectHeader())) {
        return new Frame(version.encoding(), version.singleObjectHeader().length);
      }
    }
    if (record.schemaId() != null) {
      SchemaId id = SchemaId.inHeader(record.schemaId());
      String where = "has the header " + WireRecord.SCHEMA_ID_HEADER;
      return new Frame(lookUp(new Reference(record.topic(), id), where, mayAsk), 0);
    }
    if (isConfluent(value)) {
      Reference reference = new Reference(record.topic(), SchemaId.inFrontOf(value));
      return new Frame(
          lookUp(reference, "starts like Confluent's framing", mayAsk), SchemaId.BYTES);
    }
    refuseOtherFramings(in);
    boolean isJson = JsonEncoding.looksLikeJson(value) && !isBareBody(value);
    return new Frame(isJson ? json : versions.get(0).encoding(), 0);
  }

  private void refuseOtherFramings(AvroInput in) {
    if (in.skipIfNext(SINGLE_OBJECT_MARKER)) {
      long fingerprint = in.readFixed(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).getLong();
      throw new UnsupportedSchemaException(
          "the schema fingerprint %s is no version of %s that this version of Waybill knows"
              .formatted(
                  HexFormat.of().toHexDigits(fingerprint), type.schema(Versions.FIRST).getName()));
    }
    if (in.skipIfNext(CONTAINER_FILE_MARKER)) {
      throw new MalformedEventException(
          "it is an Avro container file, as DataFileWriter and fastavro.writer make, but must be"
              + " one record: use single-object encoding, or fastavro.schemaless_writer");
    }
  }

  private @Nullable Encoding lookUp(Reference reference, String where, boolean mayAsk) {
    if (registry == null) {
      throw new UnsupportedSchemaException(
          "the event %s, with %s, but no schema registry URL is set"
              .formatted(where, reference.id().name()));
    }
    Encoding encoding = fetched.get(reference);
    if (encoding == null && mayAsk) {
      encoding = registry.encodingOf(type, reference.id(), reference.topic());
      fetched.put(reference, encoding);
    }
    return encoding;
  }

  private boolean isConfluent(byte[] value) {
    if (value.length < SchemaId.BYTES || value[0] != SchemaId.MARKER) {
      return false;
    }
    // A second zero is every usual schema id, and no body that could be solved.
    return (registry != null && value[1] == 0) || !isBareBody(value);
  }

  private boolean isBareBody(byte[] value) {
    try {
      checkWhole(new AvroInput(value, 0), Versions.FIRST);
      return true;
    } catch (MalformedEventException e) {
      return false;
    }
  }

  private void checkWhole(AvroInput body, int layout) {
    Skipper.skip(type.schema(layout), body);
    body.expectEnd();
  }
}
