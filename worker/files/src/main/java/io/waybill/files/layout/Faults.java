package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.solver.model.InvalidProblemException;
import java.util.Locale;

/** The rejections that tableaux and lists have in common. */
final class Faults {
  private Faults() {}

  static InvalidProblemException overflow(Cell cell) {
    return cell.error(
        cell.quoted()
            + " has no heading; if the row has a separator too many, as in 1,200, put that"
            + " number in quotes, or else leave the column out by --range");
  }

  static InvalidProblemException rivals(Cell first, Cell second, Role role) {
    return second.error(
        "both %s and %s could be the %s; drop one, as by --heading %s"
            .formatted(
                first.quoted(),
                second.quoted(),
                role.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                '"' + second.text() + "=ignore\""));
  }
}
