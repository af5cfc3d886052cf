package io.waybill.files.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Place;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTable.ReportColumn;
import io.waybill.files.report.ReportTables;
import io.waybill.files.report.Traffic;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Location;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the JSON that {@code network.js} reads: its places, and its tables for all products and
 * for each.
 */
final class PageData {
  private static final JsonFactory JSON = new JsonFactory();

  private final JsonGenerator json;

  private PageData(JsonGenerator json) {
    this.json = json;
  }

  /** Returns JSON without a {@code <}, so that no name can end the element that holds it. */
  static String of(Report report, Traffic traffic, Colours colours) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      new PageData(json).write(report, traffic, colours);
    }
    return text.toString().replace("<", "\\u003c");
  }

  /** Tells whether most places have a location. */
  static boolean isMapped(Outline outline) {
    List<Place> places =
        Stream.concat(outline.senders().stream(), outline.destinations().stream()).toList();
    return 2 * places.stream().filter(place -> place.location() != null).count() > places.size();
  }

  private void write(Report report, Traffic traffic, Colours colours) throws IOException {
    json.writeStartObject();
    json.writeBooleanField("mapped", isMapped(report.outline()));
    json.writeArrayFieldStart("places");
    writePlaces(report, colours);
    json.writeEndArray();
    writeTables(ReportTables.all(report, traffic));
    json.writeArrayFieldStart("products");
    for (Map.Entry<String, Traffic> product : traffic.byProduct().entrySet()) {
      json.writeStartObject();
      json.writeStringField("name", Text.printable(product.getKey()));
      writeTables(ReportTables.summed(report, product.getValue()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writePlaces(Report report, Colours colours) throws IOException {
    Outline outline = report.outline();
    Map<String, String> states = report.states();
    int index = 0;
    for (Place place : outline.senders()) {

      writePlace(
          index++ < outline.origins().size() ? "origin" : "depot",
          place,
          colours.of(place),
          states.get(place.name()),
          place.fixedCost());
    }
    for (Place place : outline.destinations()) {
      writePlace("destination", place);
    }
  }

  private void writePlace(String kind, Place place, @Nullable Object... more) throws IOException {
    Location at = place.location();
    json.writeStartArray();
    writeValues(
        kind, place.name(), at == null ? null : at.longitude(), at == null ? null : at.latitude());
    writeValues(more);
    json.writeEndArray();
  }

  private void writeTables(List<ReportTable> tables) throws IOException {
    json.writeArrayFieldStart("tables");
    for (ReportTable table : tables) {
      writeTable(table);
    }
    json.writeEndArray();
  }

  private void writeTable(ReportTable table) throws IOException {
    List<ReportColumn> columns = table.columns();
    json.writeStartObject();
    json.writeStringField("title", table.title());
    json.writeStringField("note", table.note());
    json.writeArrayFieldStart("columns");
    for (ReportColumn column : columns) {
      json.writeStartObject();
      json.writeStringField("heading", column.heading());
      json.writeStringField("kind", Wording.name(column.content()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rows");
    for (int row = 0; row < table.rows(); row++) {
      json.writeStartArray();
      for (ReportColumn column : columns) {
        writeValue(column.cell(row));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeValues(@Nullable Object... values) throws IOException {
    for (Object value : values) {
      writeValue(value);
    }
  }

  private void writeValue(@Nullable Object value) throws IOException {
    if (value instanceof Number number) {
      json.writeNumber(number.toString());
    } else {
      json.writeString(value == null ? null : Text.printable(value.toString()));
    }
  }
}
