package io.waybill.serdes.wire;

import org.apache.avro.Schema;

/** Passes over one value of any schema, checking that it is well formed, in linear time. */
final class Skipper {
  private static final int DEEPEST_NESTING = 64;

  // Nulls and empty records take no bytes, so a few bytes can declare any number of them.
  private static final int FREE_VALUES = 256;
  private static final int VALUES_PER_BYTE = 16;

  private final AvroInput in;
  private final int remainingAtStart;
  private long values;

  private Skipper(AvroInput in) {
    this.in = in;
    remainingAtStart = in.remaining();
  }

  /** Throws {@link MalformedEventException} unless a value of the schema comes next. */
  static void skip(Schema schema, AvroInput in) {
    new Skipper(in).skip(schema, 0);
  }

  private void skip(Schema schema, int depth) {
    if (depth > DEEPEST_NESTING) {
      throw in.fault("values are nested more than " + DEEPEST_NESTING + " deep");
    }
    if (++values > FREE_VALUES + (long) VALUES_PER_BYTE * (remainingAtStart - in.remaining())) {
      throw in.fault("too many empty values are declared");
    }
    switch (schema.getType()) {
      case NULL -> {}
      case BOOLEAN -> in.readBoolean();
      case INT -> in.readInt();
      case LONG -> in.readLong();
      case FLOAT -> in.skip(Float.BYTES);
      case DOUBLE -> in.skip(Double.BYTES);
      case STRING -> in.readString();
      case BYTES -> in.skip(in.readLength());
      case FIXED -> in.skip(schema.getFixedSize());
      case ENUM -> in.readIndex(schema.getEnumSymbols().size());
      case UNION -> skip(schema.getTypes().get(in.readIndex(schema.getTypes().size())), depth + 1);
      case RECORD -> schema.getFields().forEach(field -> skip(field.schema(), depth + 1));
      case ARRAY -> in.readArray(() -> skip(schema.getElementType(), depth + 1));
      case MAP ->
          in.readArray(
              () -> {
                in.skipString();
                skip(schema.getValueType(), depth + 1);
              });
    }
  }
}
