package io.waybill.serdes.wire;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * Turns one JSON object into an Avro body of our newest schema. The schema alone says which fields
 * there are, so JSON needs no reader of its own and cannot fall behind. The JSON is plain: a union
 * has no wrapper, a field with a default may be absent or null, and a name may be in capitals.
 */
final class JsonTranslation {
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");
  private static final Map<Schema, List<Slot>> SLOTS = new ConcurrentHashMap<>();

  /** A field, with what would be slow to ask of it for every object. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Slot(Field field, byte @Nullable [] fallback, @Nullable Field parts, int since) {}

  private final EventType type;
  private final Schema event;
  private final JsonCursor json;
  private final AvroOutput out;
  private String id;
  private int version = Versions.FIRST;

  /** An empty {@code defaultId} makes the id a required field. */
  JsonTranslation(EventType type, JsonCursor json, AvroOutput out, String defaultId) {
    this.type = type;
    this.json = json;
    this.out = out;
    event = type.schema(Versions.NEWEST);
    id = defaultId;
  }

  /** Translates the value on which the cursor stands, and leaves the cursor at its end. */
  Body run() throws IOException {
    int outside = json.depthOutside();
    try {
      copy(event);
    } catch (RuntimeException | OutOfMemoryError e) {
      id = json.skipTo(outside, type.idField(), id);
      throw e;
    }
    return new Body(out.toInput(), Versions.NEWEST, version);
  }

  /** Returns the id and the oldest version that holds the event, as far as it was read. */
  Heading heading() {
    return new Heading(id, version);
  }

  private void copy(Schema schema) throws IOException {
    switch (schema.getType()) {
      case RECORD -> copyObject(schema);
      case ARRAY -> copyArray(schema.getElementType());
      case UNION -> copyOptional(schema.getTypes().get(1));
      case ENUM -> copySymbol(schema);
      case STRING -> out.writeString(json.text());
      case BOOLEAN -> out.writeBoolean(json.truth());
      case INT -> copyInt();
      case LONG -> out.writeLong(json.wholeNumber());
      case DOUBLE -> out.writeDouble(number());
      default -> throw new AssertionError(schema);
    }
  }

  private void copyOptional(Schema schema) throws IOException {
    boolean present = !json.is(JsonToken.VALUE_NULL);
    out.writePresence(present);
    if (present) {
      copy(schema);
    }
  }

  private void copyInt() throws IOException {
    long number = json.wholeNumber();
    json.expect(number == (int) number, "a whole number of 32 bits");
    out.writeLong(number);
  }

  /** JSON has no infinite numbers, so results have them as text. */
  private double number() throws IOException {
    boolean named =
        !type.isStrict() && json.is(JsonToken.VALUE_STRING) && NOT_FINITE.contains(json.text());
    return named ? Double.parseDouble(json.text()) : json.number();
  }

  private void copySymbol(Schema schema) throws IOException {
    int unknown = schema.getEnumOrdinal(schema.getEnumDefault());
    int index = Fields.indexOfSymbol(schema, json.text());
    if (type.isStrict() && (index < 0 || index == unknown)) {
      List<String> choices =
          schema.getEnumSymbols().stream().filter(s -> !s.equals(schema.getEnumDefault())).toList();
      json.expect(false, choices.size() == 2 ? String.join(" or ", choices) : "one of " + choices);
    }
    out.writeLong(index < 0 ? unknown : index);
  }

  private void copyArray(Schema item) throws IOException {
    json.expect(json.is(JsonToken.START_ARRAY), "an array");
    int start = out.size();
    int count = 0;
    for (; json.next() != JsonToken.END_ARRAY; count++) {
      copy(item);
    }
    if (count > 0) {
      int end = out.size();
      out.writeLong(count);
      out.moveBack(end, start);
    }
    out.writeLong(0);
  }

  /** Each field is written at the end, and then moved to its place in the schema's order. */
  private void copyObject(Schema record) throws IOException {
    json.expect(json.is(JsonToken.START_OBJECT), "an object");
    List<Slot> slots = SLOTS.computeIfAbsent(record, JsonTranslation::slotsOf);
    int start = out.size();
    int[] lengths = new int[slots.size()];
    long given = 0;
    for (String name; (name = json.nextField()) != null; ) {
      Field field = Fields.named(record, name);
      if (field == null) {
        skipUnknown(record, name);
      } else if ((given & (1L << field.pos())) != 0) {
        throw json.error("is given twice");
      } else {
        given |= 1L << field.pos();
        json.next();
        Slot slot = slots.get(field.pos());
        if (!json.is(JsonToken.VALUE_NULL) || !mayBeAbsent(record, slot)) {
          int from = out.size();
          copyField(record, slot);
          place(from, start, lengths, field.pos());
        }
      }
    }
    for (int at = 0; at < lengths.length; at++) {
      if (lengths[at] == 0) {
        int from = out.size();
        writeDefault(record, slots.get(at), start, lengths);
        place(from, start, lengths, at);
      }
    }
  }

  private void copyField(Schema record, Slot slot) throws IOException {
    int from = out.size();
    copy(slot.field().schema());
    if (isId(record, slot)) {
      id = json.text();
    }
    if (slot.since() > version && !out.isTail(from, slot.fallback())) {
      version = slot.since();
    }
  }

  private boolean mayBeAbsent(Schema record, Slot slot) {
    return slot.fallback() != null || slot.parts() != null || (isId(record, slot) && !id.isEmpty());
  }

  private void writeDefault(Schema record, Slot slot, int start, int[] lengths) {
    Field parts = slot.parts();
    if (slot.fallback() != null) {
      out.writeFixed(slot.fallback());
    } else if (parts != null && lengths[parts.pos()] > 0) {
      AvroInput written = out.toInput();
      written.skip(offsetOf(parts.pos(), start, lengths));
      out.writeDouble(Sums.read(slot.field(), parts, written));
    } else if (isId(record, slot) && !id.isEmpty()) {
      out.writeString(id);
    } else {
      throw json.error("has no \"" + slot.field().name() + "\"");
    }
  }

  private void place(int from, int start, int[] lengths, int at) {
    lengths[at] = out.size() - from;
    out.moveBack(from, offsetOf(at, start, lengths));
  }

  private static int offsetOf(int at, int start, int[] lengths) {
    int offset = start;
    for (int before = 0; before < at; before++) {
      offset += lengths[before];
    }
    return offset;
  }

  private void skipUnknown(Schema record, String name) throws IOException {
    if (type.isStrict() && !Fields.isIgnored(record, name)) {
      String known = record.getFields().stream().map(Field::name).collect(joining(", "));
      throw json.error("is an unknown field; the fields here are " + known);
    }
    json.next();
    json.skipValue();
  }

  private boolean isId(Schema record, Slot slot) {
    return slot.field().name().equals(type.idField()) && record.equals(event);
  }

  private static List<Slot> slotsOf(Schema record) {
    return record.getFields().stream()
        .map(
            field ->
                new Slot(
                    field,
                    Fields.encodedDefault(field),
                    Sums.partsOf(record, field),
                    Versions.since(field)))
        .toList();
  }
}
