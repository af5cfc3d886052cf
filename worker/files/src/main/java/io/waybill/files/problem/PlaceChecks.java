package io.waybill.files.problem;

import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.SHORTAGE_COST;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Role;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees to it that whatever the tables say of a place has somewhere to go in the problem. */
final class PlaceChecks {
  private final PlaceBook places;
  private final Facts facts;
  private final Sides sides;
  private final boolean needsLocations;
  private final List<String> warnings;
  private boolean warnedOfLocation;

  PlaceChecks(PlaceBook places, Sides sides, boolean needsLocations, List<String> warnings) {
    this.places = places;
    this.facts = places.facts();
    this.sides = sides;
    this.needsLocations = needsLocations;
    this.warnings = warnings;
  }

  void checkFacts() {
    for (int place = 0; place < places.size(); place++) {
      boolean origin = sides.isOn(SUPPLY, place);
      boolean idle = places.isJoint(place) && !sides.hasOwn(place);
      require(SUPPLY_COST, place, origin || (idle && !sides.isDepot(place)), SUPPLY);
      require(SURPLUS_COST, place, origin || idle, SUPPLY);
      require(SHORTAGE_COST, place, sides.isOn(DEMAND, place) || idle, DEMAND);
      require(HANDLING_COST, place, origin || sides.isDepot(place) || idle, SUPPLY);
      checkCapacity(place);
    }
    List<Integer> relays =
        sides.depots().filter(p -> sides.hasOwn(p) && !places.isJoint(p)).boxed().toList();
    if (!relays.isEmpty()) {
      warnings.add(
          places
              .name(relays.get(0))
              .remark(
                  "lanes both enter and leave %s, so goods may pass through there"
                      .formatted(
                          Text.some(
                              relays.stream().map(place -> places.name(place).text()).toList()))));
    }
  }

  /** Where the costs do not come from them, coordinates only serve the map, and may be lacking. */
  @Nullable Location location(int place) {
    double latitude = facts.get(LATITUDE, place);
    double longitude = facts.get(LONGITUDE, place);
    if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) {
      return new Location(latitude, longitude);
    }
    Role role = Math.abs(latitude) <= 90 ? LONGITUDE : LATITUDE;
    boolean stated = facts.has(role, place);
    if (needsLocations || (stated && !warnedOfLocation)) {
      Cell name = places.name(place);
      Cell cell =
          facts.find(role, place, any -> true).map(Facts.Statement::cell).orElse(name.emptied());
      String fault =
          "the %s of %s is %s"
              .formatted(
                  role.option(),
                  name.quoted(),
                  cell.isEmpty()
                      ? "missing"
                      : cell.quoted()
                          + ", which is not degrees from "
                          + (role == LATITUDE ? "-90 to 90" : "-180 to 180"));
      if (needsLocations) {
        throw cell.error(fault);
      }
      warnings.add(cell.remark(fault));
      warnedOfLocation = true;
    }
    return null;
  }

  private void require(Role role, int place, boolean fits, Role side) {
    if (!fits && facts.get(role, place, 0) != 0) {
      throw sides.stranger(facts.find(role, place, Cell::isNumber).orElseThrow().from(), side);
    }
  }

  /** A capacity beside a supply or a demand changes nothing, as long as it is the larger. */
  private void checkCapacity(int place) {
    Role side = facts.get(SUPPLY, place) > 0 ? SUPPLY : DEMAND;
    if (facts.get(CAPACITY, place) < facts.get(side, place)) {
      Cell cell = facts.find(CAPACITY, place, Cell::isNumber).orElseThrow().cell();
      throw cell.error(
          "the capacity of %s is %s, which is less than its %s; keep only the one that counts"
              .formatted(places.name(place).quoted(), cell.quoted(), side.option()));
    }
  }
}
