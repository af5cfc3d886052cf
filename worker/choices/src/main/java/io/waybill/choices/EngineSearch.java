package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Loads;
import io.waybill.choices.design.Scores;
import io.waybill.choices.engine.Engine;
import io.waybill.choices.engine.Mip;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.model.Status;
import java.util.Arrays;
import java.util.List;

/**
 * The search by the MIP engine. It tries with all firm demand met. Only if that is infeasible, it
 * finds the most that can be met, and then the best score with that. The engine makes the choices,
 * in floating point; the {@link Shipper} makes exact plans of them.
 */
final class EngineSearch {
  /** The engine begins anew when the best plan's size has changed by this factor. */
  private static final double NEW_SCALE = 100;

  /** About the least that the engine can tell apart, in its own units. */
  private static final double RESOLUTION = 1e-6;

  /** It tells firm demand apart to one part in this many. */
  private static final long STEPS_TOLD_APART = 500_000_000_000L;

  private final Design design;
  private final Search search;
  private final Shipper shipper;
  private final Loads loads;
  private final double floor;
  private final double constant;
  private final double quantum;
  private final Remains remains;

  /** Whether the firm demand that may be met, as far as is known, has been asked for in vain. */
  private boolean isShort;

  private boolean isStrict;

  /** Takes a bound on every plan's score. */
  EngineSearch(Design design, Search search, double floor, Remains remains) {
    this.remains = remains;
    this.design = design;
    this.search = search;
    this.floor = floor;
    shipper = new Shipper(design, search);
    loads = new Loads(design);
    Scores scores = new Scores(design);
    constant = scores.constant();
    quantum = scores.quantum();
    isShort = search.mostMet() + design.noise < design.firmDemand;
  }

  void run() {
    while (!search.isOver()) {
      Aim aim = nextAim();
      Engine.Ending ending = solve(aim);
      switch (ending) {
        case OUT_OF_MEMORY ->
            search.end(
                Status.REJECTED,
                "the MIP engine outgrew its memory of %s MiB"
                    .formatted(search.options().engineMemory() >> 20));
        case CRASHED -> noteCrash();
        case INFEASIBLE -> noteInfeasible(aim);
        case SOLVED, UNSOLVED, STOPPED -> noteEnd(aim);
      }
    }
  }

  private Aim nextAim() {
    Search.Best best = search.best();
    if (isShort && !search.meetsMost()) {
      return new Aim(false, 0, false, 1, isStrict);
    }
    long met = best != null && search.meetsMost() ? best.met : search.mostMet();
    return new Aim(true, met, met + design.noise >= design.firmDemand, magnitude(), isStrict);
  }

  /** Scores lie between the floor and the best so far. */
  private double magnitude() {
    Search.Best best = search.best();
    double ofBest =
        best == null || !Double.isFinite(best.magnitude) ? 0 : best.magnitude - Math.abs(constant);
    double size = Math.max(Math.abs(floor - constant), ofBest);
    return size > 0 && Double.isFinite(size) ? size : 1;
  }

  /** Tells whether the search has outgrown an aim. */
  private boolean isOutdated(Aim aim) {
    double change = magnitude() / aim.magnitude();
    return aim.isCost() ? change > NEW_SCALE || change < 1 / NEW_SCALE : search.meetsMost();
  }

  private Engine.Ending solve(Aim aim) {
    Search.Best best = search.best();
    boolean hasStart = best != null && meets(aim);
    Formulation model =
        new Formulation(
            design,
            remains.lanes(),
            aim,
            loads.flowsOf(best != null && hasStart ? best.loads : List.of()));
    Mip.Settings settings =
        aim.isCost()
            ? new Mip.Settings(
                constant / model.unit, 0.99 * design.problem.tolerance(), 0, aim.isStrict())
            : new Mip.Settings(0, 0, 0.5 / model.unit, aim.isStrict());
    return Engine.solve(
        model.mip(hasStart),
        settings,
        search.options().engineMemory(),
        new Engine.Listener() {
          @Override
          public void found(double[] solution) {
            double[] flows = model.flows.in(solution);
            search.offer(loads.of(Arrays.stream(flows).mapToLong(Math::round).toArray()));
            shipper.ship(model.choicesIn(solution), flows);
          }

          @Override
          public void bounded(double bound) {
            noteBound(aim, (bound - RESOLUTION) * model.unit);
          }

          @Override
          public boolean hasSeenEnough() {
            return search.isOver() || isOutdated(aim);
          }
        });
  }

  private boolean meets(Aim aim) {
    Search.Best best = search.best();
    return best != null && best.met + design.noise >= aim.met();
  }

  /** A bound on the plans that meet the aim is one on the optimum once some plan does. */
  private void noteBound(Aim aim, double bound) {
    Search.Best best = search.best();
    if (!aim.isCost()) {
      // Past twelve digits, the engine cannot tell a few steps more from none.
      long most = (long) Math.floor(-bound + 0.01);
      search.limitMet(
          best != null && most <= best.met + design.most / STEPS_TOLD_APART ? best.met : most);
    } else if (best != null && meets(aim) && !isOutdated(aim)) {
      double score = Math.min(bound + constant, remains.bound());
      search.raiseRoughBound(
          score > best.score - quantum / 2 ? Math.max(score, best.score) : score);
    }
  }

  private void noteInfeasible(Aim aim) {
    if (meets(aim)) {
      doubt();
    } else if (aim.isCost()) {
      search.limitMet(aim.met() - 1);
      isShort = true;
    } else {
      List<String> lanes =
          design.lanes.stream()
              .filter(lane -> lane.minimum() > 0)
              .limit(5)
              .map(design::name)
              .toList();
      search.end(
          Status.INFEASIBLE,
          "no choice of sites, sources and lots meets all lane minimums, such as those of "
              + String.join(", ", lanes));
    }
  }

  /** Ctrl-C also ends an engine that is still starting, and that is no crash. */
  private void noteCrash() {
    if (!search.mustStop()) {
      search.end(Status.FAILED, "the MIP engine crashed");
    }
  }

  private void noteEnd(Aim aim) {
    if (!search.isOver() && !isOutdated(aim)) {
      doubt();
    }
  }

  /** The engine's answer does not hold in exact numbers. */
  private void doubt() {
    if (isStrict) {
      search.end(Status.TIMED_OUT, "the MIP engine reached the limits of floating point");
    }
    isStrict = true;
  }
}
