package io.waybill.files.layout;

import io.waybill.files.cells.Source;
import java.util.List;
import java.util.Optional;

/** Reads a tableau, with the costs of another block where its own cells are shipments. */
final class TableauLayout {
  private static final Role[] MONEY = {Role.COST, Role.PROFIT};

  private final Workspace work;
  private final Tableau tableau;

  TableauLayout(Workspace work, Tableau tableau) {
    this.work = work;
    this.tableau = tableau;
  }

  /** Fills the network, and returns the layout's name. */
  String read() {
    tableau.addNodesTo(work.network(), work.remarks());
    Optional<Matrix> elsewhere = costsElsewhere();
    Matrix costs = elsewhere.orElse(tableau.matrix());
    work.addCosts(costs);
    if (elsewhere.isEmpty() && tableau.matrix().isUnfilled()) {
      work.remarks().warn(costs.firstCell(), "every cost is zero or blank; are these shipments?");
    }
    work.addBounds();
    return (tableau.matrix().rowSide() == Side.ORIGINS ? "a tableau" : "a transposed tableau")
        + " (costs in "
        + work.describe(costs)
        + ")";
  }

  private Optional<Matrix> costsElsewhere() {
    Matrix own = tableau.matrix();
    boolean plan = tableau.looksLikePlan();
    if (!plan && own.isCaptioned(MONEY)) {
      return Optional.empty();
    }
    Matrices finder = new Matrices(work.network(), work.vocabulary());
    List<Matrix> twins =
        work.sheets().stream()
            .flatMap(sheet -> finder.in(sheet).stream())
            .filter(twin -> finder.fits(twin) && !twin.firstCell().equals(own.firstCell()))
            .filter(twin -> !twin.isUnfilled() && (plan || isAbove(twin, own)))
            .toList();
    return twins.stream()
        .filter(twin -> twin.isCaptioned(MONEY) || (plan && isInSheetOfCosts(twin, own)))
        .findFirst()
        .or(() -> twins.stream().filter(twin -> plan && isAbove(twin, own)).findFirst());
  }

  private static boolean isInSheetOfCosts(Matrix twin, Matrix own) {
    Source source = twin.sheet().source();
    return !source.equals(own.sheet().source()) && Vocabulary.mentions(source.title(), MONEY);
  }

  private static boolean isAbove(Matrix one, Matrix other) {
    return one.sheet().source().equals(other.sheet().source())
        && one.firstCell().row() <= other.firstCell().row();
  }
}
