package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The origins or the destinations of a table, found again by name in any letter case. */
final class Nodes {
  /** One place, with every cell that states its quantity or its penalty. */
  record Node(
      int index, String name, Cell firstCell, List<Cell> quantities, List<Cell> penalties) {}

  private final Side side;
  private final List<Node> all = new ArrayList<>();
  private final Map<String, Node> byName = new HashMap<>();
  private final Map<String, Node> byFoldedName = new HashMap<>();
  private boolean closed;

  Nodes(Side side) {
    this.side = side;
  }

  /** Adds the next node of a table that lists each once. Lanes can then name no others. */
  Node declare(Cell name) {
    closed = true;
    Node earlier = byName.get(name.text());
    if (earlier != null) {
      throw name.error(
          "the %s %s is already in %s"
              .formatted(side.noun, name.quoted(), earlier.firstCell().position()));
    }
    return add(name.text(), name);
  }

  /** Adds the next node of a tableau without names, as O1 or D1 and so on. */
  Node declareUnnamed(Cell quantity) {
    closed = true;
    return add((side == Side.ORIGINS ? "O" : "D") + (all.size() + 1), quantity);
  }

  /** Returns the node that a lane names, which is new if no table has listed the nodes. */
  Node named(Cell name) {
    Node node = find(name);
    if (node != null) {
      return node;
    }
    if (closed && !name.isEmpty()) {
      throw name.error(
          "%s is not among the %ss, which are %s"
              .formatted(name.quoted(), side.noun, Text.some(names())));
    }
    return add(name.text(), name);
  }

  @Nullable Node find(Cell name) {
    Node exact = byName.get(name.text());
    return exact != null ? exact : byFoldedName.get(fold(name.text()));
  }

  boolean has(Cell name) {
    return find(name) != null;
  }

  Side side() {
    return side;
  }

  List<Node> all() {
    return all;
  }

  Stream<Cell> cells() {
    return all.stream()
        .flatMap(n -> Stream.concat(n.quantities().stream(), n.penalties().stream()));
  }

  private List<String> names() {
    return all.stream().map(Node::name).toList();
  }

  private Node add(String name, Cell cell) {
    if (name.isEmpty()) {
      throw cell.error("the name of the " + side.noun + " is missing");
    }
    Node node = new Node(all.size(), name, cell, new ArrayList<>(), new ArrayList<>());
    all.add(node);
    byName.put(name, node);
    byFoldedName.putIfAbsent(fold(name), node);
    return node;
  }

  static String fold(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
