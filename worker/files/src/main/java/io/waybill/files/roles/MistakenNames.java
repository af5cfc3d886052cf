package io.waybill.files.roles;

import io.waybill.files.blocks.Block;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Refuses a file in which figures spell out a list of its places. Names that are numbers look like
 * figures, so tables that have them can be cut wrongly in many ways; this is the trace that those
 * ways leave, whether the figures were then used, passed over or not read.
 */
final class MistakenNames {
  /** Each list takes a pass over all figures. */
  private static final int MOST_LISTS = 12;

  /** Costs and quantities are often small or round, and so match such names by chance. */
  private static final Pattern COMMON = Pattern.compile("[1-9]?\\d|\\d+0");

  private final Set<String> names;
  private final boolean common;

  private MistakenNames(Set<String> names) {
    this.names = names;
    this.common = names.stream().allMatch(COMMON.asMatchPredicate());
  }

  static void check(List<Grid> grids, List<Series> used, List<Series> all) {
    Set<Block> understood = new HashSet<>();
    all.stream()
        .filter(series -> Accounting.isUsed(series) || series.role().isPassedOver())
        .forEach(series -> understood.add(series.keys().block()));
    used.stream()
        .flatMap(series -> Stream.of(series.keys().from(), series.keys().to()))
        .map(MistakenNames::numbersAmong)
        .filter(names -> names.size() > 1)
        .distinct()
        .limit(MOST_LISTS)
        .map(MistakenNames::new)
        .forEach(list -> grids.forEach(g -> list.checkGrid(g, understood.contains(g.block()))));
  }

  private static Set<String> numbersAmong(List<Cell> names) {
    Set<String> numbers = new HashSet<>();
    names.stream().filter(Cell::isNumber).forEach(name -> numbers.add(name.key()));
    return numbers;
  }

  private void checkGrid(Grid grid, boolean understood) {
    boolean anywhere = !common || (!understood && grid.figureColumns().size() > 2);
    List<Row> rows = grid.rows();
    for (int column : grid.figureColumns()) {
      if (anywhere || couldNameRows(grid, column)) {
        checkLine(grid.column(column));
      }
    }
    for (int i = 0; i < rows.size() && grid.figureColumns().size() >= names.size(); i++) {
      if (anywhere || couldNameColumns(grid, i)) {
        checkLine(Views.map(grid.figureColumns(), rows.get(i)::at));
      }
    }
  }

  /** A table could begin at a column after an empty one, or at the first if it has no role. */
  private static boolean couldNameRows(Grid grid, int column) {
    List<Integer> columns = grid.block().columns();
    return column == columns.get(0)
        ? grid.role(column) == Role.OTHER || grid.role(column).isKey()
        : Collections.binarySearch(columns, column - 1) < 0;
  }

  /** A table could begin at a row that has no label, and nothing above it. */
  private static boolean couldNameColumns(Grid grid, int index) {
    List<Row> rows = grid.rows();
    boolean first =
        index == 0 ? !grid.isHeaded() : step(rows, index) > (index > 1 ? step(rows, index - 1) : 1);
    return first && index + 1 < rows.size() && grid.label(rows.get(index)).isEmpty();
  }

  private static int step(List<Row> rows, int index) {
    return rows.get(index).number() - rows.get(index - 1).number();
  }

  private void checkLine(List<Cell> line) {
    List<Cell> run = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Cell cell : line) {
      if (!names.contains(cell.key())) {
        if (!run.isEmpty()) {
          run.clear();
          seen = new HashSet<>();
        }
      } else if (seen.add(cell.key())) {
        run.add(cell);
      }
      if (run.size() == names.size()) {
        throw run.get(0)
            .error(
                ("%s stand among figures here, but are the names of places; give each table a"
                        + " sheet or a file of its own, or put a letter before each place's number")
                    .formatted(Text.some(Views.map(run, Cell::text))));
      }
    }
  }
}
