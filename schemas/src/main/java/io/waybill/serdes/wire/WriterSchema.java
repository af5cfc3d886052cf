package io.waybill.serdes.wire;

import static org.apache.avro.SchemaNormalization.toParsingForm;

import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.jspecify.annotations.Nullable;

/** An Avro schema that events were written in, with the way from it to ours. */
final class WriterSchema implements Encoding {
  private final Schema schema;
  private final EventType type;
  private final int version;
  private final @Nullable Translation translation;

  private WriterSchema(
      Schema schema, EventType type, int version, @Nullable Translation translation) {
    this.schema = schema;
    this.type = type;
    this.version = version;
    this.translation = translation;
  }

  static WriterSchema ours(EventType type, int version) {
    return new WriterSchema(type.schema(version), type, version, null);
  }

  static WriterSchema of(Schema schema, EventType type) {
    for (int version = Versions.FIRST; version <= Versions.NEWEST; version++) {
      if (toParsingForm(schema).equals(toParsingForm(type.schema(version)))) {
        return ours(type, version);
      }
    }
    Resolver resolver = new Resolver(type);
    Translation translation = resolver.resolve(schema);
    return new WriterSchema(schema, type, resolver.version(), translation);
  }

  @Override
  public boolean copies() {
    return translation != null;
  }

  @Override
  public Body open(WireRecord record, int start, int maxCopyBytes) {
    AvroInput in = new AvroInput(record.value(), start);
    if (translation == null) {
      return new Body(in, version, version);
    }
    AvroOutput out = new AvroOutput(in.remaining() + 64L, maxCopyBytes);
    translation.copy(in, out);
    in.expectEnd();
    return new Body(out.toInput(), Versions.NEWEST, version);
  }

  @Override
  public Heading peek(WireRecord record, int start, int maxIdBytes) {
    return new Heading(readId(new AvroInput(record.value(), start), maxIdBytes), version);
  }

  private String readId(AvroInput in, int maxBytes) {
    Schema event = branch(schema, in);
    Field id = event.getType() == Schema.Type.RECORD ? Fields.find(event, type.idField()) : null;
    if (id == null) {
      return "";
    }
    event.getFields().subList(0, id.pos()).forEach(field -> Skipper.skip(field.schema(), in));
    boolean isText = branch(id.schema(), in).getType() == Schema.Type.STRING;
    return isText && in.fork().skipString() <= maxBytes ? in.readString() : "";
  }

  private static Schema branch(Schema type, AvroInput in) {
    return type.isUnion() ? type.getTypes().get(in.readIndex(type.getTypes().size())) : type;
  }
}
