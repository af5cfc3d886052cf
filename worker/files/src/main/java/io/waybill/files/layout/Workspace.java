package io.waybill.files.layout;

import io.waybill.files.cells.Sheet;
import io.waybill.files.text.Text;
import java.util.List;

/** What the layouts work on while one file or folder is read, and the steps that they share. */
record Workspace(
    String path,
    List<Sheet> sheets,
    Hints hints,
    Vocabulary vocabulary,
    Survey survey,
    Network network,
    Remarks remarks) {

  static Workspace of(String path, List<Sheet> sheets, Hints hints) {
    Vocabulary vocabulary = new Vocabulary(hints.headings());
    Survey survey = new Survey(path, sheets, vocabulary);
    return new Workspace(
        path, sheets, hints, vocabulary, survey, new Network(hints.limits()), new Remarks());
  }

  void addCosts(Matrix costs) {
    costs.addCostsTo(network, remarks);
    if (!hints.maximize() && costs.isCaptioned(Role.PROFIT) && !costs.isCaptioned(Role.COST)) {
      remarks.warn(costs.firstCell(), "read as costs; if these are profits, pass --maximize");
    }
  }

  /** Adds the minimums and capacities that a list gives to lanes of the matrix. */
  void addBounds() {
    survey.bounds().ifPresent(list -> new LaneList(list, true).addTo(network, remarks));
  }

  String describe(Matrix matrix) {
    String sheet = " of " + Text.quoted(matrix.sheet().source().title());
    return matrix.describe() + (sheets.size() > 1 ? sheet : "");
  }
}
