package io.waybill.files.roles;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;

import io.waybill.files.blocks.Shapes;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Series.Trait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells shipments from costs and limits by their numbers. */
final class PlanSigns {
  private final Map<String, Cell> demands = new HashMap<>();

  PlanSigns(List<Series> all) {
    for (Series series : all) {
      boolean wanted = series.isOfPlaces(DEMAND) && !series.is(Trait.REPEATED);
      for (int i = 0; wanted && i < series.values().size(); i++) {
        demands.put(series.keys().from(i).key(), series.values().get(i));
      }
    }
  }

  /** A series may be a plan by its numbers, or by the signs round it, whatever its title. */
  Series doubted(Series series) {
    if (series.keys().shape() == Keys.Shape.LANES && series.role() == OTHER) {
      return isUnfilled(series) || carriesAllDemand(series) ? series.as(SHIPPED) : series;
    }
    if (series.keys().shape() != Keys.Shape.MATRIX
        || series.is(Trait.GIVEN)
        || !series.role().isAny(OTHER, COST, PROFIT, SHIPPED)) {
      return series;
    }
    boolean plan = isUnfilled(series) || meetsDemands(series) || carriesAllDemand(series);
    if (series.role().isAny(COST, PROFIT)) {
      return series.with(Trait.DOUBTFUL, plan);
    }
    if (plan || series.keys().block().isConstrained()) {
      return series.as(SHIPPED).with(Trait.DOUBTFUL, plan);
    }
    boolean vaguelyTitled = new Words(series.heading().text()).role().isAny(OTHER, QUANTITY);
    return vaguelyTitled && isDense(series) ? series.as(OTHER) : series;
  }

  /** A plan leaves lanes idle, unless it holds only a solver's starting value. */
  static boolean isDense(Series lanes) {
    Cell first = lanes.values().get(0);
    return lanes.values().stream()
            .allMatch(cell -> Sums.sign(cell) != 0 || cell.kind() == Cell.Kind.MARK)
        && lanes.values().stream().anyMatch(cell -> !cell.text().equals(first.text()));
  }

  /** Tells whether every cell is zero or blank, as a plan is before it is solved. */
  static boolean isUnfilled(Series series) {
    return series.values().stream().allMatch(cell -> Sums.sign(cell) == 0 && !Shapes.isName(cell));
  }

  /** The plan of any stage is mostly zeros, and carries as much as is demanded. */
  private boolean carriesAllDemand(Series matrix) {
    long zeros =
        matrix.values().stream()
            .filter(cell -> Sums.sign(cell) == 0 && cell.kind() != Cell.Kind.MARK)
            .count();
    return 3 * zeros >= matrix.values().size() && Sums.areEqual(matrix.values(), demands.values());
  }

  private boolean meetsDemands(Series matrix) {
    List<Cell> to = matrix.keys().to();
    int rows = matrix.keys().from().size();
    return IntStream.range(0, to.size())
        .allMatch(
            j -> {
              Cell demand = demands.get(to.get(j).key());
              return demand != null
                  && Sums.isSumOf(
                      demand, Views.of(rows, i -> matrix.values().get(i * to.size() + j)));
            });
  }
}
