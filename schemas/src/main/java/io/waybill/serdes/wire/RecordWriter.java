package io.waybill.serdes.wire;

import java.util.Collection;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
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
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Double number) {
      out.writeDouble(number);
    } else if (value instanceof Number whole) {
      out.writeLong(whole.longValue());
    } else if (value instanceof Enum<?> symbol) {
      out.writeLong(symbol.ordinal());
    } else if (value instanceof IndexedRecord record) {
      List<Schema.Field> fields = schema.getFields();
      for (int at = 0; at < fields.size(); at++) {
        write(fields.get(at).schema(), record.get(at), out);
      }
    } else if (value instanceof Collection<?> items) {
      out.writeArray(items, item -> write(schema.getElementType(), item, out));
    } else {
      throw new IllegalArgumentException(value + " is no " + schema.getName());
    }
  }
}
