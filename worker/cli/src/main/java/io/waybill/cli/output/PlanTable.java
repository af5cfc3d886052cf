package io.waybill.cli.output;

import static io.waybill.cli.output.TextTable.Align.LEFT;
import static io.waybill.cli.output.TextTable.Align.POINT;
import static io.waybill.files.text.Figures.grouped;

import io.waybill.avro.Bottleneck;
import io.waybill.avro.Shipment;
import io.waybill.avro.TransportSolution;
import io.waybill.cli.options.MethodConverter;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Objective;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/** Plans for people: the verdict, the shipments, what is left over, and how it was reached. */
final class PlanTable implements SolutionPrinter.Layout {
  private final PrintWriter out;
  private final boolean prices;
  private boolean started;

  PlanTable(PrintWriter out, boolean prices) {
    this.out = out;
    this.prices = prices;
  }

  static BigDecimal costOf(Shipment shipment) {
    return Figures.decimal(shipment.getQuantity())
        .multiply(Figures.decimal(shipment.getUnitCost()));
  }

  @Override
  public void write(TransportSolution solution, ProblemOutline problem) {
    if (started) {
      line("");
    }
    started = true;
    String id = solution.getProblemId();
    line((id.isEmpty() ? "(no id)" : id) + ": " + solution.getStatus());
    if (solution.getMessage() != null) {
      line("  " + solution.getMessage());
    }
    solution.getWarnings().forEach(warning -> line("  Warning: " + warning));
    if (solution.getExactTotalCost() == null) {
      return;
    }

    String money = problem.objective() == Objective.MAXIMIZE ? "profit" : "cost";
    writeShipments(solution, money);
    writeLeftovers(solution);
    if (solution.getBottleneck() != null) {
      writeBottleneck(solution.getBottleneck());
    }
    if (prices) {
      writePrices("Origin", solution.getOriginPrices(), problem::origin);
      writePrices("Destination", solution.getDestinationPrices(), problem::destination);
    }
    line("");
    // A result alone does not say whether its total is a cost or a profit.
    writeTotal(solution, problem.objective() == null ? "Total" : "Total " + money);
    writeEffort(solution);
  }

  private void writeShipments(TransportSolution solution, String money) {
    TextTable table =
        new TextTable()
            .column("From", LEFT)
            .column("To", LEFT)
            .column("Quantity", POINT)
            .column("Unit " + money, POINT)
            .column("Amount", POINT);
    for (Shipment s : solution.getShipments()) {
      table.row(
          s.getOrigin(),
          s.getDestination(),
          grouped(s.getQuantity()),
          grouped(s.getUnitCost()),
          grouped(costOf(s)));
    }
    table.print(out);
  }

  private void writeLeftovers(TransportSolution solution) {
    TextTable shortages = new TextTable().column("Shortage at", LEFT).column("Quantity", POINT);
    solution
        .getShortages()
        .forEach(s -> shortages.row(s.getDestination(), grouped(s.getQuantity())));
    shortages.print(out);

    TextTable surpluses = new TextTable().column("Surplus at", LEFT).column("Quantity", POINT);
    solution.getSurpluses().forEach(s -> surpluses.row(s.getOrigin(), grouped(s.getQuantity())));
    surpluses.print(out);
  }

  private void writeBottleneck(Bottleneck bottleneck) {
    List<String> origins = bottleneck.getOrigins();
    line("");
    line(
        "  Bottleneck: %s needed, at most %s can arrive"
            .formatted(grouped(bottleneck.getDemand()), grouped(bottleneck.getReachable())));
    line("    at    " + String.join(", ", bottleneck.getDestinations()));
    line("    from  " + (origins.isEmpty() ? "nowhere" : String.join(", ", origins)));
  }

  private void writePrices(String side, List<Double> values, IntFunction<String> names) {
    TextTable table = new TextTable().column(side, LEFT).column("Price", POINT);
    for (int i = 0; i < values.size(); i++) {
      table.row(names.apply(i), grouped(values.get(i)));
    }
    table.print(out);
  }

  private void writeTotal(TransportSolution solution, String label) {
    BigDecimal total = new BigDecimal(solution.getExactTotalCost());
    BigDecimal lanes =
        solution.getShipments().stream()
            .map(PlanTable::costOf)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    StringBuilder line = new StringBuilder("  " + label + " " + grouped(total));
    boolean leftovers = !solution.getShortages().isEmpty() || !solution.getSurpluses().isEmpty();
    if (leftovers && total.compareTo(lanes) != 0) {
      line.append(" (shipments ").append(grouped(lanes));
      line.append(", shortages and surpluses ").append(grouped(total.subtract(lanes))).append(')');
    }
    if (solution.getBound() != null) {
      line.append("; the optimum is no better than ").append(grouped(solution.getBound()));
    }
    line(line.toString());
  }

  private void writeEffort(TransportSolution solution) {
    if (solution.getMethod() == null) {
      return;
    }
    String method = MethodConverter.nameOf(solution.getMethod());
    if (solution.getRequestedMethod() != null
        && solution.getRequestedMethod() != solution.getMethod()) {
      method += " (" + MethodConverter.nameOf(solution.getRequestedMethod()) + ")";
    }
    line(
        "  Method %s, %s: start %s, MODI %s, in all %s"
            .formatted(
                method,
                Text.count(solution.getIterations(), "iteration"),
                Figures.time(solution.getInitialNanos()),
                Figures.time(solution.getOptimizeNanos()),
                Figures.time(solution.getTotalNanos())));
  }

  private void line(String text) {
    out.print(Text.printable(text) + '\n');
  }
}
