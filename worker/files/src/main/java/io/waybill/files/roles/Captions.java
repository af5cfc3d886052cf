package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TOTAL;

import io.waybill.files.cells.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the text round a block says of numbers that have no heading of their own. */
final class Captions {
  private final Vocabulary vocabulary;
  private final List<Cell> cells = new ArrayList<>();

  /** The name of a sheet that has no other block. */
  private final @Nullable Cell ownName;

  /** A caption, and the role that it gives. */
  record Caption(Cell cell, Role role, boolean given) {}

  /** The nearest text counts first: a matrix's corner, the titles, and last the sheet's name. */
  Captions(Grid grid, Gazetteer known, List<Cell> corner, Cell firstValue, boolean withSheetName) {
    this.vocabulary = grid.vocabulary();
    Cell sheetName = firstValue.holding(firstValue.source().title());
    this.ownName = withSheetName && known.hasOwnSheet(grid.block()) ? sheetName : null;
    cells.addAll(corner);
    cells.addAll(grid.block().titles());
    if (withSheetName) {
      cells.add(sheetName);
    }
    cells.add(firstValue.emptied());
  }

  /** Returns the caption of numbers that belong to lanes. */
  Caption ofLanes() {
    return first(Captions::laneRole);
  }

  /** Returns the caption of numbers that belong to places. */
  Caption ofPlaces() {
    return first(Captions::placeRole);
  }

  /** Returns what the captions call the places: origins, depots, destinations or nothing. */
  Role kind() {
    return first(words -> kindOf(words.guess())).role();
  }

  boolean has(String word) {
    return cells.stream().anyMatch(cell -> new Words(cell.text()).has(word));
  }

  /** Returns the kind of place that a word of that role speaks of. */
  static Role kindOf(Role role) {
    return switch (role) {
      case ORIGIN, SUPPLY -> ORIGIN;
      case DESTINATION, DEMAND -> DESTINATION;
      case DEPOT, THROUGHPUT -> DEPOT;
      default -> OTHER;
    };
  }

  private Caption first(Function<Words, Role> meaning) {
    for (Cell cell : cells) {
      Role given = vocabulary.given(cell);
      if (given != null && !given.isKey()) {
        return new Caption(cell, given, true);
      }
    }
    Function<Cell, Caption> read =
        cell -> new Caption(cell, meaning.apply(new Words(cell.text())), false);
    Caption nearest =
        cells.stream()
            .map(read)
            .filter(caption -> caption.role() != OTHER)
            .findFirst()
            .orElseGet(
                () ->
                    new Caption(cells.get(Math.min(cells.size() - 1, firstTitle())), OTHER, false));
    return Optional.ofNullable(ownName)
        .map(read)
        .filter(name -> outranks(name, nearest))
        .orElse(nearest);
  }

  /** A title such as "Network plan 2026" may stand on every sheet, and say nothing of this one. */
  private boolean outranks(Caption sheetName, Caption title) {
    return sheetName.role() != OTHER
        && !sheetName.role().isPassedOver()
        && (title.role().isPassedOver()
            || (!vocabulary.isHeading(title.cell()) && vocabulary.isHeading(sheetName.cell())));
  }

  /** A corner such as "Plant" is a poor name for the numbers. */
  private int firstTitle() {
    return (int)
        cells.stream().takeWhile(c -> vocabulary.isHeading(c) || c.text().contains("/")).count();
  }

  /** A long title such as "Costs, supply and demand" need not be a heading to mention costs. */
  private static Role laneRole(Words words) {
    Role role = words.guess();
    return switch (role) {
      case COST, PROFIT, PER_KM, DISTANCE, FIXED_COST, MINIMUM, MAXIMUM, ASIDE -> role;
      case CAPACITY -> MAXIMUM;
      case SHIPPED, QUANTITY -> SHIPPED;
      case HANDLING_COST -> words.role() == role ? role : COST;
      case TOTAL -> words.mentions(COST, PROFIT) ? TOTAL : OTHER;
      default ->
          words.mentions(COST)
              ? COST
              : words.mentions(CAPACITY) && words.has("lane", "route", "arc") ? MAXIMUM : OTHER;
    };
  }

  private static Role placeRole(Words words) {
    Role role = words.guess();
    return role.isKey() || role == BALANCE ? OTHER : role;
  }
}
