package io.waybill.files.report.plain;

import io.waybill.files.report.Place;
import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.Report;
import io.waybill.files.report.Traffic;
import io.waybill.files.report.Wording;
import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Range;
import io.waybill.solver.model.Replan;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Plans as one CSV table. Rows are held until the end, so that one row of headings fits them all.
 * Where they cannot be, the headings come again whenever a plan needs a further column.
 */
public final class PlanCsv implements PlanWriter {
  private static final long MOST_HELD_CHARACTERS = 1 << 24;

  private final HeldRows<CsvColumn> rows;
  private final boolean prices;
  private final boolean live;

  /** If {@code live}, each plan is written as it comes. */
  public PlanCsv(CsvWriter csv, boolean prices, boolean live) {
    this.rows = new HeldRows<>(csv, CsvColumn.values(), CsvColumn.fixed());
    this.prices = prices;
    this.live = live;
  }

  @Override
  public void write(Report report) {
    if (report.hasPlan()) {
      addPlan(report);
      addDepots(report);
      addChoices(report);
      addPrices(report);
      addAnalysis(report);
    }
    for (String warning : report.solution().warnings()) {
      new CsvRow(report, "warning").set(CsvColumn.MESSAGE, warning).add();
    }
    addResult(report);
    if (live || rows.characters() > MOST_HELD_CHARACTERS) {
      rows.release();
    }
  }

  @Override
  public void finish() {
    rows.release();
  }

  private void addPlan(Report report) {
    for (Plan.Shipment s : report.plan().shipments()) {
      new CsvRow(report, "shipment")
          .lane(s.origin(), s.destination(), s.carrier())
          .set(CsvColumn.PRODUCT, s.product())
          .set(CsvColumn.QUANTITY, s.quantity())
          .set(CsvColumn.UNIT_COST, s.unitCost())
          .set(CsvColumn.COST, Report.amount(s))
          .add();
    }
    for (var s : report.plan().shortages()) {
      new CsvRow(report, "shortage")
          .set(CsvColumn.DESTINATION, s.destination())
          .set(CsvColumn.PRODUCT, s.product())
          .set(CsvColumn.QUANTITY, s.quantity())
          .add();
    }
    for (var s : report.plan().surpluses()) {
      new CsvRow(report, "surplus")
          .set(CsvColumn.ORIGIN, s.origin())
          .set(CsvColumn.QUANTITY, s.quantity())
          .add();
    }
  }

  private void addDepots(Report report) {
    List<Place.Use> uses = Traffic.depotsOf(report);
    for (int i = 0; i < uses.size(); i++) {
      Plan.DepotUse depot = report.solution().depots().get(i);
      CsvRow row =
          new CsvRow(report, "depot")
              .set(CsvColumn.DEPOT, depot.name())
              .set(CsvColumn.HANDLED, depot.handled())
              .set(CsvColumn.THROUGHPUT, uses.get(i).place().limit());
      if (prices && report.solution().prices() != null) {
        row.set(CsvColumn.INBOUND_PRICE, depot.inboundPrice())
            .set(CsvColumn.OUTBOUND_PRICE, depot.outboundPrice());
      }
      row.add();
    }
  }

  private void addChoices(Report report) {
    Set<String> depots =
        report.plan().depots().stream().map(Plan.DepotUse::name).collect(Collectors.toSet());
    for (String site : report.plan().open()) {
      new CsvRow(report, "open")
          .set(depots.contains(site) ? CsvColumn.DEPOT : CsvColumn.ORIGIN, site)
          .add();
    }
    for (Plan.Trucks trucks : report.plan().trucks()) {
      new CsvRow(report, "trucks")
          .lane(trucks.origin(), trucks.destination(), trucks.carrier())
          .set(CsvColumn.TRUCKS, trucks.count())
          .add();
    }
  }

  private void addPrices(Report report) {
    Prices all = report.solution().prices();
    if (prices && all != null) {
      addPrices(report, CsvColumn.ORIGIN, report.outline().origins(), all.origins());
      addPrices(report, CsvColumn.DESTINATION, report.outline().destinations(), all.destinations());
    }
  }

  private void addPrices(Report report, CsvColumn side, List<Place> places, double[] values) {
    for (int i = 0; i < values.length; i++) {
      new CsvRow(report, "price")
          .set(side, Wording.nameAt(places, i))
          .set(CsvColumn.PRICE, values[i])
          .add();
    }
  }

  private void addAnalysis(Report report) {
    for (Replan.Change change : report.solution().changes()) {
      new CsvRow(report, "change")
          .lane(change.origin(), change.destination(), change.carrier())
          .set(CsvColumn.PRODUCT, change.product())
          .set(CsvColumn.BEFORE, change.before())
          .set(CsvColumn.AFTER, change.after())
          .add();
    }
    Replan replan = report.solution().replan();
    for (String fault : replan == null ? List.<String>of() : replan.previous().faults()) {
      new CsvRow(report, "previous_fault").set(CsvColumn.MESSAGE, fault).add();
    }
    for (Margin margin : report.solution().margins()) {
      CsvColumn place =
          switch (margin.kind()) {
            case SUPPLY, CAPACITY -> CsvColumn.ORIGIN;
            case DEMAND -> CsvColumn.DESTINATION;
            case THROUGHPUT -> CsvColumn.DEPOT;
          };
      new CsvRow(report, "margin")
          .lane(null, margin.to(), margin.carrier())
          .set(place, margin.name())
          .set(CsvColumn.MARGIN_OF, Wording.name(margin.kind()))
          .set(CsvColumn.TOTAL_PER_UNIT, margin.totalPerUnit())
          .set(CsvColumn.UNMET_PER_UNIT, margin.unmetPerUnit())
          .set(CsvColumn.UP_TO, margin.upTo())
          .add();
    }
    for (Range range : report.solution().ranges()) {
      new CsvRow(report, "range")
          .lane(range.origin(), range.destination(), range.carrier())
          .set(CsvColumn.LOWEST, range.lowest())
          .set(CsvColumn.HIGHEST, range.highest())
          .add();
    }
  }

  private void addResult(Report report) {
    Replan replan = report.solution().replan();
    CsvRow row =
        new CsvRow(report, "result")
            .set(CsvColumn.TOTAL_COST, report.hasPlan() ? report.plan().total() : null)
            .set(CsvColumn.MESSAGE, report.solution().message())
            .set(CsvColumn.MOVED, report.solution().moved())
            .set(CsvColumn.BOUND, report.solution().bound())
            .set(CsvColumn.PREVIOUS_TOTAL, replan == null ? null : replan.previous().total());
    Plan.Breakdown parts = report.solution().breakdown();
    if (parts != null) {
      row.set(CsvColumn.SUPPLY_COST, parts.supply() == 0 ? null : parts.supply())
          .set(CsvColumn.HANDLING_COST, parts.handling() == 0 ? null : parts.handling())
          .set(CsvColumn.FIXED_COST, parts.fixed() == 0 ? null : parts.fixed())
          .set(CsvColumn.TRUCK_COST, parts.trucks() == 0 ? null : parts.trucks());
    }
    row.add();
  }

  /** A row in the making. */
  private final class CsvRow {
    private final Map<CsvColumn, @Nullable Object> cells = new EnumMap<>(CsvColumn.class);

    CsvRow(Report report, String kind) {
      cells.put(CsvColumn.PROBLEM, report.id());
      cells.put(CsvColumn.STATUS, report.status());
      cells.put(CsvColumn.KIND, kind);
    }

    CsvRow set(CsvColumn column, @Nullable Object cell) {
      cells.put(column, cell);
      return this;
    }

    CsvRow lane(@Nullable String from, @Nullable String to, @Nullable String carrier) {
      return set(CsvColumn.ORIGIN, from)
          .set(CsvColumn.DESTINATION, to)
          .set(CsvColumn.CARRIER, carrier);
    }

    void add() {
      rows.add(cells);
    }
  }
}
