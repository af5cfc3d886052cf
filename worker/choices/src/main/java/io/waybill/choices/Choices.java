package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Loads;
import io.waybill.choices.lagrange.Orders;
import io.waybill.solver.internal.design.Chooser;
import io.waybill.solver.internal.design.Goods;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.model.Status;

/** The searches among a problem's choices, from the quickest to the most thorough. */
public final class Choices implements Chooser {
  /**
   * A system property that leaves out our own search, to test and to time it against the engine.
   */
  public static final String ENGINE_ALONE = "waybill.engineAlone";

  /** The solver makes one as a service. */
  public Choices() {}

  @Override
  public void choose(Goods goods, Search search) {
    Design design = new Design(goods);
    search.limitMet(Reach.of(design));
    SiteSearch own = null;
    if (!search.isOver() && Orders.suits(design) && !Boolean.getBoolean(ENGINE_ALONE)) {
      own = new SiteSearch(design, search);
      own.run();
      if (search.isOver() && search.meetsMost()) {
        return;
      }
    }
    long began = System.nanoTime();
    PathBound floor = new PathBound(design);
    search.offer(new Loads(design).of(new Greedy(design, floor).flows()));
    search.raiseBound(floor.meeting(met(search)));
    if (!search.isOver()) {
      new Construction(design, search).run();
      search.raiseBound(floor.meeting(met(search)));
    }
    Remains remains = own == null ? Remains.all(design) : own.giveWay();
    // Writing the engine's program cannot be cut short, and takes less than all this has.
    if (!search.isOver()
        && search.options().timeLimit().toNanos() < (System.nanoTime() - began) / 2) {
      search.end(Status.TIMED_OUT, "too little of the time limit was left");
    }
    if (!search.isOver()) {
      new EngineSearch(design, search, floor.meeting(0), remains).run();
      search.raiseBound(floor.meeting(met(search)));
    }
  }

  private static long met(Search search) {
    Search.Best best = search.best();
    return best == null ? 0 : best.met;
  }
}
