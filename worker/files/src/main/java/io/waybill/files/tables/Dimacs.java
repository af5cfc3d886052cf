package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.Views;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a DIMACS minimum-cost flow file, whose lines say themselves what they are. */
final class Dimacs {
  private final Row problem;
  private final List<Row> nodes = new ArrayList<>();
  private final List<Row> arcs = new ArrayList<>();

  Dimacs(Sheet sheet) {
    problem = sheet.rows().get(0);
    if (!problem.at(2).key().equals("MIN")) {
      throw problem
          .at(2)
          .error("this is a DIMACS " + problem.at(2) + " file; only min files are read");
    }
    for (Row row : sheet.rows().subList(1, sheet.rows().size())) {
      boolean node = row.at(1).key().equals("N") && row.cells().size() == 3;
      if (!node && !(row.at(1).key().equals("A") && row.cells().size() == 6)) {
        throw row.at(1).error("this is neither \"n node flow\" nor \"a from to min max cost\"");
      }
      (node ? nodes : arcs).add(row);
    }
    Cell count = problem.at(4);
    if (!count.text().equals(Integer.toString(arcs.size()))) {
      throw count.error(count + " arcs are announced, but the file has " + arcs.size());
    }
  }

  void read(Contents contents) {
    Column from = column(Role.PLACE, Views.map(arcs, arc -> arc.at(2)));
    Column to = column(Role.PLACE, Views.map(arcs, arc -> arc.at(3)));
    List<Cell> carriers = carriers();
    for (Role role : List.of(Role.COST, Role.MINIMUM, Role.MAXIMUM)) {
      int field = role == Role.COST ? 6 : role == Role.MAXIMUM ? 5 : 4;
      Column values = column(role, Views.map(arcs, arc -> arc.at(field)));
      contents.lanes.add(new Series(values, from, to, Form.LIST, Kind.ANY, carriers, List.of()));
    }
    List<Cell> names = new ArrayList<>(Views.map(nodes, node -> node.at(2)));
    Set<String> listed = new HashSet<>(Views.map(names, Cell::key));
    Stream.concat(from.filled(), to.filled())
        .filter(name -> listed.add(name.key()))
        .forEach(names::add);
    for (Role role : List.of(Role.SUPPLY, Role.DEMAND)) {
      Column values = column(role, Views.of(names.size(), i -> quantity(names.get(i), i, role)));
      contents.places.add(
          Series.ofPlaces(values, column(Role.PLACE, names), Form.LIST, Kind.ANY, List.of()));
    }
  }

  /** A node's flow is a supply, or with a minus sign a demand. A node without a line has none. */
  private Cell quantity(Cell name, int node, Role role) {
    Cell flow = node < nodes.size() ? nodes.get(node).at(3) : name.holding("0");
    boolean isDemand = flow.text().startsWith("-");
    return flow.holding(
        isDemand == (role == Role.DEMAND) ? flow.text().substring(isDemand ? 1 : 0) : "0");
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

  private Column column(Role role, List<Cell> cells) {
    return new Column(problem.at(1).holding(""), Heading.told(role), cells);
  }
}
