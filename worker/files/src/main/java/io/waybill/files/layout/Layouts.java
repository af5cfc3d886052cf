package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Sheet;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import java.util.List;

/** Picks the layout of a file's or a folder's sheets, and reads the problem that they hold. */
public final class Layouts {
  private Layouts() {}

  /** Reads the one problem, or throws {@link InvalidProblemException} with the place at fault. */
  public static Reading read(String path, List<Sheet> sheets, Hints hints) {
    Workspace work = Workspace.of(path, sheets, hints);
    String layout = fill(work);
    Problem problem = Evaluation.of(work.network(), hints);
    Audit audit = new Audit(problem);
    audit.check(work.network(), work.remarks());
    return new Reading(problem, layout + ": " + audit.summary(), work.remarks().warnings(sheets));
  }

  /** Fills the network, and returns the layout's name. */
  private static String fill(Workspace work) {
    Tableau tableau = work.survey().tableau().orElse(null);
    ListLayout lists = new ListLayout(work);
    boolean lanes = work.survey().lanes().isPresent();
    if (tableau == null) {
      return lanes || lists.hasBothSides()
          ? lists.read()
          : new TableauLayout(work, new LastResort(work).tableau()).read();
    }
    if (!lanes || !lists.hasBothSides()) {
      return new TableauLayout(work, tableau).read();
    }
    if (tableau.looksLikePlan()) {
      return lists.read();
    }
    Cell first = tableau.matrix().firstCell();
    throw first.error(
        "both this tableau and a list of lanes are here; choose by --sheet or --range");
  }
}
