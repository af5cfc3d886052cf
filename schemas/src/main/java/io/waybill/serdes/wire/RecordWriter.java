package io.waybill.serdes.wire;

import java.util.List;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * Writes a generated record by any version of its schema, to an output that has a limit. The fields
 * of later versions are left out.
 */
public final class RecordWriter {
  private RecordWriter() {}

  /** Writes a value that fits its schema, whose unions are null or one other type. */
  @SuppressWarnings("EnumOrdinal") // A generated enum's order is its schema's.
  public static void write(Schema schema, @Nullable Object value, AvroOutput out) {
    if (schema.isUnion()) {
      out.writePresence(value != null);
      if (value != null) {
        write(schema.getTypes().get(1), value, out);
      }
      return;
    }
    Objects.requireNonNull(value);
    switch (schema.getType()) {
      case STRING -> out.writeString((String) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case INT, LONG -> out.writeLong(((Number) value).longValue());
      case ENUM -> out.writeLong(((Enum<?>) value).ordinal());
      case ARRAY ->
          out.writeArray((List<?>) value, item -> write(schema.getElementType(), item, out));
      case RECORD -> {
        List<Schema.Field> fields = schema.getFields();
        for (int at = 0; at < fields.size(); at++) {
          write(fields.get(at).schema(), ((SpecificRecordBase) value).get(at), out);
        }
      }
      default -> throw new AssertionError(schema);
    }
  }
}
