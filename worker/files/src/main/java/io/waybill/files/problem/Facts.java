package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Advice;
import io.waybill.files.roles.Role;
import io.waybill.files.roles.Series;
import io.waybill.files.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The numbers that the tables state, by role, for each place or for each lane. A fact may be stated
 * twice, but not in two ways. No cell is kept: a refusal looks the earlier one up again.
 */
final class Facts {
  /** The index of the place or lane that a series speaks of at some position, or -1 for none. */
  interface Subjects {
    int at(Series series, int position);
  }

  private final Map<Role, double[]> values = new EnumMap<>(Role.class);
  private final Map<Role, List<Series>> sources = new EnumMap<>(Role.class);
  private final Subjects subjects;
  private final Advice advice;

  Facts(Subjects subjects, Advice advice) {
    this.subjects = subjects;
    this.advice = advice;
  }

  /** Returns the fact, or NaN if no table states it. */
  double get(Role role, int subject) {
    double[] column = values.get(role);
    return column == null || subject >= column.length ? Double.NaN : column[subject];
  }

  double get(Role role, int subject, double otherwise) {
    return has(role, subject) ? get(role, subject) : otherwise;
  }

  boolean has(Role role, int subject) {
    return !Double.isNaN(get(role, subject));
  }

  /** Announces the series whose numbers come next. */
  void open(Series series) {
    sources.computeIfAbsent(series.role(), role -> new ArrayList<>()).add(series);
  }

  /** States a fact, which messages call {@code what}. NaN states nothing. */
  void state(Series series, int position, int subject, double value, Supplier<String> what) {
    Role role = series.role();
    double earlier = get(role, subject);
    if (Double.isNaN(value) || earlier == value) {
      return;
    }
    if (!Double.isNaN(earlier)) {
      Statement first = find(role, subject, Cell::isNumber).orElseThrow();
      Cell cell = series.values().get(position);
      String sheet =
          first.cell().source().equals(cell.source())
              ? ""
              : " of " + Text.quoted(first.cell().source().title());
      boolean oneSeries = first.series().heading().equals(series.heading());
      throw cell.error(
          "%s is %s here but %s in %s%s%s"
              .formatted(
                  what.get(),
                  cell.quoted(),
                  first.cell().quoted(),
                  first.cell().position(),
                  sheet,
                  oneSeries ? "" : advice.choice(first.series(), series)));
    }
    double[] column = values.getOrDefault(role, new double[0]);
    if (subject >= column.length) {
      int known = column.length;
      column = Arrays.copyOf(column, Math.max(subject + 1, known + known / 2));
      Arrays.fill(column, known, column.length, Double.NaN);
      values.put(role, column);
    }
    column[subject] = value;
  }

  /** A cell that speaks of some place or lane. */
  record Statement(Series series, int position) {
    Cell cell() {
      return series.values().get(position);
    }

    Cell from() {
      return series.keys().from(position);
    }
  }

  /** Returns the first cell of that role and subject that passes a test. */
  Optional<Statement> find(Role role, int subject, Predicate<Cell> test) {
    return sources.getOrDefault(role, List.of()).stream()
        .flatMap(
            series ->
                IntStream.range(0, series.values().size())
                    .filter(
                        i -> subjects.at(series, i) == subject && test.test(series.values().get(i)))
                    .mapToObj(i -> new Statement(series, i)))
        .findFirst();
  }
}
