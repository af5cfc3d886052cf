package io.waybill.files.report;

import static io.waybill.files.report.ReportTable.Content.DIFFERENCE;
import static io.waybill.files.report.ReportTable.Content.NUMBER;
import static io.waybill.files.report.ReportTable.Content.RECEIVER;
import static io.waybill.files.report.ReportTable.Content.SENDER;
import static io.waybill.files.report.ReportTable.Content.SHARE;
import static io.waybill.files.report.ReportTable.Content.TEXT;
import static io.waybill.files.text.Figures.decimal;

import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Plan.Shipment;
import io.waybill.solver.model.Replan.Change;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The tables of a report that has a plan. */
public final class ReportTables {
  private ReportTables() {}

  /** Returns the shipments, and each other table that has rows. */
  public static List<ReportTable> all(Report report, Traffic traffic) {
    Stream<ReportTable> others =
        Stream.of(
                Stream.of(changes(traffic)),
                summed(report, traffic).stream(),
                Stream.of(shortages(report), margins(report), ranges(report)))
            .flatMap(tables -> tables);
    return Stream.concat(Stream.of(shipments(report)), others.filter(table -> table.rows() > 0))
        .toList();
  }

  /** Returns the tables that have no column for the product, since they add products up. */
  public static List<ReportTable> summed(Report report, Traffic traffic) {
    PlaceTables places = new PlaceTables(report, traffic);
    return Stream.concat(
            Stream.of(
                places.sites(),
                trucks(traffic.hauls()),
                places.origins(),
                places.depots(),
                places.destinations()),
            Service.of(report.outline(), traffic).map(Service::table).stream())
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
  public static ReportTable changes(Traffic traffic) {
    return ReportTable.of("Changes", traffic.changes())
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

  /** Returns the trucks on some lanes. */
  public static ReportTable trucks(List<Haul> hauls) {
    return ReportTable.of("Trucks", hauls)
        .with("From", SENDER, haul -> haul.trucks().origin())
        .with("To", RECEIVER, haul -> haul.trucks().destination())
        .with("Carrier", TEXT, haul -> haul.trucks().carrier())
        .with("Trucks", NUMBER, haul -> BigDecimal.valueOf(haul.trucks().count()))
        .with("Truck size", NUMBER, Haul::size)
        .with("Quantity", NUMBER, Haul::quantity)
        .with("Fill", SHARE, Haul::fill)
        .with("Amount", NUMBER, Haul::amount)
        .table();
  }

  /** Without products, the table of destinations says it all. */
  private static ReportTable shortages(Report report) {
    List<Plan.Shortage> ofProducts =
        report.plan().shortages().stream()
            .filter(it -> it.product() != null && !Place.isStandIn(it.quantity()))
            .toList();
    return ReportTable.of("Shortages", ofProducts)
        .with("Destination", RECEIVER, Plan.Shortage::destination)
        .with("Product", TEXT, Plan.Shortage::product)
        .with("Shortage", NUMBER, Plan.Shortage::quantity)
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
}
