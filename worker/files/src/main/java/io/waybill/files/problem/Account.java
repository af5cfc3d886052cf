package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.CellRange;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.Sheet;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Contents;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what was read from where, so that a person can check it against what they know. */
public final class Account {
  private static final int MOST_LINES = 40;

  private final Problem problem;
  private final Contents contents;
  private final double supply;
  private final double demand;

  public Account(Problem problem, Contents contents) {
    this.problem = problem;
    this.contents = contents;
    supply = problem.origins().stream().mapToDouble(Origin::supply).sum();
    demand = problem.destinations().stream().mapToDouble(Destination::demand).sum();
  }

  /** Returns the figures of a problem that a planner knows by heart. */
  public String summary() {
    int origins = problem.origins().size();
    int destinations = problem.destinations().size();
    long lanes =
        Stream.of(problem.costs())
            .flatMapToDouble(DoubleStream::of)
            .filter(cost -> !Problem.isNoCost(cost))
            .count();
    lanes +=
        IntStream.range(0, problem.lanes().size())
            .filter(lane -> problem.costs().length == 0 || problem.lanes().carrier(lane) != null)
            .count();
    List<String> parts = new ArrayList<>();
    parts.add(Text.count(origins, "origin") + " with supply " + Figures.grouped(supply));
    parts.add(Text.count(problem.depots().size(), "depot"));
    parts.add(Text.count(destinations, "destination") + " with demand " + Figures.grouped(demand));
    parts.add(Text.count(problem.products().size(), "product"));
    parts.removeIf(part -> part.startsWith("0"));
    parts.add(
        problem.tariffs().isEmpty() ? Text.count(lanes, "lane") : "costs from their coordinates");
    if (problem.tariffs().isEmpty()
        && problem.depots().isEmpty()
        && !problem.lanes().hasCarriers()) {
      parts.add(Figures.grouped((long) origins * destinations - lanes) + " missing");
    }
    return String.join(", ", parts);
  }

  /** Returns a line for each column and matrix, with where it is and what became of it. */
  public List<String> lines(List<Sheet> sheets) {
    Set<String> lines = new LinkedHashSet<>();
    sheets.forEach(sheet -> lines.addAll(sheet.remarks()));
    Stream.concat(contents.used().stream(), contents.passedOver.stream())
        .filter(column -> !column.isEmpty())
        .forEach(column -> lines.add(use(column) + ": " + place(column, sheets.size() > 1)));
    Stream<String> rest = Stream.of("And " + (lines.size() - MOST_LINES) + " more");
    return Stream.concat(
            lines.stream().limit(MOST_LINES), rest.filter(line -> lines.size() > MOST_LINES))
        .toList();
  }

  /** Returns a remark on each total that is neither the supplies' nor the demands'. */
  public List<String> warnings() {
    String truth =
        ", but the supply adds up to "
            + Figures.grouped(supply)
            + " and the demand to "
            + Figures.grouped(demand);
    return contents.totals.stream()
        .filter(total -> total.isNumber() && !holds(total, supply) && !holds(total, demand))
        .map(total -> total.remark("the total is " + total + truth))
        .toList();
  }

  private static boolean holds(Cell total, double sum) {
    return Stream.of(DecimalMark.values())
        .anyMatch(mark -> Math.abs(total.value(mark) - sum) <= 1e-9 * sum);
  }

  private static String use(Column column) {
    String role = column.role.toString();
    if (column.role.hasNoBearing()) {
      String why =
          column.role == Role.PLAN
              ? "shipments"
              : column.role == Role.TOTAL ? "totals" : "having no bearing";
      return "Passed over as " + (column.heading.told() ? "told" : why);
    }
    return role.substring(0, 1).toUpperCase(Locale.ROOT) + role.substring(1);
  }

  private static String place(Column column, boolean severalSheets) {
    String title = column.head.source().title();
    return (column.head.isEmpty() || column.head.text().equals(title) ? "" : column + ", ")
        + CellRange.between(column.cells.get(0), column.cells.get(column.cells.size() - 1))
        + (severalSheets ? " of " + Text.quoted(title) : "");
  }
}
