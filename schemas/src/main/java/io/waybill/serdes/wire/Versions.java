package io.waybill.serdes.wire;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.jspecify.annotations.Nullable;

/**
 * The versions of our schemas. A version only appends fields, with defaults and the property {@code
 * since}, and enum symbols. So an older schema can write a newer class's record that uses neither.
 */
public final class Versions {
  /** The version of the first release, and of every bare body. */
  public static final int FIRST = 1;

  /** The version of the generated classes. */
  public static final int NEWEST = 3;

  private static final Map<Integer, Map<String, Schema>> RECORDS = new ConcurrentHashMap<>();

  private Versions() {}

  /** Returns one of our records as a version has it, or null if it came later. */
  public static @Nullable Schema recordIn(int version, Schema newest) {
    return RECORDS.computeIfAbsent(version, Versions::recordsByName).get(newest.getFullName());
  }

  /** Returns the oldest version that loses nothing of a generated record. */
  public static int oldestHolding(IndexedRecord record) {
    for (int version = FIRST; version < NEWEST; version++) {
      Schema old = recordIn(version, record.getSchema());
      if (old != null && holds(old, record)) {
        return version;
      }
    }
    return NEWEST;
  }

  /** Returns a model that writes by the given schema, where a class's own coder would not. */
  public static SpecificData writingModel() {
    SpecificData model = new SpecificData();
    model.setCustomCoders(false);
    return model;
  }

  static int since(Field field) {
    return field.getObjectProp("since") instanceof Integer version ? version : FIRST;
  }

  private static boolean holds(Schema old, @Nullable Object value) {
    if (value instanceof IndexedRecord record) {
      List<Field> known = innermost(old).getFields();
      for (Field field : record.getSchema().getFields()) {
        int at = field.pos();
        boolean held =
            at < known.size()
                ? holds(known.get(at).schema(), record.get(at))
                : isDefault(field, record.get(at));
        if (!held) {
          return false;
        }
      }
      return true;
    }
    if (value instanceof Collection<?> items && innermost(old).getType() == Schema.Type.RECORD) {
      return items.stream().allMatch(item -> holds(old, item));
    }
    return !(value instanceof Enum<?> symbol) || innermost(old).hasEnumSymbol(symbol.name());
  }

  private static boolean isDefault(Field field, @Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.isEmpty();
    }
    return value == null
        || field.defaultVal().equals(value instanceof Enum<?> symbol ? symbol.name() : value);
  }

  /** Looks through arrays and through our unions, each of which is null or one other type. */
  private static Schema innermost(Schema schema) {
    return switch (schema.getType()) {
      case ARRAY -> innermost(schema.getElementType());
      case UNION -> innermost(schema.getTypes().get(1));
      default -> schema;
    };
  }

  private static Map<String, Schema> recordsByName(int version) {
    Map<String, Schema> records = new HashMap<>();
    for (EventType type : EventType.values()) {
      collect(type.schema(version), records);
    }
    return records;
  }

  private static void collect(Schema schema, Map<String, Schema> records) {
    if (schema.getType() == Schema.Type.RECORD) {
      records.put(schema.getFullName(), schema);
      schema.getFields().forEach(field -> collect(innermost(field.schema()), records));
    }
  }
}
