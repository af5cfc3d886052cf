package io.waybill.cli.input;

import io.waybill.cli.CommandFailure;
import io.waybill.files.cells.FileOptions;
import io.waybill.files.cells.SavedFile;
import io.waybill.files.previous.PreviousPlans;
import io.waybill.files.previous.SavedPlan;
import io.waybill.service.codec.JsonProblems;
import io.waybill.service.codec.JsonResults;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Load;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The file of {@code --previous}: results as JSON, CSV or a workbook. */
interface PreviousFile {
  /**
   * Returns the file's only plan or, of several, the last with the problem's id.
   *
   * @throws InvalidProblemException if there is no such plan
   */
  List<Load> planFor(ProblemEvent event);

  static PreviousFile read(Path path) {
    try {
      SavedFile file = SavedFile.open(path, FileOptions.DEFAULT);
      if (JsonProblems.looksLikeJson(file.text())) {
        return event -> JsonResults.previousPlan(path.toString(), file.text(), event.id());
      }
      List<SavedPlan> plans = PreviousPlans.read(path.toString(), file);
      return event -> loads(plans, path, event);
    } catch (NoSuchFileException e) {
      throw new CommandFailure("--previous " + path + ": no such file", e);
    } catch (IOException e) {
      throw new CommandFailure(
          "--previous " + path + ": cannot be read (" + e.getMessage() + ")", e);
    } catch (InvalidProblemException e) {
      throw new CommandFailure("--previous " + e.getMessage(), e);
    }
  }

  private static List<Load> loads(List<SavedPlan> plans, Path path, ProblemEvent event) {
    try {
      return PreviousPlans.choose(plans, event.id()).loadsFor(event.problem());
    } catch (InvalidProblemException e) {
      throw new InvalidProblemException(path + ": " + e.getMessage());
    }
  }
}
