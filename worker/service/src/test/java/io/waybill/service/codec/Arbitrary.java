package io.waybill.service.codec;

import io.waybill.serdes.wire.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;

/**
 * Any record that a schema allows, with every optional part present or absent. The schema leads, so
 * a new field is in every test that uses this.
 */
final class Arbitrary {
  private static final List<String> PARTS =
      List.of("", "Gent", "Nîmes", "東京", "🚚", "\0", "\uFFFD", "\"\\\u202E", "x".repeat(70));
  private static final double[] EDGES = {
    0, 0.1, 1e32, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY
  };

  private final Random random;
  private final int version;
  private final double laterFields;

  /** The seeds take turns among the versions. Half set few of the later fields, and half all. */
  Arbitrary(int seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    version = Versions.FIRST + seed % Versions.NEWEST;
    laterFields = random.nextBoolean() ? 0.05 : 1;
  }

  /** Sets the fields of a new record. */
  <T extends IndexedRecord> T fill(T record) {
    for (Schema.Field field : record.getSchema().getFields()) {
      int since = field.getObjectProp("since") instanceof Integer later ? later : Versions.FIRST;
      if (since == Versions.FIRST || (since <= version && random.nextDouble() < laterFields)) {
        record.put(field.pos(), value(field.schema()));
      }
    }
    return record;
  }

  private Object value(Schema schema) {
    return switch (schema.getType()) {
      case RECORD -> fill((IndexedRecord) SpecificData.get().newRecord(null, schema));
      case UNION -> random.nextBoolean() ? null : value(schema.getTypes().get(1));
      case ARRAY -> some(schema.getElementType());
      case ENUM -> SpecificData.get().createEnum(symbol(schema), schema);
      case STRING -> part() + part();
      case DOUBLE -> number();
      case LONG -> random.nextLong() >> random.nextInt(64);
      case INT -> random.nextInt();
      case BOOLEAN -> random.nextBoolean();
      default -> throw new AssertionError(schema);
    };
  }

  private List<Object> some(Schema item) {
    List<Object> items = new ArrayList<>();
    for (int left = random.nextInt(20) == 0 ? 70 : random.nextInt(4); left > 0; left--) {
      items.add(value(item));
    }
    return items;
  }

  /** Any symbol that the solver has too. */
  private String symbol(Schema schema) {
    List<String> symbols = new ArrayList<>(schema.getEnumSymbols());
    symbols.removeAll(List.of("UNKNOWN", "SUPERSEDED"));
    return symbols.get(random.nextInt(symbols.size()));
  }

  private String part() {
    return PARTS.get(random.nextInt(PARTS.size()));
  }

  private double number() {
    return random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextGaussian();
  }
}
