package io.waybill.files;

import io.waybill.files.cells.Sheet;
import io.waybill.files.problem.Account;
import io.waybill.files.problem.Composition;
import io.waybill.files.problem.Hints;
import io.waybill.files.problem.Settings;
import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Labels;
import io.waybill.files.tables.TableReader;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import java.util.List;

/** Reads the one problem that the sheets of a file or a folder hold. */
public final class Tables {
  private Tables() {}

  /**
   * Returns the problem, or throws {@link InvalidProblemException} with all that is unclear.
   *
   * @param path the file or folder, as messages name it
   */
  public static Reading read(String path, List<Sheet> sheets, Hints hints) {
    Labels labels = new Labels(sheets, hints.headings());
    Doubts doubts = new Doubts(labels);
    Contents contents =
        new TableReader(labels, doubts).read(path, hints.supplyAt(), hints.limits());
    Composition composition = new Composition(contents, hints, doubts);
    Problem problem = composition.problem();
    Account account = new Account(problem, contents);
    Settings settings = composition.settings;
    return new Reading(
        problem,
        settings.method(),
        settings.timeLimitMs(),
        account.summary(),
        account.lines(sheets),
        account.warnings(),
        composition.roads());
  }
}
