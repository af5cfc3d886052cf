package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Arcs;

/** Ships through the first open cell of the first open row. Costs play no part. */
final class NorthwestCorner {
  private NorthwestCorner() {}

  static void fill(Tableau tableau) {
    long[] need = tableau.flow.need;
    int firstOpen = 0;
    for (int sender = 0; sender < tableau.flow.stock.length; sender++) {
      while (firstOpen < need.length && need[firstOpen] == 0) {
        firstOpen++;
      }
      fillRow(tableau, sender, firstOpen);
    }
  }

  /** Goes through the row's cells and its listed arcs side by side. */
  private static void fillRow(Tableau tableau, int sender, int firstOpen) {
    Arcs arcs = tableau.network.arcs;
    long[] need = tableau.flow.need;
    int place = arcs.firstPlace(sender, firstOpen);
    int to = arcs.cells.leave(sender) ? firstOpen : need.length;
    while (tableau.flow.stock[sender] > 0 && !tableau.watch.stopsAfter(4)) {
      if (place < arcs.bySender.end(sender) && arcs.head(arcs.bySender.item(place)) < to) {
        tableau.ship(arcs.bySender.item(place++));
      } else if (to == need.length) {
        return;
      } else {
        if (need[to] > 0 && arcs.hasCell(sender, to)) {
          tableau.ship(Arcs.cell(sender, to));
        }
        to++;
      }
    }
  }
}
