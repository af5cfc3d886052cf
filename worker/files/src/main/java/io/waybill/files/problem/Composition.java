package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Role;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Roads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one problem of all that the tables state. */
public final class Composition {
  public final Settings settings;

  private final Contents contents;
  private final Hints hints;
  private final Doubts doubts;
  private final Numbers numbers;
  private final Units units;
  private final boolean maximize;
  private @Nullable Roads roads;

  /** Refuses the tables if anything about them, their units or their numbers is in doubt. */
  public Composition(Contents contents, Hints hints, Doubts doubts) {
    this.contents = contents;
    this.hints = hints;
    this.doubts = doubts;
    numbers = new Numbers(contents, hints.decimalMark(), doubts);
    units = new Units(contents, doubts);
    settings = new Settings(contents.settings, numbers);
    maximize =
        hints.maximize()
            || settings
                .choice(Role.OBJECTIVE, Objective.class)
                .equals(Optional.of(Objective.MAXIMIZE));
    new MoneyChecks(contents, doubts).checkHeadings(maximize);
    for (Series series : contents.places) {
      if (series.form() == Form.REPEATED
          && series.role().isQuantity()
          && !series.from().heading.told()) {
        new Misspellings(series, doubts).check();
      }
    }
    doubts.refuseIfAny();
  }

  /** Makes the problem, or throws {@link InvalidProblemException}. */
  public Problem problem() {
    Sites sites = new Sites(contents, hints.limits());
    Products products = new Products(contents);
    Tariffs tariffs = tariffs();
    LaneBook book = new LaneBook(contents.lanes, sites, numbers, products, doubts);
    hints.limits().checkLanes(book.size());
    Pricing pricing = new Pricing(contents, book, tariffs, settings);
    pricing.checkDistances(doubts);
    PlaceBook placeBook = new PlaceBook(sites, numbers, products, doubts);
    contents.places.forEach(series -> doubts.attempt(() -> placeBook.enter(series)));
    doubts.refuseIfAny();

    boolean byCoordinates =
        !tariffs.isEmpty() && (contents.has(Role.LATITUDE) || !contents.has(Role.DISTANCE));
    new Sides(sites.all, byCoordinates).decide();
    List<Site> depots = sites.all.stream().filter(site -> site.isDepot).toList();
    Set<Leg> tariffLegs = pricing.legsByCoordinates(byCoordinates, !depots.isEmpty(), doubts);
    new SiteChecks(contents, sites.all, doubts).check(tariffLegs);
    doubts.refuseIfAny();

    List<Site> origins = ordered(placeBook.senders, sites, site -> site.isOrigin);
    List<Site> destinations = ordered(placeBook.receivers, sites, site -> site.isDestination);
    Places places = new Places(sites.all, products, settings);
    Problem.Builder problem = Problem.builder().previous(previous());
    origins.forEach(site -> problem.origin(places.origin(site)));
    depots.forEach(site -> problem.depot(places.depot(site)));
    destinations.forEach(site -> problem.destination(places.destination(site)));
    tariffLegs.forEach(leg -> tariffs.of(leg).forEach(problem::tariff));
    settings.applyTo(problem.objective(maximize ? Objective.MAXIMIZE : Objective.MINIMIZE));
    Network network = new Network(problem, book, sites.all, tariffLegs, settings);
    network.addLanes(
        new LaneMaker(book, pricing, products, settings, maximize), origins, destinations);
    network.closeFarPairs(hints.limits());
    if (hints.rate() != null || !tariffLegs.isEmpty() || network.hasMeasured) {
      units.requireKilometres(hints.rate() != null ? "--per-km is" : "coordinates give distances");
    }
    roads = RoadBook.of(book, units.length());
    return problem.build();
  }

  /** Returns the distances that the tables state, once the problem is made. */
  public @Nullable Roads roads() {
    return roads;
  }

  private Tariffs tariffs() {
    Tariffs tariffs = new Tariffs(contents, settings, hints.rate(), numbers);
    boolean hasCosts =
        !tariffs.isEmpty() || contents.has(Role.COST, Role.PROFIT, Role.PER_KM, Role.TRUCK_COST);
    if (!hasCosts && contents.has(Role.DISTANCE, Role.LATITUDE)) {
      new MoneyChecks(contents, doubts).checkDistancesAsCosts();
      tariffs.setOnly(new DistanceRate(1, 0));
    }
    return tariffs;
  }

  private static List<Site> ordered(Set<Site> first, Sites sites, Predicate<Site> wanted) {
    return Stream.concat(first.stream(), sites.all.stream()).filter(wanted).distinct().toList();
  }

  private List<Load> previous() {
    List<Load> loads = new ArrayList<>();
    for (Series series : contents.previous) {
      for (int i = 0; i < series.values().cells.size(); i++) {
        String from = Site.spelled(series.from().cells.get(series.sender(i)));
        String to = Site.spelled(series.to().cells.get(series.receiver(i)));
        double quantity = numbers.of(series.values(), i);
        if (!Double.isNaN(quantity)) {
          loads.add(
              new Load(from, to, name(series.carriers(), i), name(series.products(), i), quantity));
        }
      }
    }
    return loads;
  }

  private static @Nullable String name(List<Cell> names, int index) {
    return names.isEmpty() || names.get(index).isEmpty() ? null : Site.spelled(names.get(index));
  }
}
