package io.waybill.files.report;

import static io.waybill.files.report.ReportTable.Content.DIFFERENCE;
import static io.waybill.files.report.ReportTable.Content.NUMBER;
import static io.waybill.files.report.ReportTable.Content.RECEIVER;
import static io.waybill.files.report.ReportTable.Content.SENDER;
import static io.waybill.files.report.ReportTable.Content.SHARE;
import static io.waybill.files.report.ReportTable.Content.TEXT;
import static io.waybill.files.text.Figures.decimal;

import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Plan.Shipment;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Replan.Change;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a report that has a plan. */
public final class ReportTables {
  private ReportTables() {}

  /** Returns the shipments, and each other table that has rows. */
  public static List<ReportTable> all(Report report) {
    Stream<ReportTable> others =
        Stream.of(
            origins(report),
            depots(report),
            destinations(report),
            changes(report),
            margins(report),
            ranges(report));
    return Stream.concat(Stream.of(shipments(report)), others.filter(table -> table.rows() > 0))
        .toList();
  }

  /** Its title and headings are also those by which a previous plan is read back. */
  public static ReportTable shipments(Report report) {
    return ReportTable.of("Shipments", report.plan().shipments())
        .with("From", SENDER, Shipment::origin)
        .with("To", RECEIVER, Shipment::destination)
        .with("Carrier", TEXT, Shipment::carrier)
        .with("Product", TEXT, Shipment::product)
        .with("Quantity", NUMBER, Shipment::quantity)
        .with("Unit " + Wording.money(report.outline()), NUMBER, Shipment::unitCost)
        .with("Amount", NUMBER, Report::amount)
        .table();
  }

  /** Returns the lanes whose quantity changed, the largest change first. */
  public static ReportTable changes(Report report) {
    return ReportTable.of("Changes", report.changes())
        .with("From", SENDER, Change::origin)
        .with("To", RECEIVER, Change::destination)
        .with("Carrier", TEXT, Change::carrier)
        .with("Product", TEXT, Change::product)
        .with("Before", NUMBER, Change::before)
        .with("After", NUMBER, Change::after)
        .with(
            "Change",
            DIFFERENCE,
            change -> decimal(change.after()).subtract(decimal(change.before())))
        .table();
  }

  private static ReportTable origins(Report report) {
    return ReportTable.of("Origins", report.origins())
        .with("Origin", SENDER, use -> use.place().name())
        .with("Supply", NUMBER, use -> use.place().limit())
        .with("Shipped", NUMBER, Place.Use::amount)
        .with("Surplus", NUMBER, Place.Use::rest)
        .with("Used", SHARE, Place.Use::share)
        .with("Supply cost", NUMBER, ReportTables::unitCost)
        .withRows("Price", NUMBER, prices(report, Prices::origins))
        .table();
  }

  private static ReportTable depots(Report report) {
    var depots = report.solution().depots();
    boolean priced = report.solution().prices() != null;
    return ReportTable.of("Depots", report.depots())
        .with("Depot", SENDER, use -> use.place().name())
        .with("Throughput", NUMBER, use -> use.place().limit())
        .with("Handled", NUMBER, Place.Use::amount)
        .with("Room", NUMBER, Place.Use::rest)
        .with("Used", SHARE, Place.Use::share)
        .with("Handling cost", NUMBER, ReportTables::unitCost)
        .withRows("Inbound price", NUMBER, row -> priced ? depots.get(row).inboundPrice() : null)
        .withRows("Outbound price", NUMBER, row -> priced ? depots.get(row).outboundPrice() : null)
        .table();
  }

  private static ReportTable destinations(Report report) {
    return ReportTable.of("Destinations", report.destinations())
        .with("Destination", RECEIVER, use -> use.place().name())
        .with("Demand", NUMBER, use -> use.place().limit())
        .with("Delivered", NUMBER, Place.Use::amount)
        .with("Shortage", NUMBER, Place.Use::rest)
        .with("Met", SHARE, Place.Use::share)
        .withRows("Price", NUMBER, prices(report, Prices::destinations))
        .table();
  }

  private static ReportTable margins(Report report) {
    return ReportTable.of("Margins", MarginFindings.ranked(report))
        .with("One more unit of", TEXT, margin -> Wording.name(margin.kind()))
        .with("At", TEXT, Margin::name)
        .with("To", RECEIVER, Margin::to)
        .with("Carrier", TEXT, Margin::carrier)
        .with("Changes total by", NUMBER, Margin::totalPerUnit)
        .with("Changes unmet by", NUMBER, Margin::unmetPerUnit)
        .with("For the next", NUMBER, Margin::upTo)
        .table();
  }

  private static ReportTable ranges(Report report) {
    return ReportTable.of("Ranges", LaneRange.ranked(report))
        .with("From", SENDER, lane -> lane.range().origin())
        .with("To", RECEIVER, lane -> lane.range().destination())
        .with("Carrier", TEXT, lane -> lane.range().carrier())
        .with("Quantity", NUMBER, LaneRange::quantity)
        .with("Unit " + Wording.money(report.outline()), NUMBER, LaneRange::unitCost)
        .with("Plan holds from", NUMBER, lane -> lane.range().lowest())
        .with("Plan holds up to", NUMBER, lane -> lane.range().highest())
        .table();
  }

  private static @Nullable Double unitCost(Place.Use use) {
    return use.place().unitCost() == 0 ? null : use.place().unitCost();
  }

  private static IntFunction<@Nullable Object> prices(
      Report report, Function<Prices, double[]> side) {
    Prices prices = report.solution().prices();
    double[] values = prices == null ? new double[0] : side.apply(prices);
    return row -> row < values.length ? values[row] : null;
  }
}
