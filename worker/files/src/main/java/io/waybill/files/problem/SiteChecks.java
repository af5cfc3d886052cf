package io.waybill.files.problem;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.problem.Site.Fact;
import io.waybill.files.problem.Site.Topic;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.text.Text;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Leg;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Refuses sites that lack a figure, have one that they cannot use, or are in only some tables. */
record SiteChecks(Contents contents, List<Site> sites, Doubts doubts) {
  /** Makes all checks. Tariffs price some legs from coordinates, whose ends no lanes need name. */
  void check(Set<Leg> tariffLegs) {
    checkQuantities();
    if (tariffLegs.isEmpty()) {
      checkMentions();
    }
    tariffLegs.forEach(this::checkLocations);
    checkUses();
    checkExactSupplies();
  }

  /** A supply is a most, so one that must be shipped whole is planned only where all is needed. */
  private void checkExactSupplies() {
    ToDoubleFunction<Role> sum =
        role -> sites.stream().mapToDouble(site -> Numbers.or(site.get(role), 0)).sum();
    if (!contents.exact.isEmpty()
        && sum.applyAsDouble(Role.SUPPLY) > sum.applyAsDouble(Role.DEMAND) * (1 + 1e-9)) {
      sites.stream()
          .flatMap(site -> site.all(Role.SUPPLY))
          .filter(fact -> fact.value() > 0 && contents.exact.contains(fact.cell()))
          .map(fact -> fact.series().values())
          .filter(column -> !column.heading.told())
          .forEach(
              column ->
                  doubts.offer(column, "must be shipped whole, which is not planned", column.role));
    }
  }

  private void checkLocations(Leg leg) {
    Predicate<Site> sends =
        site -> (leg == Leg.DIRECT || leg == Leg.INBOUND) ? site.isOrigin : site.isDepot;
    Predicate<Site> receives =
        site -> (leg == Leg.DIRECT || leg == Leg.OUTBOUND) ? site.isDestination : site.isDepot;
    if (sites.stream().noneMatch(sends) || sites.stream().noneMatch(receives)) {
      return;
    }
    for (Site site : sites) {
      if ((sends.test(site) && site.location(Kind.SENDER) == null)
          || (receives.test(site) && site.location(Kind.RECEIVER) == null)) {
        doubts.add(site.name.remark("the latitude of " + site.name + " is missing"));
      }
    }
  }

  /** Every end of a lane needs its quantity. A listed place that no order line names has none. */
  private void checkQuantities() {
    boolean inLots = areOrderLines(Role.SUPPLY, Kind::receives);
    boolean inOrders = areOrderLines(Role.DEMAND, Kind::sends);
    for (Site site : sites) {
      boolean isListed = !site.listedAs.isEmpty() && !site.isPlace();
      site.isOrigin |=
          inLots && isListed && site.isLeft && site.all(Role.SUPPLY).findAny().isEmpty();
      site.isDestination |=
          inOrders && isListed && site.isEntered && site.all(Role.DEMAND).findAny().isEmpty();
      if (!site.isDepot && !doubts.isFull()) {
        checkEnd(site, Role.SUPPLY, site.isLeft && !site.isOrigin, other -> other.isOrigin);
        checkEnd(
            site, Role.DEMAND, site.isEntered && !site.isDestination, other -> other.isDestination);
      }
    }
  }

  private void checkEnd(Site site, Role role, boolean isLacking, Predicate<Site> isOnSide) {
    Role stated =
        role == Role.SUPPLY && !site.isPlace() && site.all(role).findAny().isEmpty()
            ? Role.CAPACITY
            : role;
    for (Fact fact : site.all(stated).filter(one -> !one.isStated()).toList()) {
      if (isLacking || (fact.side() != Kind.ANY && (fact.series().isList() || !site.isPlace()))) {
        doubts.add(
            fact.cell()
                .remark(Numbers.notANumber(fact.cell(), "the " + role + " of " + site.name)));
        return;
      }
    }
    if (isLacking) {
      List<String> others =
          sites.stream()
              .filter(isOnSide.or(one -> one.isDepot))
              .map(one -> one.name.text())
              .toList();
      String side = (role == Role.SUPPLY ? "origins" : "destinations") + ", which are ";
      doubts.add(
          requireNonNullElse(site.mention, site.name)
              .says("is not among the " + side + Text.some(others)));
    }
  }

  private boolean areOrderLines(Role role, Predicate<Kind> isOtherSide) {
    Predicate<Series> isOnSide =
        series ->
            series.role() == role
                || (series.role() == Role.QUANTITY && !isOtherSide.test(series.side()));
    return contents.places.stream()
        .filter(isOnSide)
        .anyMatch(series -> series.form() == Form.ORDER_LINES);
  }

  /** A place that no table of lanes names may be a slip, or a stray line. */
  private void checkMentions() {
    Map<Column, List<Cell>> unmentioned = new LinkedHashMap<>();
    for (Site site : sites) {
      if (site.isPlace() && site.mention == null) {
        Column list = site.facts.values().iterator().next().series().from();
        unmentioned.computeIfAbsent(list, key -> new ArrayList<>()).add(site.name);
      }
    }
    unmentioned.keySet().removeIf(list -> list.heading.told());
    // Beside a name that is not among the places, one without lanes is rather its right spelling.
    for (Column list : doubts.isEmpty() ? unmentioned.keySet() : Set.<Column>of()) {
      List<Cell> names = requireNonNull(unmentioned.get(list));
      String fault = "no table of lanes names " + Text.some(Views.map(names, Cell::text));
      String option = doubts.option(list, list.role.namesPlaces() ? list.role : Role.PLACE);
      if (names.size() < list.cells.size()) {
        doubts.add(
            names.get(0).remark(fault + "; say so if each is a place without lanes"), option);
      } else {
        doubts.add(names.get(0).remark(fault + "; if no table is missing, choose " + option));
      }
    }
  }

  /** Each figure must belong to a part of its site. */
  private void checkUses() {
    Set<Column> reported = new HashSet<>();
    for (Site site : sites) {
      for (Map.Entry<Topic, Fact> entry : site.facts.entrySet()) {
        Fact fact = entry.getValue();
        if (Math.abs(fact.value()) > 0
            && site.isPlace()
            && !isUsable(site, entry.getKey(), fact)
            && reported.add(fact.series().values())) {
          String fault =
              entry.getKey().role() == Role.CAPACITY
                  ? "does not agree with the quantity of "
                  : "is not planned for a place such as ";
          doubts.offer(fact.series().values(), fault + site.name, Role.IGNORE);
        }
      }
    }
  }

  /** Beside a capacity, an "Output" is as likely to be what some plan makes. */
  private static boolean isOutput(Site site) {
    return site.all(Role.SUPPLY).anyMatch(fact -> fact.series().values().heading.has("making"));
  }

  private static boolean isUsable(Site site, Topic topic, Fact fact) {
    boolean sends =
        (site.isOrigin || site.isDepot) && !(site.isTwoPlaces && fact.side().receives());
    DoubleSupplier quantity =
        () -> sends ? site.get(Role.SUPPLY) : site.all(Role.DEMAND).mapToDouble(Fact::value).sum();
    return switch (topic.role()) {
      case SUPPLY_COST, HANDLING_COST, FIXED_COST ->
          sends && (topic.part().isEmpty() || site.isOrigin);
      case SURPLUS_COST -> sends && site.isOrigin;
      case SHORTAGE_COST, SINGLE_SOURCE, MAX_DISTANCE -> site.isDestination;
      case CAPACITY -> site.isDepot || !(quantity.getAsDouble() > fact.value() || isOutput(site));
      case SUPPLY ->
          !site.isDepot || fact.series().role() != Role.CAPACITY || topic.part().isEmpty();
      default -> true;
    };
  }
}
