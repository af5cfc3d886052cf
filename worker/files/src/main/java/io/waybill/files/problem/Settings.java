package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.Views;
import io.waybill.files.tables.Column;
import io.waybill.files.words.Role;
import io.waybill.files.words.Vocabulary;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that stand on lines of their own, and hold for the whole problem. */
public final class Settings {
  private final Map<Role, Column> lines;
  private final Numbers numbers;

  Settings(Map<Role, Column> lines, Numbers numbers) {
    this.lines = lines;
    this.numbers = numbers;
  }

  /** Returns the method, or null. */
  public @Nullable Method method() {
    return choice(Role.METHOD, Method.class).orElse(null);
  }

  /** Returns the time limit, or null. */
  public @Nullable Long timeLimitMs() {
    return whole(Role.TIME_LIMIT).orElse(null);
  }

  /** Returns a setting's number, or NaN. */
  double number(Role role) {
    return numbers.of(lines.get(role), 0);
  }

  boolean isYes(Role role) {
    return cell(role).filter(Numbers::isYes).isPresent();
  }

  <E extends Enum<E>> Optional<E> choice(Role role, Class<E> type) {
    return cell(role).map(cell -> choice(cell, type));
  }

  /** Returns the constant that a cell names, in any letter case or by another word for it. */
  static <E extends Enum<E>> E choice(Cell cell, Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    List<String> names = Views.map(all, value -> value.name().toLowerCase(Locale.ROOT));
    int index = names.indexOf(Vocabulary.answer(cell.text()));
    if (index < 0) {
      throw cell.error(cell + " is none of " + String.join(", ", names));
    }
    return all.get(index);
  }

  void applyTo(Problem.Builder problem) {
    choice(Role.SHARING, Sharing.class).ifPresent(problem::sharing);
    whole(Role.MAX_OPEN)
        .ifPresent(most -> problem.maxOpen((int) Math.min(most, Integer.MAX_VALUE)));
    cell(Role.TOLERANCE).ifPresent(cell -> problem.tolerance(share(cell)));
    problem.changeCost(Numbers.or(number(Role.CHANGE_COST), 0)).explain(isYes(Role.EXPLAIN));
  }

  private double share(Cell cell) {
    Cell share =
        cell.text().endsWith("%")
            ? cell.holding(cell.text().replaceFirst(" ?%", "E-2").replace(',', '.'))
            : null;
    return share == null ? number(Role.TOLERANCE) : share.value(DecimalMark.POINT);
  }

  private Optional<Long> whole(Role role) {
    if (cell(role).isPresent() && number(role) % 1 != 0) {
      throw cell(role).get().error("the " + role + " must be a whole number");
    }
    return cell(role).map(cell -> (long) number(role));
  }

  private Optional<Cell> cell(Role role) {
    return Optional.ofNullable(lines.get(role)).map(line -> line.cells.get(0));
  }
}
