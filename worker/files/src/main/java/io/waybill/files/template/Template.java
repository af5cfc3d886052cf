package io.waybill.files.template;

import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTable.Content;
import io.waybill.files.text.Literal;
import io.waybill.files.words.Glossary;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem as a table for each kind of thing, after a guide that explains their headings. */
public final class Template {
  private static final Literal NO_LANE = new Literal("-");

  /** A heading of some table, or a setting, for the guide. */
  private record Explained(String table, String heading, Role role) {}

  private final Problem problem;
  private final NameCodes names = new NameCodes();
  private final List<ReportTable> tables = new ArrayList<>();
  private final List<Explained> guide = new ArrayList<>();

  private Template(Problem problem) {
    this.problem = problem;
  }

  /** Returns the tables of a valid problem, with the method and the time limit that it may have. */
  public static List<ReportTable> of(
      Problem problem, @Nullable Method method, @Nullable Long timeLimitMs) {
    Template template = new Template(problem);
    template.addPlaces();
    template.addLanes();
    template.addProducts();
    template.addSettings(method, timeLimitMs);
    ReportTable guide =
        ReportTable.of("Guide", template.guide)
            .with("Sheet", Content.TEXT, Explained::table)
            .with("Heading", Content.TEXT, Explained::heading)
            .with("Meaning", Content.TEXT, row -> Glossary.ALL.entry(row.role()).meaning())
            .table();
    return Stream.concat(Stream.of(guide), template.tables.stream()).toList();
  }

  private void addPlaces() {
    new Sheet<>("Origins", problem.origins())
        .name(Role.ORIGIN, Origin::name)
        .with(Role.SUPPLY, Origin::supply)
        .with(Role.SUPPLY_COST, origin -> unless(0, origin.supplyCost()))
        .with(Role.SURPLUS_COST, origin -> unless(0, origin.surplusCost()))
        .with(Role.FIXED_COST, Origin::fixedCost)
        .location(Origin::location);
    new Sheet<>("Depots", problem.depots())
        .name(Role.DEPOT, Depot::name)
        .with(Role.THROUGHPUT, depot -> unless(Lane.UNLIMITED, depot.throughput()))
        .with(Role.HANDLING_COST, Depot::handlingCost)
        .with(Role.FIXED_COST, Depot::fixedCost)
        .location(Depot::location);
    new Sheet<>("Destinations", problem.destinations())
        .name(Role.DESTINATION, Destination::name)
        .with(Role.DEMAND, Destination::demand)
        .with(Role.SHORTAGE_COST, Destination::shortageCost)
        .with(Role.SINGLE_SOURCE, destination -> destination.singleSource() ? "yes" : null)
        .location(Destination::location);
  }

  private void addLanes() {
    boolean hasTariffs = !problem.tariffs().isEmpty();
    Predicate<Lane> hasTrucks = lane -> lane.truckCost() != 0 && lane.truckSize() != Lane.UNLIMITED;
    new Sheet<>("Lanes", LaneRows.of(problem))
        .ends(Lane::origin, Lane::destination, Lane::carrier)
        .with(
            money(),
            lane ->
                !Problem.isNoCost(lane.cost()) ? (Object) lane.cost() : hasTariffs ? null : NO_LANE)
        // A row needs some figure, or it could pass for a row of headings.
        .with(
            Role.MINIMUM,
            lane -> unless(Problem.isNoCost(lane.cost()) ? Double.NaN : 0, lane.minimum()))
        .with(Role.MAXIMUM, lane -> unless(Lane.UNLIMITED, lane.capacity()))
        .with(Role.MINIMUM_LOT, lane -> unless(0, lane.minimumLot()))
        .with(Role.TRUCK_COST, lane -> hasTrucks.test(lane) ? lane.truckCost() : null)
        .with(Role.TRUCK_SIZE, lane -> hasTrucks.test(lane) ? lane.truckSize() : null)
        .with(Role.FIXED_CHARGE, lane -> hasTrucks.test(lane) ? null : unless(0, lane.truckCost()));
    new Sheet<>("Tariffs", reachable(problem.tariffs()))
        .with(Role.LEG, tariff -> word(tariff.leg()))
        .with(Role.MAX_DISTANCE, tariff -> unless(Tariff.ANY_DISTANCE, tariff.maxKm()))
        .with(Role.PER_KM, Tariff::perKm)
        .with(Role.BASE, Tariff::base);
    new Sheet<>("Previous plan", problem.previous())
        .ends(Load::origin, Load::destination, Load::carrier)
        .name(Role.PRODUCT, Load::product)
        .with(Role.PREVIOUS, Load::quantity);
  }

  private void addProducts() {
    new Sheet<>("Supply by product", ProductRows.supplies(problem))
        .name(Role.ORIGIN, row -> row.owner().name())
        .name(Role.PRODUCT, row -> row.product().name())
        .with(Role.SUPPLY, row -> row.product().supply())
        .with(Role.SUPPLY_COST, row -> unless(0, row.product().supplyCost()));
    new Sheet<>("Demand by product", ProductRows.demands(problem))
        .name(Role.DESTINATION, row -> row.owner().name())
        .name(Role.PRODUCT, row -> row.product().name())
        .with(Role.DEMAND, row -> row.product().demand())
        .with(Role.SHORTAGE_COST, row -> row.product().shortageCost());
    new Sheet<>("Lanes by product", ProductRows.of(problem.lanes(), Lane::products))
        .ends(
            row -> row.owner().origin(),
            row -> row.owner().destination(),
            row -> row.owner().carrier())
        .name(Role.PRODUCT, row -> row.product().name())
        .with(
            money(),
            row ->
                Problem.isNoCost(row.product().cost()) ? NO_LANE : (Object) row.product().cost());
  }

  private void addSettings(@Nullable Method method, @Nullable Long timeLimitMs) {
    Map<Role, @Nullable Object> values = new EnumMap<>(Role.class);
    values.put(Role.MAX_OPEN, problem.maxOpen());
    values.put(Role.TOLERANCE, problem.tolerance());
    values.put(Role.OBJECTIVE, word(problem.objective()));
    values.put(Role.SHARING, word(problem.sharing()));
    values.put(Role.CHANGE_COST, unless(0, problem.changeCost()));
    values.put(Role.EXPLAIN, problem.explain() ? "yes" : null);
    values.put(Role.METHOD, method == null ? null : word(method));
    values.put(Role.TIME_LIMIT, timeLimitMs);
    values.keySet().forEach(role -> guide.add(new Explained("Settings", heading(role), role)));
    tables.add(
        ReportTable.of("Settings", List.copyOf(values.keySet()))
            .with("Setting", Content.TEXT, Template::heading)
            .with("Value", Content.TEXT, values::get)
            .table());
  }

  private Role money() {
    return problem.objective() == Objective.MAXIMIZE ? Role.PROFIT : Role.COST;
  }

  /** The reader sorts bands by distance, so one that a longer band before it hides must go. */
  private static List<Tariff> reachable(List<Tariff> tariffs) {
    Map<Leg, Double> reach = new EnumMap<>(Leg.class);
    List<Tariff> kept = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      if (tariff.maxKm() > reach.getOrDefault(tariff.leg(), -1.0)) {
        reach.put(tariff.leg(), tariff.maxKm());
        kept.add(tariff);
      }
    }
    return kept;
  }

  private static String heading(Role role) {
    return Glossary.ALL.entry(role).headings().get(0);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static @Nullable Double unless(double usual, double value) {
    return value == usual ? null : value;
  }

  /** A table that is being given its columns, each of which the guide explains. */
  private final class Sheet<T> {
    private final ReportTable.Of<T> table;

    Sheet(String title, List<T> rows) {
      table = ReportTable.of(title, rows);
      tables.add(table.table());
    }

    Sheet<T> with(Role role, Function<T, @Nullable Object> cell) {
      return add(heading(role), role, role.holdsText() ? Content.TEXT : Content.NUMBER, cell);
    }

    Sheet<T> name(Role role, Function<T, @Nullable String> name) {
      return add(heading(role), role, Content.SENDER, row -> names.of(name.apply(row)));
    }

    Sheet<T> ends(
        Function<T, String> from, Function<T, String> to, Function<T, @Nullable String> carrier) {
      return add("From", Role.ORIGIN, Content.SENDER, row -> names.of(from.apply(row)))
          .add("To", Role.DESTINATION, Content.RECEIVER, row -> names.of(to.apply(row)))
          .name(Role.CARRIER, carrier);
    }

    void location(Function<T, @Nullable Location> of) {
      with(
          Role.LATITUDE,
          row -> Optional.ofNullable(of.apply(row)).map(Location::latitude).orElse(null));
      with(
          Role.LONGITUDE,
          row -> Optional.ofNullable(of.apply(row)).map(Location::longitude).orElse(null));
    }

    private Sheet<T> add(
        String heading, Role role, Content content, Function<T, @Nullable Object> cell) {
      table.with(heading, content, cell);
      guide.add(new Explained(table.table().title(), heading, role));
      return this;
    }
  }
}
