package io.waybill.serdes.wire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;

/** What the translations from JSON and from other Avro schemas both ask of a schema. */
final class Fields {
  private Fields() {}

  /** Finds a writer's field by our name for it, or else in another case, as ksqlDB writes it. */
  static @Nullable Field find(Schema writer, String name) {
    Field exact = writer.getField(name);
    return exact != null
        ? exact
        : writer.getFields().stream()
            .filter(field -> field.name().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
  }

  /** Finds our field by its name, or by that name in capitals, as ksqlDB writes JSON. */
  static @Nullable Field named(Schema ours, String name) {
    Field exact = ours.getField(name);
    return exact == null && name.equals(name.toUpperCase(Locale.ROOT)) ? find(ours, name) : exact;
  }

  /** Tells whether our record's property {@code ignores} lists a field as harmless. */
  static boolean isIgnored(Schema ours, String name) {
    return ours.getObjectProp("ignores") instanceof List<?> names
        && names.stream().anyMatch(ignored -> name.equalsIgnoreCase(ignored.toString()));
  }

  /** Returns the index of a symbol in any case, with - or _, or else -1. */
  static int indexOfSymbol(Schema ours, String text) {
    String name = text.strip().replace('-', '_');
    List<String> symbols = ours.getEnumSymbols();
    for (int i = 0; i < symbols.size(); i++) {
      if (symbols.get(i).equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns null if the field has no default, or one that does not fit its type. */
  static byte @Nullable [] encodedDefault(Field field) {
    if (!field.hasDefaultValue()) {
      return null;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new GenericDatumWriter<Object>(field.schema())
          .write(
              GenericData.get().getDefaultValue(field),
              EncoderFactory.get().directBinaryEncoder(bytes, null));
      return bytes.toByteArray();
    } catch (IOException | RuntimeException e) {
      return null;
    }
  }
}
