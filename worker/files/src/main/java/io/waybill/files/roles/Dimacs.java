package io.waybill.files.roles;

import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.OTHER;

import io.waybill.files.blocks.Block;
import io.waybill.files.blocks.Blocks;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The series of a DIMACS minimum-cost flow file, whose lines say themselves what they are. */
final class Dimacs {
  private final Row problem;
  private final Block block;
  private final List<Row> nodes = new ArrayList<>();
  private final List<Row> arcs = new ArrayList<>();

  private Dimacs(Sheet sheet) {
    this.problem = sheet.rows().get(0);
    this.block = Blocks.whole(sheet);
    for (Row row : sheet.rows().subList(1, sheet.rows().size())) {
      boolean node = row.at(1).key().equals("N") && row.cells().size() == 3;
      if (!node && !(row.at(1).key().equals("A") && row.cells().size() == 6)) {
        throw row.at(1)
            .error("this line is neither \"n node flow\" nor \"a from to minimum capacity cost\"");
      }
      (node ? nodes : arcs).add(row);
    }
  }

  static List<Series> series(Sheet sheet) {
    Cell kind = sheet.rows().get(0).at(2);
    if (!kind.key().equals("MIN")) {
      throw kind.error("this is a DIMACS " + kind.quoted() + " file; only min files are read");
    }
    return new Dimacs(sheet).series();
  }

  private List<Series> series() {
    if (!problem.at(4).text().equals(Integer.toString(arcs.size()))) {
      throw problem
          .at(4)
          .error(
              "%s arcs are announced, but the file has %d"
                  .formatted(problem.at(4).quoted(), arcs.size()));
    }
    for (Row node : nodes) {
      if (!node.at(3).isNumber()) {
        throw node.at(3).error("the flow is " + node.at(3).quoted() + ", which is not a number");
      }
    }
    Keys lanes =
        new Keys(Keys.Shape.LANES, block, column(arcs, 2), column(arcs, 3), carriers(), OTHER);
    List<Cell> names = new ArrayList<>(column(nodes, 2));
    List<Cell> flows = new ArrayList<>(column(nodes, 3));
    Set<String> listed = new HashSet<>(Keys.setOf(names));
    Stream.concat(lanes.from().stream(), lanes.to().stream())
        .filter(name -> listed.add(name.key()))
        .forEach(
            name -> {
              names.add(name);
              flows.add(name.holding("0"));
            });
    Series balances = Series.of(BALANCE, heading("flow"), Keys.places(block, names, OTHER), flows);
    List<Series> all = new ArrayList<>(QuantityRoles.bySign(balances, 1));
    all.add(Series.of(COST, heading("cost"), lanes, column(arcs, 6)));
    all.add(Series.of(MINIMUM, heading("minimum"), lanes, column(arcs, 4)));
    all.add(Series.of(MAXIMUM, heading("capacity"), lanes, column(arcs, 5)));
    return all.stream().map(series -> series.with(Trait.GIVEN, true)).toList();
  }

  /** A second arc between two nodes needs a carrier to stand beside the first. */
  private List<Cell> carriers() {
    Set<String> pairs = new HashSet<>();
    BitSet parallel = new BitSet();
    for (int i = 0; i < arcs.size(); i++) {
      parallel.set(i, !pairs.add(arcs.get(i).at(2).text() + " " + arcs.get(i).at(3).text()));
    }
    return Views.of(
        arcs.size(),
        i -> arcs.get(i).at(1).holding(parallel.get(i) ? "line " + arcs.get(i).number() : ""));
  }

  private Cell heading(String text) {
    return problem.at(1).holding(text);
  }

  private static List<Cell> column(List<Row> rows, int column) {
    return Views.map(rows, row -> row.at(column));
  }
}
