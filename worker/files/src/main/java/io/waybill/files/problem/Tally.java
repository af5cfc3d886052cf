package io.waybill.files.problem;

import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.SUPPLY;
import static java.util.stream.Collectors.joining;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Role;
import io.waybill.files.roles.Series;
import io.waybill.files.roles.Sums;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The figures of a problem that a planner knows by heart, and so can check the reading by. */
final class Tally {
  private final Problem problem;
  private final Set<String> left = new HashSet<>();
  private final Set<String> entered = new HashSet<>();
  private final BigDecimal supply;
  private final BigDecimal demand;
  private long lanes;

  Tally(Problem problem) {
    this.problem = problem;
    this.supply = sum(problem.origins().stream().mapToDouble(Origin::supply));
    this.demand = sum(problem.destinations().stream().mapToDouble(Destination::demand));
    double[][] costs = problem.costs();
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < costs[i].length; j++) {
        if (!Problem.isNoCost(costs[i][j])) {
          count(problem.origins().get(i).name(), problem.destinations().get(j).name());
        }
      }
    }
    if (costs.length == 0) {
      problem.lanes().forEach(lane -> count(lane.origin(), lane.destination()));
    }
  }

  String summary() {
    int origins = problem.origins().size();
    int destinations = problem.destinations().size();
    int depots = problem.depots().size();
    String network = Text.count(lanes, "lane");
    if (!problem.tariffs().isEmpty()) {
      network = "costs from their coordinates";
    } else if (depots == 0 && !problem.lanes().hasCarriers()) {
      network += ", " + Figures.grouped((long) origins * destinations - lanes) + " missing";
    }
    return "%s with supply %s, %s%s with demand %s, %s"
        .formatted(
            Text.count(origins, "origin"),
            Figures.grouped(supply),
            depots == 0 ? "" : Text.count(depots, "depot") + ", ",
            Text.count(destinations, "destination"),
            Figures.grouped(demand),
            network);
  }

  /** Warns of totals that disagree and of places that nothing can be shipped from or to. */
  void check(List<Series> all, PlaceBook places, List<String> warnings) {
    for (Series series : all) {
      Cell total = series.total();
      if (total != null
          && series.isOfPlaces(SUPPLY, DEMAND)
          && all.stream().filter(other -> other.isOfPlaces(series.role())).count() == 1) {
        checkTotal(series, total).ifPresent(warnings::add);
      }
    }
    if (problem.tariffs().isEmpty()) {
      Stream<String> depots =
          problem.depots().stream()
              .map(Depot::name)
              .filter(name -> !left.contains(name) || !entered.contains(name));
      checkLinked(
              "from",
              problem.origins().stream().map(Origin::name).filter(name -> !left.contains(name)),
              places)
          .ifPresent(warnings::add);
      checkLinked("through", depots, places).ifPresent(warnings::add);
      checkLinked(
              "to",
              problem.destinations().stream()
                  .map(Destination::name)
                  .filter(name -> !entered.contains(name)),
              places)
          .ifPresent(warnings::add);
    }
  }

  /** The corner of a tableau may hold the sum of either side. */
  private Optional<String> checkTotal(Series series, Cell total) {
    List<Role> sides =
        series.is(Series.Trait.MARGIN) ? List.of(SUPPLY, DEMAND) : List.of(series.role());
    Function<Role, BigDecimal> sum = side -> side == SUPPLY ? supply : demand;
    if (!Sums.disagrees(
        total, sides.stream().map(side -> sum.apply(side).doubleValue()).toList())) {
      return Optional.empty();
    }
    String truth =
        sides.stream()
            .map(side -> "the " + side.option() + " adds up to " + Figures.grouped(sum.apply(side)))
            .collect(joining(" and "));
    return Optional.of(total.remark("the total is " + total.quoted() + ", but " + truth));
  }

  private static Optional<String> checkLinked(String way, Stream<String> names, PlaceBook places) {
    List<String> loose = names.toList();
    return loose.stream()
        .findFirst()
        .map(
            first -> {
              int place = places.find(places.name(0).holding(first));
              return places
                  .name(Math.max(0, place))
                  .remark("there is no lane " + way + " " + Text.some(loose));
            });
  }

  private void count(String origin, String destination) {
    lanes++;
    left.add(origin);
    entered.add(destination);
  }

  private static BigDecimal sum(DoubleStream quantities) {
    return quantities
        .filter(Double::isFinite)
        .mapToObj(Figures::decimal)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
