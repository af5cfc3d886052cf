package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A row taken as the header of a list: which column has which role, and what the list is of. */
final class Columns {
  private final Row header;
  private final Map<Role, List<Cell>> headings = new EnumMap<>(Role.class);

  Columns(Row header, Vocabulary vocabulary) {
    this.header = header;
    for (Cell cell : header.cells()) {
      headings.computeIfAbsent(vocabulary.roleOf(cell), role -> new ArrayList<>()).add(cell);
    }
  }

  Row header() {
    return header;
  }

  /** Returns the headings of these roles, in the order of the roles. */
  List<Cell> all(Role... roles) {
    return Stream.of(roles).flatMap(r -> headings.getOrDefault(r, List.of()).stream()).toList();
  }

  boolean has(Role... roles) {
    return Stream.of(roles).anyMatch(headings::containsKey);
  }

  /** Returns the heading of the first of these roles that has one, which must be its only one. */
  Optional<Cell> only(Role... roles) {
    for (Role role : roles) {
      List<Cell> found = all(role);
      if (found.size() > 1) {
        throw Faults.rivals(found.get(0), found.get(1), role);
      } else if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  boolean hasCosts() {
    return has(Role.COST, Role.PROFIT, Role.DISTANCE);
  }

  boolean listsLanes() {
    return ends().size() == 2
        && (hasCosts()
            || has(Role.MINIMUM, Role.MAXIMUM, Role.CAPACITY)
            || (has(Role.SUPPLY) && has(Role.DEMAND)));
  }

  /** Returns the column that keeps what looks like a list of lanes from being one. */
  Optional<String> missingForLanes() {
    boolean bothSides = has(Role.SUPPLY, Role.CAPACITY) && has(Role.DEMAND);
    boolean bothEnds = has(Role.ORIGIN) && has(Role.DESTINATION) && header.cells().size() == 3;
    if (!bothSides && !bothEnds) {
      return Optional.empty();
    }
    if (ends().size() < 2) {
      return Optional.of(has(Role.ORIGIN) ? "destination" : "origin");
    }
    return hasCosts() ? Optional.empty() : Optional.of("cost");
  }

  /** Returns the headings of a lane's origin and destination, or fewer if there are not both. */
  List<Cell> ends() {
    // "Plant, City, Capacity, Cost" lists plants, so a mere name is an end only in a clear case.
    boolean oneSided = has(Role.SUPPLY, Role.CAPACITY) != has(Role.DEMAND);
    List<Cell> either =
        new ArrayList<>(hasCosts() && !oneSided ? all(Role.DEPOT, Role.NAME) : all(Role.DEPOT));
    List<Cell> ends = new ArrayList<>();
    for (Side side : Side.values()) {
      if (has(side.nameRole)) {
        ends.add(all(side.nameRole).get(0));
      } else if (!either.isEmpty()) {
        ends.add(either.remove(0));
      }
    }
    return ends;
  }

  /** Returns the side whose nodes are listed. A sheet's title decides what "Quantity" is. */
  Optional<Side> listsNodes(Role title) {
    if (listsLanes() || nameCandidates().isEmpty()) {
      return Optional.empty();
    }
    if (has(Role.SUPPLY) != has(Role.DEMAND)) {
      return Optional.of(has(Role.SUPPLY) ? Side.ORIGINS : Side.DESTINATIONS);
    }
    if (has(Role.SUPPLY) || !has(Role.CAPACITY, Role.QUANTITY) || ends().size() == 2) {
      return Optional.empty();
    }
    return Stream.of(Side.values())
        .filter(side -> has(side.nameRole) || title == side.nameRole || title == side.quantityRole)
        .findFirst()
        .or(() -> has(Role.CAPACITY) ? Optional.of(Side.ORIGINS) : Optional.empty());
  }

  /** Returns the headings of the names that a row of the list must have. */
  List<Cell> names() {
    return listsLanes() ? ends() : nameCandidates().subList(0, 1);
  }

  /** Returns the headings under which numbers belong. */
  List<Cell> figures() {
    return all(
        Role.COST,
        Role.PROFIT,
        Role.DISTANCE,
        Role.SUPPLY,
        Role.DEMAND,
        Role.CAPACITY,
        Role.QUANTITY,
        Role.MINIMUM,
        Role.MAXIMUM);
  }

  /** Returns the columns that could name the nodes of a list, the likeliest first. */
  List<Cell> nameCandidates() {
    List<Cell> headed =
        all(Role.ORIGIN, Role.DESTINATION, Role.DEPOT, Role.NAME).stream()
            .sorted(Comparator.comparingInt(Cell::column))
            .toList();
    List<Cell> candidates = new ArrayList<>(headed);
    candidates.addAll(all(Role.OTHER));
    return candidates;
  }
}
