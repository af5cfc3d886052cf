package io.waybill.choices;

import io.waybill.solver.internal.design.Chooser;
import io.waybill.solver.internal.design.Design;
import io.waybill.solver.internal.design.Search;

/** The searches among a problem's choices, from the quickest to the most thorough. */
public final class Choices implements Chooser {
  /** The solver makes one as a service. */
  public Choices() {}

  @Override
  public void choose(Design design, Search search) {
    search.limitMet(design.most);
    new Construction(design, search).run();
    PathBound floor = new PathBound(design);
    search.raiseBound(floor.meeting(met(search)));
    if (!search.isOver()) {
      new EngineSearch(design, search, floor.meeting(0)).run();
      search.raiseBound(floor.meeting(met(search)));
    }
  }

  private static long met(Search search) {
    Search.Best best = search.best();
    return best == null ? 0 : best.met;
  }
}
