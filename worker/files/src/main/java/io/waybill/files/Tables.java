package io.waybill.files;

import io.waybill.files.cells.Sheet;
import io.waybill.files.problem.Composed;
import io.waybill.files.problem.Composition;
import io.waybill.files.roles.Cast;
import io.waybill.files.roles.Casting;
import io.waybill.files.roles.Hints;
import io.waybill.solver.model.InvalidProblemException;
import java.util.List;
import java.util.stream.Stream;

/** Reads the one problem that the sheets of a file or a folder hold. */
public final class Tables {
  private Tables() {}

  /**
   * Returns the problem, or throws {@link InvalidProblemException} with the place at fault.
   *
   * @param path the file or folder, as messages name it
   */
  public static Reading read(String path, List<Sheet> sheets, Hints hints) {
    Cast cast = Casting.of(path, sheets, hints);
    Composed composed = new Composition(cast, hints).compose();
    return new Reading(
        composed.problem(),
        composed.summary(),
        Stream.concat(cast.account().stream(), composed.account().stream()).toList(),
        Stream.concat(cast.warnings().stream(), composed.warnings().stream()).toList());
  }
}
