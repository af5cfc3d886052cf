package io.waybill.files.roles;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DISTANCE;

import io.waybill.files.cells.Cell;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The places that some lanes leave and enter, by their names. */
final class Reach {
  private final Set<String> left = new HashSet<>();
  private final Set<String> entered = new HashSet<>();
  private final Set<String> looped = new HashSet<>();

  /** Takes every name of a series, whatever its cells hold. */
  static Reach ofNames(Series lanes) {
    Reach reach = new Reach();
    reach.left.addAll(Keys.setOf(lanes.keys().from()));
    reach.entered.addAll(Keys.setOf(lanes.keys().to()));
    return reach;
  }

  /** Takes the lanes that have a cost or a distance. */
  static Reach ofCosts(List<Series> all) {
    Reach reach = new Reach();
    for (Series lanes : all.stream().filter(s -> s.isOfLanes(COST, DISTANCE)).toList()) {
      for (int i = 0; i < lanes.values().size(); i++) {
        if (lanes.values().get(i).isNumber()) {
          String from = lanes.keys().from(i).key();
          String to = lanes.keys().to(i).key();
          reach.left.add(from);
          reach.entered.add(to);
          if (from.equals(to)) {
            reach.looped.add(from);
          }
        }
      }
    }
    return reach;
  }

  boolean isEmpty() {
    return left.isEmpty();
  }

  /** Tells whether no lane leaves or enters any place of a series. */
  boolean misses(Series places) {
    return places.keys().from().stream().noneMatch(this::touches);
  }

  boolean leaves(Cell name) {
    return left.contains(name.key());
  }

  boolean enters(Cell name) {
    return entered.contains(name.key());
  }

  boolean touches(Cell name) {
    return leaves(name) || enters(name);
  }

  /** A lane from a name to itself shows that an origin and a destination merely share it. */
  boolean passes(Cell name) {
    return leaves(name) && enters(name) && !looped.contains(name.key());
  }

  /** Tells whether the two may speak of the same lanes. */
  boolean overlaps(Reach other) {
    return !Collections.disjoint(left, other.left) && !Collections.disjoint(entered, other.entered);
  }

  /** Tells whether the other's lanes go on where these end. */
  boolean feeds(Reach other) {
    return !Collections.disjoint(entered, other.left);
  }

  boolean meets(Set<String> names) {
    return left.stream().anyMatch(names::contains) || entered.stream().anyMatch(names::contains);
  }

  void addTo(Set<String> names) {
    names.addAll(left);
    names.addAll(entered);
  }
}
