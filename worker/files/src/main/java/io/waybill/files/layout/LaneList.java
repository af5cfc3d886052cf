package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.layout.Network.LaneCells;
import io.waybill.files.layout.Nodes.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a list of lanes, and the supplies and demands that it may repeat. */
final class LaneList {
  private final Listing list;
  private final Map<Role, Cell> headings = new EnumMap<>(Role.class);

  /** "Capacity" is the origin's if the list must state supplies and has no other column to. */
  LaneList(Listing list, boolean originsKnown) {
    this.list = list;
    Columns columns = list.columns();
    headings.put(Role.ORIGIN, columns.ends().get(0));
    headings.put(Role.DESTINATION, columns.ends().get(1));
    take(Role.COST, Role.PROFIT, Role.DISTANCE);
    take(Role.DEMAND);
    take(Role.MINIMUM);
    take(Role.SURPLUS_COST);
    take(Role.SHORTAGE_COST);
    if (originsKnown || columns.has(Role.SUPPLY)) {
      take(Role.SUPPLY);
      take(Role.MAXIMUM, Role.CAPACITY);
    } else {
      take(Role.SUPPLY, Role.CAPACITY);
      take(Role.MAXIMUM);
    }
  }

  boolean states(Side side) {
    return headings.containsKey(side.quantityRole);
  }

  void addTo(Network network, Remarks remarks) {
    for (Row row : list.rows()) {
      Cell cost = cell(row, Role.COST);
      boolean costless = cost != null && cost.isEmpty();
      if (costless && name(row, Side.DESTINATIONS).isEmpty()) {
        node(network, row, Side.ORIGINS);
      } else if (costless && name(row, Side.ORIGINS).isEmpty()) {
        node(network, row, Side.DESTINATIONS);
      } else {
        network.add(
            new LaneCells(
                node(network, row, Side.ORIGINS),
                node(network, row, Side.DESTINATIONS),
                name(row, Side.ORIGINS),
                cost,
                cell(row, Role.MINIMUM),
                cell(row, Role.MAXIMUM)));
      }
    }
    list.checkRest(headings.values(), remarks);
  }

  /** A node's figures may stand in all of its rows or in any one. */
  private Node node(Network network, Row row, Side side) {
    Node node = network.nodes(side).named(name(row, side));
    addIfFilled(cell(row, side.quantityRole), node.quantities());
    addIfFilled(cell(row, side.penaltyRole), node.penalties());
    return node;
  }

  private static void addIfFilled(@Nullable Cell cell, List<Cell> cells) {
    if (cell != null && cell.kind() != Cell.Kind.BLANK) {
      cells.add(cell);
    }
  }

  private Cell name(Row row, Side side) {
    return Objects.requireNonNull(cell(row, side.nameRole));
  }

  private @Nullable Cell cell(Row row, Role role) {
    Cell heading = headings.get(role);
    return heading == null ? null : row.at(heading.column());
  }

  /** Finds the column of the first role, for which those of the others may stand in. */
  private void take(Role... roles) {
    list.columns().only(roles).ifPresent(heading -> headings.put(roles[0], heading));
  }
}
