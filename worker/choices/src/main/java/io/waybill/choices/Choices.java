package io.waybill.choices;

import io.waybill.solver.internal.design.Chooser;
import io.waybill.solver.internal.design.Design;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.model.Status;

/** The searches among a problem's choices, from the quickest to the most thorough. */
public final class Choices implements Chooser {
  /** The solver makes one as a service. */
  public Choices() {}

  @Override
  public void choose(Design design, Search search) {
    long began = System.nanoTime();
    search.limitMet(design.most);
    PathBound floor = new PathBound(design);
    search.offer(design.loadsOf(new Greedy(design, floor).flows()));
    search.raiseBound(floor.meeting(met(search)));
    if (!search.isOver()) {
      new Construction(design, search).run();
      search.raiseBound(floor.meeting(met(search)));
    }
    // Writing the engine's program cannot be cut short, and takes less than all this has.
    if (!search.isOver()
        && search.options().timeLimit().toNanos() < (System.nanoTime() - began) / 2) {
      search.end(Status.TIMED_OUT, "too little of the time limit was left");
    }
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
