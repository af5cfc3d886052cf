package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Looks for a tableau without labels, once no headings have given a layout away. */
final class LastResort {
  private final Workspace work;

  LastResort(Workspace work) {
    this.work = work;
  }

  /** Returns the one bare tableau of the sheets, or says what keeps them from being read. */
  Tableau tableau() {
    work.sheets().forEach(sheet -> sheet.rows().forEach(this::refuseHalfKnownList));
    List<Tableau> found = new ArrayList<>();
    List<InvalidProblemException> faults = new ArrayList<>();
    for (Sheet sheet : work.sheets()) {
      try {
        tableauIn(sheet).ifPresent(found::add);
      } catch (InvalidProblemException e) {
        faults.add(e);
      }
    }
    Tableau tableau =
        work.survey()
            .one(found, t -> t.matrix().sheet(), "a tableau")
            .orElseThrow(() -> faults.isEmpty() ? nothingFound() : faults.get(0));
    for (Side side : Side.values()) {
      work.survey().nodes(side).ifPresent(list -> refuseLoneList(list, side, tableau));
    }
    return tableau;
  }

  private Optional<Tableau> tableauIn(Sheet sheet) {
    return NumberBlock.firstIn(sheet, work.vocabulary())
        .map(block -> new BareTableau(block, work.vocabulary(), work.hints().supplyAt()).read());
  }

  /** The numbers of a list whose headings are only partly known must not pass for a tableau. */
  private void refuseHalfKnownList(Row row) {
    Optional<String> missing =
        row.hasNumbers() ? Optional.empty() : new Columns(row, work.vocabulary()).missingForLanes();
    if (missing.isPresent()) {
      Cell first = row.cells().get(0);
      throw first.error(
          "this list of lanes has no %1$s column; name it by --heading NAME=%1$s"
              .formatted(missing.get()));
    }
  }

  /** Beside a list of one side, a block of numbers is the third table and not a tableau. */
  private static void refuseLoneList(Listing list, Side side, Tableau tableau) {
    if (!list.sheet().source().equals(tableau.matrix().sheet().source())) {
      Cell first = list.firstHeading();
      throw first.error(
          "found these %ss, but no list of %ss with their %s"
              .formatted(side.noun, side.other().noun, side.other().quantity));
    }
  }

  private InvalidProblemException nothingFound() {
    return new InvalidProblemException(
        work.path()
            + ": holds no tableau, list of lanes, or lists of origins, destinations and lanes"
            + " (tables in several files go in one folder; --separator names an unusual one)");
  }
}
