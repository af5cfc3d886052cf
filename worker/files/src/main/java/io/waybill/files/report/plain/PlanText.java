package io.waybill.files.report.plain;

import static io.waybill.files.report.ReportTable.Content.NUMBER;
import static io.waybill.files.report.ReportTable.Content.SHARE;
import static io.waybill.files.report.ReportTable.Content.TEXT;
import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import io.waybill.files.report.Baseline;
import io.waybill.files.report.Decisions;
import io.waybill.files.report.Finding;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Place;
import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTables;
import io.waybill.files.report.Shortfalls;
import io.waybill.files.report.Traffic;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Plan.DepotUse;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Status;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Plans for people. A first plan is printed whole. A re-plan is printed as its changes, and its
 * long lists are cut, the largest first.
 */
public final class PlanText implements PlanWriter {
  static final int MOST_ROWS = 20;
  private static final int MOST_FAULTS = 6;

  /** How much is printed. */
  public enum Detail {
    /** The status, the warnings and the total, for a plan that goes to a file. */
    VERDICT,
    PLAN,
    PLAN_AND_PRICES
  }

  private final PrintWriter out;
  private final Detail detail;
  private boolean started;

  /** Prints to {@code out}. */
  public PlanText(PrintWriter out, Detail detail) {
    this.out = out;
    this.detail = detail;
  }

  @Override
  public void write(Report report) {
    if (started) {
      line("");
    }
    started = true;
    line((report.id().isEmpty() ? "(no id)" : report.id()) + ": " + report.status());
    if (report.solution().message() != null) {
      indented(report.solution().message());
    }
    report.solution().warnings().forEach(warning -> indented("Warning: " + warning));
    if (!report.hasPlan()) {
      return;
    }
    if (detail != Detail.VERDICT) {
      Traffic traffic = Traffic.of(report);
      writePlan(report, traffic);
      writeShortage(report, traffic);
      writePrices(report);
      Finding.explaining(report).forEach(this::writeFinding);
      line("");
    }
    Verdicts.whatIf(report).ifPresent(this::indented);
    Verdicts.moved(report).ifPresent(this::indented);
    if (report.whatIf() == null) {
      Baseline.of(report).ifPresent(previous -> writePrevious(previous, report));
    }
    Decisions.of(report).ifPresent(this::indented);
    writeTotal(report);
    Verdicts.effort(report).ifPresent(this::indented);
  }

  private void writePlan(Report report, Traffic traffic) {
    boolean whole = report.solution().moved() == null;
    int most = whole ? Integer.MAX_VALUE : MOST_ROWS;
    TextTable.print(
        whole ? ReportTables.shipments(report) : ReportTables.changes(traffic), most, out);
    TextTable.print(
        ReportTables.trucks(ranked(traffic.hauls(), most, haul -> haul.trucks().count())),
        most,
        out);
    print(
        ReportTable.of(
                "", ranked(traffic.depots(), most, d -> Objects.requireNonNullElse(d.share(), 0.0)))
            .with("Depot", TEXT, use -> use.place().name())
            .with("Handled", NUMBER, Place.Use::amount)
            .with("Limit", NUMBER, use -> use.place().limit())
            .with("Used", SHARE, Place.Use::share),
        most);
    print(
        ReportTable.of("", ranked(report.plan().shortages(), most, Plan.Shortage::quantity))
            .with("Shortage at", TEXT, Plan.Shortage::destination)
            .with("Product", TEXT, Plan.Shortage::product)
            .with("Quantity", NUMBER, it -> rest(it.quantity())),
        most);
    print(
        ReportTable.of("", ranked(report.plan().surpluses(), most, Plan.Surplus::quantity))
            .with("Surplus at", TEXT, Plan.Surplus::origin)
            .with("Quantity", NUMBER, it -> rest(it.quantity())),
        most);
  }

  private void writeShortage(Report report, Traffic traffic) {
    Bottleneck bottleneck = report.solution().bottleneck();
    if (bottleneck == null) {
      if (report.solution().status() == Status.SHORT) {
        Shortfalls.spread(traffic)
            .ifPresent(spread -> out.print("\n  " + Text.printable(spread) + '\n'));
      }
      return;
    }
    Outline outline = report.outline();
    List<String> origins = bottleneck.origins();
    List<String> depots = Shortfalls.fullDepots(report);
    line("");
    indented(
        "Bottleneck: %s needed, at most %s can arrive"
            .formatted(grouped(bottleneck.demand()), grouped(bottleneck.reachable())));
    indented(
        "  at    "
            + Wording.names(bottleneck.destinations(), outline.destinations(), "destination"));
    indented(
        "  from  "
            + (origins.isEmpty()
                ? "nowhere"
                : Wording.names(origins, outline.origins(), "origin")));
    if (!depots.isEmpty()) {
      indented("  full  " + Wording.names(depots));
    }
    Shortfalls.spread(traffic).ifPresent(this::indented);
  }

  private void writePrices(Report report) {
    Prices prices = report.solution().prices();
    if (detail != Detail.PLAN_AND_PRICES || prices == null) {
      return;
    }
    writePrices("Origin", report.outline().origins(), prices.origins());
    print(
        ReportTable.of("", report.solution().depots())
            .with("Depot", TEXT, DepotUse::name)
            .with("Inbound price", NUMBER, DepotUse::inboundPrice)
            .with("Outbound price", NUMBER, DepotUse::outboundPrice),
        Integer.MAX_VALUE);
    writePrices("Destination", report.outline().destinations(), prices.destinations());
    line("");
    indented(Wording.price("Price", "of supply or demand there"));
  }

  private void writePrices(String side, List<Place> places, double[] prices) {
    print(
        ReportTable.of("", Arrays.stream(prices).boxed().toList())
            .withRows(side, TEXT, row -> Wording.nameAt(places, row))
            .with("Price", NUMBER, price -> price),
        Integer.MAX_VALUE);
  }

  private void writeFinding(Finding finding) {
    line("");
    indented(finding.title());
    finding.lines().forEach(sentence -> indented("  " + sentence));
    if (finding.more() > 0) {
      indented("  " + finding.rest());
    }
  }

  private void writePrevious(Baseline previous, Report report) {
    List<String> faults = previous.faults();
    indented(previous.sentence(report) + (faults.isEmpty() ? "" : ". Its faults:"));
    faults.stream().limit(MOST_FAULTS).forEach(fault -> indented("  " + fault));
    if (faults.size() > MOST_FAULTS) {
      indented("  and more, which CSV and JSON list");
    }
  }

  private void writeTotal(Report report) {
    String text = Wording.total(report.outline()) + " " + Wording.amount(report.plan().total());
    Map<String, BigDecimal> parts = Verdicts.parts(report);
    if (parts.size() > 1) {
      text +=
          parts.entrySet().stream()
              .map(part -> part.getKey() + " " + Wording.amount(part.getValue()))
              .collect(joining(", ", " (", ")"));
    }
    indented(text + Decisions.bound(report).map(bound -> "; the optimum is " + bound).orElse(""));
  }

  private static Object rest(double quantity) {
    return Place.isStandIn(quantity) ? "unlimited" : quantity;
  }

  /** A list that is printed whole keeps the order of the input. */
  private static <T> List<T> ranked(List<T> items, int most, ToDoubleFunction<T> size) {
    return items.size() <= most
        ? items
        : items.stream().sorted(comparingDouble(size).reversed()).toList();
  }

  private void print(ReportTable.Of<?> columns, int most) {
    TextTable.print(columns.table(), most, out);
  }

  private void indented(String text) {
    line("  " + text);
  }

  private void line(String text) {
    out.print(Text.printable(text) + '\n');
  }
}
