package io.waybill.files.problem;

import io.waybill.files.problem.Site.Fact;
import io.waybill.files.problem.Site.Topic;
import io.waybill.files.tables.Column;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each site is. One name with a supply and a demand is two places under the headings
 * of origins and of destinations, and one place under a neutral heading. One place that lanes enter
 * and leave is a depot, besides whatever else it is.
 */
final class Sides {
  private final List<Site> sites;
  private final boolean byCoordinates;

  /**
   * Whether any supply stands elsewhere than in a list of warehouses. If not, those are origins.
   */
  private final boolean hasPlants;

  /** Whether some name shows that origins and destinations share names, as 1, 2 and 3 do. */
  private final boolean sharesNames;

  /** The capacities that are supplies, as they are in a list of plants that no lane feeds. */
  private final Set<Column> supplies = new HashSet<>();

  /** Whether lanes feed some warehouse, so that the capacity of one that they miss is no stock. */
  private final boolean feedsDepots;

  /** Whether some origin is not even the end of a closed lane, as all are in a square matrix. */
  private final boolean hasPureOrigins;

  Sides(List<Site> sites, boolean byCoordinates) {
    feedsDepots =
        sites.stream()
            .anyMatch(site -> site.listedAs.contains(Kind.DEPOT) && site.isEntered && site.isLeft);
    hasPureOrigins =
        sites.stream()
            .anyMatch(site -> stock(site) != null && !site.isEntered && !site.hasClosedLaneIn);
    this.sites = sites;
    this.byCoordinates = byCoordinates;
    hasPlants =
        sites.stream().anyMatch(site -> !site.listedAs.contains(Kind.DEPOT) && stock(site) != null);
    Stream<Site> needy = sites.stream().filter(site -> site.hasSome(Role.DEMAND));
    sharesNames = needy.anyMatch(site -> site.hasSome(Role.SUPPLY) || site.paysToItself);
    for (Site site : sites) {
      site.stated(Role.CAPACITY)
          .filter(fact -> !site.isEntered && fact.series().isList() && fact.side().sends())
          .ifPresent(fact -> supplies.add(fact.series().values()));
    }
  }

  void decide() {
    Set<Column> throughputs = new HashSet<>();
    for (Site site : sites) {
      decide(site);
      site.stated(Role.CAPACITY)
          .filter(fact -> site.isDepot)
          .ifPresent(fact -> throughputs.add(fact.series().values()));
    }
    for (Site site : sites) {
      boolean isAmongDepots =
          site.all(Role.SUPPLY).anyMatch(fact -> throughputs.contains(fact.series().values()));
      boolean suppliesItself = site.isDepot && site.isDestination && site.paysToItself;
      if ((site.isTwoPlaces && isAmongDepots) || suppliesItself) {
        throw Sites.ambiguous(site.name);
      }
    }
  }

  private void decide(Site site) {
    Fact stock = stock(site);
    Fact demand = site.stated(Role.DEMAND).orElse(null);
    boolean isPlant = stock != null && supplies.contains(stock.series().values());
    site.isTwoPlaces = stock != null && demand != null && areTwoPlaces(site, stock, demand);
    site.isDepot = !site.isTwoPlaces && passesGoodsOn(site);
    boolean onlySends =
        site.isTwoPlaces || site.isLeft || !(site.isEntered || site.hasSome(Role.DEMAND));
    if (stock != null
        && site.stated(Role.SUPPLY).isEmpty()
        && (site.isDepot ? isPlant : onlySends)) {
      site.facts.remove(new Topic(Role.CAPACITY, ""));
      site.facts.put(new Topic(Role.SUPPLY, ""), stock);
    }
    site.isOrigin = has(site, Role.SUPPLY, site.isLeft, Kind::sends);
    site.isDestination = has(site, Role.DEMAND, site.isEntered, Kind::receives);
  }

  /** A zero says "none" of a depot, or of a place on the other side. Elsewhere it is a quantity. */
  private static boolean has(Site site, Role role, boolean hasLanes, Predicate<Kind> isItsSide) {
    boolean isIdle =
        !site.isLeft && !site.isEntered && !site.hasSome(Role.SUPPLY) && !site.hasSome(Role.DEMAND);
    Predicate<Fact> isListed =
        zero -> isItsSide.test(zero.side()) && (zero.series().isList() || isIdle);
    Predicate<Fact> counts =
        zero -> site.isTwoPlaces || (!site.isDepot && (hasLanes || isListed.test(zero)));
    return site.hasSome(role) || site.stated(role).filter(counts).isPresent();
  }

  private boolean areTwoPlaces(Site site, Fact stock, Fact demand) {
    if (stock.side() == Kind.DEPOT && hasPlants) {
      return site.paysToItself && site.stated(Role.SUPPLY).isPresent();
    }
    boolean sends = stock.side().sends() || stock.side() == Kind.DEPOT;
    boolean receives = demand.side().receives();
    boolean hasStock = stock.value() > 0 || site.hasSome(Role.SUPPLY);
    if (hasStock && site.hasSome(Role.DEMAND)) {
      return site.paysToItself
          || ((sends || receives) && stock.series().from() != demand.series().from());
    }
    if (stock.series().isList() && demand.series().isList()) {
      return sends && receives;
    }
    boolean hasOwn = hasStock || site.hasSome(Role.DEMAND);
    return (sends || receives)
        && (sharesNames || site.paysToItself || (site.hasLaneToItself && hasOwn));
  }

  private boolean passesGoodsOn(Site site) {
    if ((site.isLeft && site.isEntered) || site.stated(Role.THROUGHPUT).isPresent()) {
      return true;
    }
    if (site.hasSome(Role.SUPPLY) || site.facts.isEmpty() || !hasPlants) {
      return false;
    }
    boolean needsNothing = site.stated(Role.DEMAND).isEmpty();
    boolean isStocked = site.stated(Role.CAPACITY).isPresent() && site.isLeft;
    if (site.listedAs.contains(Kind.DEPOT)) {
      return byCoordinates || (needsNothing && (!isStocked || feedsDepots || site.hasClosedLaneIn));
    }
    boolean isPlant = site.listedAs.stream().anyMatch(Kind::sends);
    return isStocked && needsNothing && site.hasClosedLaneIn && hasPureOrigins && !isPlant;
  }

  /** Returns a site's supply, or else a capacity that could be one. */
  private static @Nullable Fact stock(Site site) {
    return site.stated(Role.SUPPLY)
        .or(() -> site.stated(Role.CAPACITY).filter(fact -> !fact.side().receives()))
        .orElse(null);
  }
}
