package io.waybill.files.report;

import static io.waybill.files.report.ReportTable.Content.NUMBER;
import static io.waybill.files.report.ReportTable.Content.RECEIVER;
import static io.waybill.files.report.ReportTable.Content.SENDER;
import static io.waybill.files.report.ReportTable.Content.SHARE;
import static io.waybill.files.report.ReportTable.Content.TEXT;
import static java.util.Comparator.comparing;

import io.waybill.files.text.Figures;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Replan.Change;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The tables that have a row for each place. The page's drawings read them by their headings. */
record PlaceTables(Report report, Traffic traffic) {
  ReportTable sites() {
    Map<String, String> states = report.states();
    List<Place.Use> candidates =
        traffic.senders().stream()
            .filter(use -> use.place().fixedCost() != null)
            .sorted(comparing(use -> !"open".equals(states.get(name(use)))))
            .toList();
    return ReportTable.of("Sites", candidates)
        .with("Candidate", SENDER, PlaceTables::name)
        .with("Decision", TEXT, use -> states.get(name(use)))
        .with("Fixed cost", NUMBER, use -> use.place().fixedCost())
        .with("Limit", NUMBER, use -> use.place().limit())
        .with("Shipped", NUMBER, Place.Use::amount)
        .with("Used", SHARE, Place.Use::share)
        .table();
  }

  ReportTable origins() {
    return ReportTable.of("Origins", traffic.origins())
        .with("Origin", SENDER, PlaceTables::name)
        .with("Supply", NUMBER, use -> use.place().limit())
        .with("Shipped", NUMBER, Place.Use::amount)
        .with("Surplus", NUMBER, Place.Use::rest)
        .with("Used", SHARE, Place.Use::share)
        .with("Supply cost", NUMBER, PlaceTables::unitCost)
        .withRows("Price", NUMBER, prices(Prices::origins))
        .with("Before", NUMBER, before(Change::origin))
        .noted(priceNote("Price", "of supply there"))
        .table();
  }

  ReportTable depots() {
    List<Plan.DepotUse> depots = report.solution().depots();
    boolean priced = report.solution().prices() != null;
    return ReportTable.of("Depots", traffic.depots())
        .with("Depot", SENDER, PlaceTables::name)
        .with("Throughput", NUMBER, use -> use.place().limit())
        .with("Handled", NUMBER, Place.Use::amount)
        .with("Room", NUMBER, Place.Use::rest)
        .with("Used", SHARE, Place.Use::share)
        .with("Handling cost", NUMBER, PlaceTables::unitCost)
        .withRows("Inbound price", NUMBER, row -> priced ? depots.get(row).inboundPrice() : null)
        .withRows("Outbound price", NUMBER, row -> priced ? depots.get(row).outboundPrice() : null)
        .with("Before", NUMBER, before(Change::origin))
        .noted(priceNote("A depot's price", "needed at its way in, or at its way out"))
        .table();
  }

  ReportTable destinations() {
    return ReportTable.of("Destinations", traffic.destinations())
        .with("Destination", RECEIVER, PlaceTables::name)
        .with("Demand", NUMBER, Place.Use::limit)
        .with("Delivered", NUMBER, Place.Use::amount)
        .with("Shortage", NUMBER, Place.Use::rest)
        .with("Met", SHARE, Place.Use::share)
        .withRows("Price", NUMBER, prices(Prices::destinations))
        .with("Before", NUMBER, before(Change::destination))
        .noted(priceNote("Price", "of demand there"))
        .table();
  }

  private String priceNote(String price, String unit) {
    return report.solution().prices() == null ? "" : Wording.price(price, unit);
  }

  /** Returns a place's amount in the previous plan, if there is one. */
  private Function<Place.Use, @Nullable Object> before(Function<Change, String> end) {
    Map<String, BigDecimal> then = Traffic.sums(traffic.changes(), end, Change::before);
    Map<String, BigDecimal> now = Traffic.sums(traffic.changes(), end, Change::after);
    return use ->
        report.solution().replan() == null
            ? null
            : Figures.decimal(use.amount())
                .subtract(now.getOrDefault(name(use), BigDecimal.ZERO))
                .add(then.getOrDefault(name(use), BigDecimal.ZERO));
  }

  private IntFunction<@Nullable Object> prices(Function<Prices, double[]> side) {
    Prices prices = report.solution().prices();
    double[] values = prices == null ? new double[0] : side.apply(prices);
    return row -> row < values.length ? values[row] : null;
  }

  private static String name(Place.Use use) {
    return use.place().name();
  }

  private static @Nullable Double unitCost(Place.Use use) {
    return use.place().unitCost() == 0 ? null : use.place().unitCost();
  }
}
