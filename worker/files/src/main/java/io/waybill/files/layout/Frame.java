package io.waybill.files.layout;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a tableau and two of its columns, from which its other columns follow.
 *
 * @param headers the rows that may hold the columns' names, the likeliest first
 * @param body the rows of costs
 * @param labelColumn where the rows' names would be
 */
record Frame(
    Sheet sheet,
    List<Row> headers,
    List<Row> body,
    Row quantityRow,
    int labelColumn,
    int quantityColumn,
    Side rowSide) {

  /** Returns the tableau, unless the frame holds no costs. */
  Optional<Tableau> tableau(Vocabulary vocabulary, List<String> guesses) {
    List<Integer> filled =
        Stream.concat(body.stream(), Stream.of(quantityRow))
            .flatMap(row -> row.cells().stream().map(Cell::column))
            .distinct()
            .sorted()
            .toList();
    if (body.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> span = span(filled);
    List<Integer> columns = span.stream().filter(c -> holdsCosts(c, vocabulary)).toList();
    if (columns.stream().noneMatch(c -> quantityRow.at(c).isNumber())) {
      return Optional.empty();
    }
    Integer nameColumn = nameColumn(filled, columns);
    List<String> warnings = new ArrayList<>(guesses);
    filled.stream()
        .filter(c -> !span.contains(c) && c != quantityColumn && !c.equals(nameColumn))
        .filter(c -> hasNumbers(c) && !vocabulary.roleOf(heading(c)).isPassedOver())
        .findFirst()
        .ifPresent(column -> warnings.add(Remarks.unreadColumn(heading(column))));
    Matrix matrix = new Matrix(sheet, header(columns), nameColumn, body, columns, rowSide);
    InvalidProblemException fault = overflow(columns).or(() -> rival(vocabulary)).orElse(null);
    return Optional.of(new Tableau(matrix, quantityRow, quantityColumn, fault, warnings));
  }

  /** Finds a second column of quantities, such as Output beside Capacity, with other numbers. */
  private Optional<InvalidProblemException> rival(Vocabulary vocabulary) {
    return Stream.of(quantityColumn + 1, quantityColumn + 2)
        .filter(c -> Side.counted(vocabulary.roleOf(heading(c))).equals(Optional.of(rowSide)))
        .filter(c -> hasNumbers(c) && !isCopyOfQuantities(c))
        .findFirst()
        .map(c -> Faults.rivals(heading(quantityColumn), heading(c), rowSide.quantityRole));
  }

  private boolean isCopyOfQuantities(int column) {
    return body.stream()
        .allMatch(row -> row.at(column).text().equals(row.at(quantityColumn).text()));
  }

  /** Finds a number just past the last heading, where a separator too many would push one. */
  private Optional<InvalidProblemException> overflow(List<Integer> columns) {
    int beyond = Math.max(quantityColumn, columns.get(columns.size() - 1)) + 1;
    return Stream.concat(body.stream(), Stream.of(quantityRow))
        .map(row -> row.at(beyond))
        .filter(cell -> cell.kind() == Cell.Kind.NUMERAL && heading(beyond).isEmpty())
        .findFirst()
        .map(Faults::overflow);
  }

  /** The costs lie between the names and the quantities, or else beyond both. */
  private List<Integer> span(List<Integer> filled) {
    int left = Math.min(labelColumn, quantityColumn);
    int right = Math.max(labelColumn, quantityColumn);
    List<Integer> between = filled.stream().filter(c -> c > left && c < right).toList();
    if (between.stream().anyMatch(column -> quantityRow.at(column).hasDigit())) {
      return between;
    }
    List<Integer> beyond = new ArrayList<>();
    Set<String> headings = new HashSet<>();
    for (int column : filled.stream().filter(c -> c > right).toList()) {
      boolean afterGap = !beyond.isEmpty() && column > beyond.get(beyond.size() - 1) + 1;
      boolean repeated = !heading(column).isEmpty() && !headings.add(heading(column).text());
      if (afterGap && (repeated || !quantityRow.at(column).hasDigit())) {
        break;
      }
      beyond.add(column);
    }
    return beyond.isEmpty() ? filled.stream().filter(c -> c < left).toList() : beyond;
  }

  /** A column counts even if its quantity is missing or mistyped, so that this is reported. */
  private boolean holdsCosts(int column, Vocabulary vocabulary) {
    Cell quantity = quantityRow.at(column);
    boolean mistyped = quantity.isText() && body.stream().noneMatch(row -> row.at(column).isText());
    return !vocabulary.roleOf(heading(column)).isPassedOver()
        && (quantity.isNumber() || mistyped || hasNumbers(column));
  }

  private boolean hasNumbers(int column) {
    return body.stream().anyMatch(row -> row.at(column).isNumber());
  }

  /** Returns the fullest column of names, and of those the closest to the label. */
  private @Nullable Integer nameColumn(List<Integer> filled, List<Integer> costs) {
    Set<Integer> taken = Set.copyOf(costs);
    int reach = Math.abs(costs.get(0) - labelColumn);
    return filled.stream()
        .filter(c -> c != quantityColumn && !taken.contains(c) && namesIn(c) > 0)
        .filter(c -> c == labelColumn || (!hasNumbers(c) && Math.abs(c - labelColumn) <= reach))
        .filter(c -> c == labelColumn || c < costs.get(0))
        .min(
            comparingLong((Integer c) -> -namesIn(c))
                .thenComparing(comparingInt(c -> Math.abs(c - labelColumn))))
        .orElse(null);
  }

  private long namesIn(int column) {
    return distinctTexts(body.stream().map(row -> row.at(column)));
  }

  /** One text over several columns is a title, not the name of the first. */
  private @Nullable Row header(List<Integer> columns) {
    return headers.stream()
        .filter(row -> namesIn(row, columns) >= Math.min(2, columns.size()))
        .max(comparingLong(row -> namesIn(row, columns)))
        .orElse(null);
  }

  private static long namesIn(Row row, List<Integer> columns) {
    return distinctTexts(columns.stream().map(row::at));
  }

  private static long distinctTexts(Stream<Cell> cells) {
    return cells.filter(cell -> !cell.isEmpty()).map(Cell::text).distinct().count();
  }

  /** A row of one cell is a title, and heads no column unless it is the quantities'. */
  Cell heading(int column) {
    return headers.stream()
        .filter(row -> row.cells().size() > 1 || column == quantityColumn)
        .map(row -> row.at(column))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElseGet(() -> body.get(0).at(column).emptied());
  }
}
