package io.waybill.files.tables;

import static java.util.stream.Collectors.joining;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.CellRange;
import io.waybill.files.words.Role;
import io.waybill.solver.model.InvalidProblemException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Collects all that is unclear about some tables, so that one refusal can say it. It ends with the
 * options that confirm the likely readings; where none is likely, the user must choose.
 */
public final class Doubts {
  private static final int MOST_LISTED = 25;

  private final Labels labels;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<String> options = new LinkedHashSet<>();

  public Doubts(Labels labels) {
    this.labels = labels;
  }

  /** Adds a doubt, and the options that settle it, if its remark says when they are right. */
  public void add(String remark, String... settling) {
    if (!isFull() && remarks.add(remark)) {
      options.addAll(List.of(settling));
    }
  }

  /** Adds a doubt about a column, which giving it a role would settle. */
  public void suggest(Column column, String fault, Role role) {
    String claim = role == Role.IGNORE ? "has no bearing" : "is the " + role + " as it stands";
    add(column.head.remark(column + " " + fault + "; say so if it " + claim), option(column, role));
  }

  /** Adds a doubt about a column, with the roles of which the user may choose one. */
  public void offer(Column column, String fault, Role... roles) {
    String choice = Stream.of(roles).map(role -> option(column, role)).collect(joining(" or "));
    add(column.head.remark(column + " " + fault + (roles.length == 0 ? "" : "; choose " + choice)));
  }

  /** Adds a doubt about the cells from one to another, and says how to leave them out. */
  void stray(Cell shown, Cell first, Cell last, String fault, boolean mayBear) {
    String range = first.address() + ":" + last.address();
    String option = labels.option(first.source(), range, Role.IGNORE);
    if (mayBear || labels.of(shown).isTelling()) {
      add(shown.says(fault + "; if it has no bearing, choose " + option));
    } else {
      add(
          shown.says(fault + "; say so if " + CellRange.between(first, last) + " has no bearing"),
          option);
    }
  }

  /** Returns the refusal of two cells, of one column or two, that differ on one figure. */
  public InvalidProblemException conflict(String what, Cell cell, Cell earlier, Column... columns) {
    String advice =
        "; if one is something else, leave it out by --sheet, --range, "
            + Stream.of(columns)
                .map(column -> option(column, Role.IGNORE))
                .collect(joining(" or "));
    return cell.error(
        what
            + " is "
            + cell
            + " here but "
            + earlier
            + " in "
            + earlier.where()
            + (columns[0] == columns[1] ? "" : advice));
  }

  public String option(Column column, Role role) {
    return labels.option(column.head, role);
  }

  /** Runs a step, and makes a doubt of its refusal. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (InvalidProblemException refusal) {
      add(refusal.getMessage());
    }
  }

  public boolean isEmpty() {
    return remarks.isEmpty();
  }

  public boolean isFull() {
    return remarks.size() >= MOST_LISTED;
  }

  /** Throws {@link InvalidProblemException} if there is any doubt. */
  public void refuseIfAny() {
    if (!remarks.isEmpty()) {
      throw new InvalidProblemException(
          String.join(". Also, ", remarks)
              + (isFull() ? ". There may be more" : "")
              + ". \"waybill template\" shows tables that need no option."
              + (options.isEmpty() ? "" : " To say so, add: " + String.join(" ", options)));
    }
  }
}
