package io.waybill.files.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Place;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTable.ReportColumn;
import io.waybill.files.report.ReportTables;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Plan;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as the JSON that {@code network.js} and {@code tables.js} read. */
final class PageData {
  private static final JsonFactory JSON = new JsonFactory();

  private final JsonGenerator json;

  private PageData(JsonGenerator json) {
    this.json = json;
  }

  /** Returns JSON without a {@code <}, so that no name can end the element that holds it. */
  static String of(Report report) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      new PageData(json).write(report);
    }
    return text.toString().replace("<", "\\u003c");
  }

  /** Tells whether most places have a location. */
  static boolean isMapped(Outline outline) {
    List<Place> places =
        Stream.of(outline.origins(), outline.depots(), outline.destinations())
            .flatMap(List::stream)
            .toList();
    return 2 * places.stream().filter(place -> place.location() != null).count() > places.size();
  }

  private void write(Report report) throws IOException {
    json.writeStartObject();
    json.writeBooleanField("mapped", isMapped(report.outline()));
    json.writeArrayFieldStart("places");
    writePlaces("origin", report.origins());
    writePlaces("depot", report.depots());
    writePlaces("destination", report.destinations());
    json.writeEndArray();
    json.writeArrayFieldStart("lanes");
    for (Plan.Shipment s : byLane(report.plan())) {
      writeArray(s.origin(), s.destination(), s.carrier(), s.quantity(), s.unitCost());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("tables");
    for (ReportTable table : ReportTables.all(report)) {
      writeTable(table);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** The drawings show a lane once, with all its products at their mean unit cost. */
  private static Collection<Plan.Shipment> byLane(Plan plan) {
    return plan.shipments().stream()
        .collect(
            Collectors.toMap(
                s -> Arrays.asList(s.origin(), s.destination(), s.carrier()),
                s -> s,
                PageData::together,
                LinkedHashMap::new))
        .values();
  }

  private static Plan.Shipment together(Plan.Shipment a, Plan.Shipment b) {
    double quantity =
        Figures.decimal(a.quantity()).add(Figures.decimal(b.quantity())).doubleValue();
    double amount = Report.amount(a).add(Report.amount(b)).doubleValue();
    return new Plan.Shipment(
        a.origin(), a.destination(), a.carrier(), null, quantity, amount / quantity);
  }

  private void writePlaces(String kind, List<Place.Use> uses) throws IOException {
    for (Place.Use use : uses) {
      Place place = use.place();
      Location at = place.location();
      Double longitude = at == null ? null : at.longitude();
      Double latitude = at == null ? null : at.latitude();
      writeArray(kind, place.name(), use.amount(), place.limit(), longitude, latitude);
    }
  }

  private void writeTable(ReportTable table) throws IOException {
    List<ReportColumn> columns = table.columns();
    json.writeStartObject();
    json.writeStringField("title", table.title());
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

  private void writeArray(@Nullable Object... values) throws IOException {
    json.writeStartArray();
    for (Object value : values) {
      writeValue(value);
    }
    json.writeEndArray();
  }

  private void writeValue(@Nullable Object value) throws IOException {
    if (value instanceof Number number) {
      json.writeNumber(number.toString());
    } else {
      json.writeString(value == null ? null : Text.printable(value.toString()));
    }
  }
}
