package io.waybill.serdes.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Translation} from a writer's schema to our newest. Avro's own resolver will
 * not do for problems: it drops the fields that it does not know, and a dropped constraint is a
 * wrong plan. Beyond Avro's rules it takes what ksqlDB and Kafka Connect write: names in another
 * case, strings for enums, and null for a field that is left at its default.
 *
 * <p>A mismatch is reported only when an event runs into it, so a type that is never used is no
 * obstacle. Our schemas are not recursive, and each of their unions is null or one other type.
 */
final class Resolver {
  private final EventType type;
  private int version = Versions.FIRST;

  Resolver(EventType type) {
    this.type = type;
  }

  Translation resolve(Schema writer) {
    return value(writer, type.schema(Versions.NEWEST), "", null);
  }

  /** Returns the version of the newest field that the resolved schema has. */
  int version() {
    return version;
  }

  private Translation value(Schema writer, Schema ours, String path, byte @Nullable [] fallback) {
    if (writer.isUnion()) {
      List<Translation> branches =
          writer.getTypes().stream().map(branch -> value(branch, ours, path, fallback)).toList();
      return (in, out) -> branches.get(in.readIndex(branches.size())).copy(in, out);
    }
    Schema.Type from = writer.getType();
    if (from == Schema.Type.NULL && fallback != null) {
      return (in, out) -> out.writeFixed(fallback);
    }
    boolean integer = from == Schema.Type.INT || from == Schema.Type.LONG;
    boolean same = from == ours.getType();
    Translation translation =
        switch (ours.getType()) {
          case UNION -> optional(writer, ours.getTypes().get(1), path);
          case RECORD -> same ? record(writer, ours, path) : null;
          case ARRAY -> same ? array(writer, ours, path) : null;
          case ENUM -> same || from == Schema.Type.STRING ? symbol(writer, ours, path) : null;
          case STRING -> same || from == Schema.Type.BYTES ? Resolver::copyString : null;
          case BOOLEAN -> same ? (in, out) -> out.writeBoolean(in.readBoolean()) : null;
          case INT -> same ? Resolver::copyInteger : null;
          case LONG -> integer ? Resolver::copyInteger : null;
          case DOUBLE -> number(from);
          default -> null;
        };
    return translation != null
        ? translation
        : refusal(
            "the writer's schema has %s for %s, where %s is expected"
                .formatted(
                    from.getName(), path.isEmpty() ? "the event" : path, ours.getType().getName()));
  }

  private Translation optional(Schema writer, Schema ours, String path) {
    if (writer.getType() == Schema.Type.NULL) {
      return (in, out) -> out.writePresence(false);
    }
    Translation value = value(writer, ours, path, null);
    return (in, out) -> {
      out.writePresence(true);
      value.copy(in, out);
    };
  }

  private static @Nullable Translation number(Schema.Type from) {
    return switch (from) {
      case DOUBLE -> (in, out) -> out.writeDouble(in.readDouble());
      case FLOAT -> (in, out) -> out.writeDouble(in.readFloat());
      case INT, LONG -> (in, out) -> out.writeDouble((double) in.readLong());
      default -> null;
    };
  }

  private static void copyInteger(AvroInput in, AvroOutput out) {
    out.writeLong(in.readLong());
  }

  private static void copyString(AvroInput in, AvroOutput out) {
    out.writeString(in.readString());
  }

  private Translation symbol(Schema writer, Schema ours, String path) {
    List<String> symbols = writer.getType() == Schema.Type.ENUM ? writer.getEnumSymbols() : null;
    return (in, out) -> {
      String symbol = symbols == null ? in.readString() : symbols.get(in.readIndex(symbols.size()));
      int index = Fields.indexOfSymbol(ours, symbol);
      if (index < 0 && type.isStrict()) {
        throw new UnsupportedSchemaException(
            "%s is %s, which is UNKNOWN to this version of Waybill"
                .formatted(path, Quotes.shortened(symbol)));
      }
      out.writeLong(index < 0 ? ours.getEnumOrdinal(ours.getEnumDefault()) : index);
    };
  }

  private Translation array(Schema writer, Schema ours, String path) {
    Translation item = value(writer.getElementType(), ours.getElementType(), path + "[]", null);
    return (in, out) -> {
      for (int count; (count = in.readBlock()) > 0; ) {
        out.writeLong(count);
        for (int i = 0; i < count; i++) {
          item.copy(in, out);
        }
      }
      out.writeLong(0);
    };
  }

  /** The writer's fields can come in any order, so one pass finds them and a second copies them. */
  private Translation record(Schema writer, Schema ours, String path) {
    String prefix = path.isEmpty() ? "" : path + ".";
    List<@Nullable Field> sources = new ArrayList<>();
    List<Translation> fields = new ArrayList<>();
    for (Field field : ours.getFields()) {
      Field written = Fields.find(writer, field.name());
      byte[] fallback = Fields.encodedDefault(field);
      sources.add(written);
      if (written != null) {
        version = Math.max(version, Versions.since(field));
        fields.add(value(written.schema(), field.schema(), prefix + field.name(), fallback));
      } else if (fallback != null) {
        fields.add((in, out) -> out.writeFixed(fallback));
      } else {
        return refusal(
            "the writer's schema " + writer.getFullName() + " lacks " + prefix + field.name());
      }
    }
    List<Consumer<AvroInput>> passes = new ArrayList<>();
    for (Field written : writer.getFields()) {
      boolean known = sources.contains(written) || Fields.isIgnored(ours, written.name());
      passes.add(
          known || !type.isStrict()
              ? in -> Skipper.skip(written.schema(), in)
              : passIfUnset(written, prefix));
    }
    return (in, out) -> {
      AvroInput[] starts = new AvroInput[passes.size()];
      for (int i = 0; i < starts.length; i++) {
        starts[i] = in.fork();
        passes.get(i).accept(in);
      }
      for (int i = 0; i < fields.size(); i++) {
        Field source = sources.get(i);
        fields.get(i).copy(source == null ? in : starts[source.pos()], out);
      }
    };
  }

  private static Consumer<AvroInput> passIfUnset(Field written, String prefix) {
    byte[] unset = Fields.encodedDefault(written);
    return in -> {
      // No encoding is the start of another, so these bytes can only be the default itself.
      if (unset == null || !in.skipIfNext(unset)) {
        Skipper.skip(written.schema(), in);
        throw new UnsupportedSchemaException(
            "the problem sets %s%s, which this version of Waybill does not know: upgrade workers before producers"
                .formatted(prefix, written.name()));
      }
    };
  }

  private static Translation refusal(String reason) {
    return (in, out) -> {
      throw new UnsupportedSchemaException(reason);
    };
  }
}
