package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Series;
import io.waybill.files.text.Escapes;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Location;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that goes by one name. It becomes an origin, a depot, a destination, or several of these: two
 * places that share the name, or one place whose parts free lanes join.
 */
final class Site {
  /**
   * What a fact is about.
   *
   * @param part a product's key, or for a coordinate the side that has it, or nothing
   */
  record Topic(Role role, String part) {}

  /** A figure of a place, which is NaN if its cell is blank or marked. */
  record Fact(Series series, int row, double value) {
    boolean isStated() {
      return !Double.isNaN(value);
    }

    Cell cell() {
      return series.values().cells.get(row);
    }

    Kind side() {
      return series.side();
    }
  }

  final int number;
  final Cell name;
  final Map<Topic, Fact> facts = new LinkedHashMap<>(2);

  /** What the lists of places that have it call it. */
  final Set<Kind> listedAs = EnumSet.noneOf(Kind.class);

  /** Where a table of lanes first names it. */
  @Nullable Cell mention;

  boolean isLeft;
  boolean isEntered;
  boolean hasClosedLaneIn;
  boolean hasLaneToItself;
  boolean paysToItself;
  boolean isTwoPlaces;
  boolean isOrigin;
  boolean isDepot;
  boolean isDestination;

  Site(int number, Cell name) {
    this.number = number;
    this.name = name;
  }

  /** Returns the name by which lanes between sites leave and enter it. */
  String laneName() {
    return isDepot ? depotName() : spelled(name);
  }

  /** Returns a name as the problem has it, where a backslash, u and four digits are a character. */
  static String spelled(Cell name) {
    return name.text().indexOf('\\') < 0 ? name.text() : Escapes.unescaped(name.text());
  }

  String depotName() {
    return isOrigin || isDestination ? Depot.nameAt(spelled(name)) : spelled(name);
  }

  boolean isPlace() {
    return isOrigin || isDepot || isDestination;
  }

  /** Tells whether a lane can lead from a part of this site to a part of another. */
  boolean canReach(Site to) {
    return (isOrigin || isDepot) && (to.isDestination || to.isDepot) && (this != to || isTwoPlaces);
  }

  Stream<Fact> all(Role role) {
    return facts.entrySet().stream()
        .filter(fact -> fact.getKey().role() == role)
        .map(Map.Entry::getValue);
  }

  /** Returns the first fact of a role that has a number. */
  Optional<Fact> stated(Role role) {
    return all(role).filter(Fact::isStated).findFirst();
  }

  boolean hasSome(Role role) {
    return all(role).anyMatch(fact -> fact.value() > 0);
  }

  /** Returns the number of the place as a whole, or NaN. */
  double get(Role role) {
    return get(role, "");
  }

  double get(Role role, String part) {
    Fact fact = facts.get(new Topic(role, part));
    return fact == null ? Double.NaN : fact.value();
  }

  /** Returns the location of its sending or its receiving part, if it has one. */
  @Nullable Location location(Kind side) {
    Kind other = side.sends() ? Kind.RECEIVER : Kind.SENDER;
    for (Kind part : List.of(side, Kind.ANY, isTwoPlaces ? side : other)) {
      Location found =
          new Location(get(Role.LATITUDE, part.name()), get(Role.LONGITUDE, part.name()));
      if (Double.isNaN(found.latitude()) != Double.isNaN(found.longitude())) {
        throw name.error(name + " has only one of a latitude and a longitude");
      }
      if (!Double.isNaN(found.latitude())) {
        return found;
      }
    }
    return null;
  }
}
