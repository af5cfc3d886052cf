package io.waybill.service.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.waybill.avro.TransportSolution;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/** Each result as one line of plain JSON: the schema's fields, without Avro's union wrappers. */
public final class JsonLines {
  private static final ObjectWriter JSON =
      JsonMapper.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .addModule(new SimpleModule().addSerializer(IndexedRecord.class, new SchemaFields()))
          .build()
          .writer(new ControlEscapes());

  private final PrintWriter out;

  /** Writes to {@code out}. */
  public JsonLines(PrintWriter out) {
    this.out = out;
  }

  /** Writes one line. */
  public void write(TransportSolution solution) {
    writeLine(solution);
  }

  /** Writes one line of other fields, in the map's order, with the same escapes. */
  public void write(Map<String, ?> fields) {
    writeLine(fields);
  }

  /** Writes a result as all that a writer gets: with no line's end, and flushed. */
  static void writeWhole(TransportSolution solution, Writer out) {
    try {
      JSON.writeValue(out, solution);
      out.flush();
    } catch (IOException e) {
      // Jackson wraps what the writer throws, as it does when a result outgrows its record.
      throw e.getCause() instanceof RuntimeException own ? own : new UncheckedIOException(e);
    }
  }

  private void writeLine(Object value) {
    try {
      JSON.writeValue(out, value);
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class SchemaFields extends JsonSerializer<IndexedRecord> {
    @Override
    public void serialize(IndexedRecord record, JsonGenerator json, SerializerProvider values)
        throws IOException {
      json.writeStartObject();
      for (Schema.Field field : record.getSchema().getFields()) {
        values.defaultSerializeField(field.name(), record.get(field.pos()), json);
      }
      json.writeEndObject();
    }
  }

  /** JSON allows some controls unescaped that terminals obey and line splitters split at. */
  private static final class ControlEscapes extends CharacterEscapes {
    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7F] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      boolean control =
          Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      return control ? new SerializedString("\\u%04X".formatted(c)) : null;
    }
  }
}
