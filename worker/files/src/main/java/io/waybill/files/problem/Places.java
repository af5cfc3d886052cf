package io.waybill.files.problem;

import static java.util.Objects.requireNonNull;

import io.waybill.files.cells.Cell;
import io.waybill.files.problem.Site.Topic;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the origins, depots and destinations of the sites. */
final class Places {
  private final Products products;
  private final Settings settings;

  /** The products that origins list. If they list none, each can ship any. */
  private final Set<String> supplied = new HashSet<>();

  Places(List<Site> sites, Products products, Settings settings) {
    this.products = products;
    this.settings = settings;
    sites.forEach(site -> supplied.addAll(parts(site, Role.SUPPLY)));
  }

  Origin origin(Site site) {
    List<Origin.Product> own = new ArrayList<>();
    double sum = 0;
    for (String key : supplied.isEmpty() ? products.names.keySet() : listed(site, Role.SUPPLY)) {
      double supply = Numbers.or(site.get(Role.SUPPLY, key), Numbers.or(site.get(Role.SUPPLY), 0));
      own.add(
          new Origin.Product(
              products.name(key), supply, Numbers.or(site.get(Role.SUPPLY_COST, key), 0)));
      sum = Numbers.sum(sum, supply);
    }
    return new Origin(
        Site.spelled(site.name),
        Numbers.or(
            site.get(Role.SUPPLY),
            site.get(Role.CAPACITY) < sum && !site.isDepot ? site.get(Role.CAPACITY) : sum),
        Numbers.or(site.get(Role.SURPLUS_COST), 0),
        Numbers.sum(site.get(Role.SUPPLY_COST), site.isDepot ? 0 : site.get(Role.HANDLING_COST)),
        site.location(Kind.SENDER),
        site.isDepot ? null : orNull(site.get(Role.FIXED_COST)),
        own);
  }

  Depot depot(Site site) {
    double capacity = site.get(Role.CAPACITY);
    return new Depot(
        site.depotName(),
        Math.min(
            capacity < PlaceBook.UNLIMITED ? capacity : Lane.UNLIMITED,
            Numbers.or(site.get(Role.THROUGHPUT), Lane.UNLIMITED)),
        Numbers.sum(site.get(Role.HANDLING_COST), site.isOrigin ? 0 : site.get(Role.SUPPLY_COST)),
        site.location(Kind.SENDER),
        orNull(site.get(Role.FIXED_COST)));
  }

  Destination destination(Site site) {
    List<Destination.Product> own = new ArrayList<>();
    double sum = 0;
    for (String key : listed(site, Role.DEMAND)) {
      double demand = Numbers.or(site.get(Role.DEMAND, key), 0);
      if (demand > 0 && !supplied.isEmpty() && !supplied.contains(key)) {
        Cell name = requireNonNull(products.names.get(key));
        throw name.error(
            "no origin lists " + name + "; correct its name, or give it a supply of 0");
      }
      own.add(
          new Destination.Product(
              products.name(key), demand, orNull(site.get(Role.SHORTAGE_COST, key))));
      sum = Numbers.sum(sum, demand);
    }
    return new Destination(
        Site.spelled(site.name),
        Numbers.or(site.get(Role.DEMAND), sum),
        orNull(Numbers.or(site.get(Role.SHORTAGE_COST), settings.number(Role.SHORTAGE_COST))),
        site.location(Kind.RECEIVER),
        Numbers.or(site.get(Role.SINGLE_SOURCE), settings.isYes(Role.SINGLE_SOURCE) ? 1 : 0) > 0,
        own);
  }

  /** Returns the products of a site's quantity, which must have some if other places' have. */
  private List<String> listed(Site site, Role role) {
    if (!products.names.isEmpty() && parts(site, role).isEmpty() && site.hasSome(role)) {
      throw site.stated(role)
          .orElseThrow()
          .cell()
          .error("this " + role + " names no product, although other figures do");
    }
    return parts(site, role);
  }

  private static List<String> parts(Site site, Role role) {
    Stream<Topic> topics = site.facts.keySet().stream().filter(topic -> topic.role() == role);
    return topics.map(Topic::part).filter(part -> !part.isEmpty()).toList();
  }

  private static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
