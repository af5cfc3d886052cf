package io.waybill.files.roles;

import static io.waybill.files.roles.Role.COST;
import static java.util.stream.Collectors.groupingBy;

import io.waybill.files.cells.Cell;
import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words the options that settle what a file leaves open, so that each can be typed as it stands.
 */
public final class Advice {
  private static final Pattern UNTYPEABLE = Pattern.compile("[=\"`$!\\\\]|.{60}");

  private final Map<String, Long> headings;

  Advice(List<Series> all) {
    this.headings =
        all.stream()
            .map(Series::heading)
            .distinct()
            .collect(groupingBy(Cell::key, Collectors.counting()));
  }

  /**
   * Returns the option that gives a series a role. It names the place if the text is not enough.
   */
  public String option(Series series, String role) {
    Cell heading = series.heading();
    if (series.keys().shape() == Keys.Shape.MATRIX) {
      // Its title or its sheet's name may stand over other matrices too.
      heading = series.values().get(0).emptied();
    }
    boolean unique =
        heading.isText()
            && !heading.text().equals(heading.source().title())
            && headings.getOrDefault(heading.key(), 0L) == 1
            && !UNTYPEABLE.matcher(heading.text()).find();
    return "--heading \""
        + (unique ? heading.text() : Vocabulary.addressOf(heading))
        + "="
        + role
        + "\"";
  }

  /** Returns the option that passes over every column with that heading. */
  static String ignoring(Cell heading) {
    boolean typeable = heading.isText() && !UNTYPEABLE.matcher(heading.text()).find();
    return "--heading \""
        + (typeable ? heading.text() : Vocabulary.addressOf(heading))
        + "=ignore\"";
  }

  /** Says how to choose between two series that state the same thing differently. */
  public String choice(Series first, Series second) {
    if (!first.heading().source().equals(second.heading().source())) {
      return "; if these are two problems, choose by --sheet";
    }
    return first.sharesBlockWith(second)
        ? ("; if they are parts of one figure, add them up in one column; if only one counts,"
                + " leave the other out by %s or %s")
            .formatted(option(first, "ignore"), option(second, "ignore"))
        : "; if these are two problems, choose by --range";
  }

  InvalidProblemException unaccounted(Series series) {
    boolean lanes = series.keys().areLanes();
    String roles =
        lanes
            ? "capacity, minimum, handling-cost (which adds to the cost), per-km, distance or cost"
            : "supply, demand, throughput, or for a cost on each unit supply-cost, handling-cost,"
                + " surplus-cost or shortage-cost";
    return series
        .heading()
        .error(
            ("%s belong to the %s, and may bear on the plan; say how by %s, where ROLE is %s;"
                    + " or if they have no bearing, pass %s")
                .formatted(
                    series.heading().isEmpty()
                        ? "these numbers"
                        : "the numbers of " + series.label(),
                    lanes ? "lanes" : "places",
                    option(series, "ROLE"),
                    roles,
                    option(series, "ignore")));
  }

  /**
   * Never advises to ignore anything, since one of the candidates is likely to be what is missing.
   */
  InvalidProblemException missing(String path, Role role, List<Series> candidates) {
    String what = role == COST ? "costs" : role.option();
    if (candidates.isEmpty()) {
      String remedy =
          role == COST
              ? "add a list with the columns From, To and Cost, a matrix with the"
                  + " places' names, or the columns Latitude and Longitude"
              : "add a column or a table of it (tables in several files go in one folder)";
      return new InvalidProblemException("%s: found no %s; %s".formatted(path, what, remedy));
    }
    Series first = candidates.get(0);
    if (candidates.size() > 1) {
      return first
          .heading()
          .error(
              ("found no %s, and %s could each be it; name the one as in %s. Several"
                      + " products or periods need a file each")
                  .formatted(
                      what,
                      Text.some(candidates.stream().map(s -> s.heading().text()).toList()),
                      option(first, role.option()).replaceFirst("\".*=", "\"HEADING=")));
    }
    return first
        .heading()
        .error(
            "found no %s; to take %s for that, pass %s"
                .formatted(what, first.label(), option(first, role.option())));
  }
}
