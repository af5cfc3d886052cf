package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.CellRange;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.SheetSource;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import io.waybill.files.words.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a cell its role: the one that the user has told, or else that of its words. */
public final class Labels {
  private static final int MOST_REMEMBERED = 20_000;

  /** What stays as it is between double quotes, in any shell and in an option's value. */
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ()/_.,+-]{0,59}");

  /** The sheets, without the ranges that are to be ignored. */
  final List<Sheet> sheets;

  private final Map<String, Role> toldByText = new HashMap<>();
  private final Map<Cell, Role> toldByPlace = new HashMap<>();
  private final Map<String, Heading> remembered = new HashMap<>();
  private final Map<String, Integer> headCounts = new HashMap<>();

  /** Takes the options, each of which names a text, a cell such as rates:B4, or a range. */
  public Labels(List<Sheet> all, Map<String, Role> told) {
    sheets = new ArrayList<>(all);
    told.forEach((text, role) -> tell(Cell.tidy(text).toUpperCase(Locale.ROOT), role));
  }

  Heading of(Cell cell) {
    Role told = toldByPlace.isEmpty() ? null : toldByPlace.get(cell.holding(""));
    told = told == null ? toldByText.get(cell.key()) : told;
    return told == null ? of(cell.isText() ? cell.text() : "") : Heading.told(told);
  }

  Heading of(String text) {
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(text, Vocabulary::heading);
  }

  Role role(Cell cell) {
    return of(cell).role();
  }

  Column column(Cell head, List<Cell> cells) {
    headCounts.merge(head.key(), 1, Integer::sum);
    return new Column(head, of(head), cells);
  }

  /** Returns the option that gives this head, and no other, a role. */
  String option(Cell head, Role role) {
    boolean isUnique = head.isText() && headCounts.getOrDefault(head.key(), 0) == 1;
    return isUnique && PLAIN.matcher(head.text()).matches()
        ? option(head.text(), role)
        : option(head.source(), head.address(), role);
  }

  /** Returns the option that gives a role to a cell or a range of a sheet. */
  String option(SheetSource source, String cells, Role role) {
    String title = source.title();
    List<SheetSource> sources = Views.map(sheets, Sheet::source);
    long alike = sources.stream().filter(other -> other.title().equalsIgnoreCase(title)).count();
    boolean byTitle = alike == 1 && PLAIN.matcher(title).matches();
    String sheet = byTitle ? title : "#" + (sources.indexOf(source) + 1);
    return option(sheet + ":" + cells, role);
  }

  private static String option(String text, Role role) {
    return "--heading \"" + text + "=" + role.option() + '"';
  }

  private void tell(String text, Role role) {
    int colon = text.indexOf(':');
    String name = text.substring(0, Math.max(0, colon));
    IntPredicate isNamed =
        i -> name.equalsIgnoreCase(sheets.get(i).source().title()) || name.equals("#" + (i + 1));
    boolean hasSheet = colon > 0 && IntStream.range(0, sheets.size()).anyMatch(isNamed);
    String cells = hasSheet ? text.substring(colon + 1) : text;
    CellRange range = CellRange.parse(cells).orElse(null);
    Stream<Row> rows = sheets.stream().flatMap(sheet -> sheet.rows().stream());
    if (range == null || rows.anyMatch(row -> Views.map(row.cells(), Cell::key).contains(text))) {
      toldByText.put(text, role);
      return;
    }
    for (int i :
        IntStream.range(0, sheets.size()).filter(hasSheet ? isNamed : any -> true).toArray()) {
      if (role == Role.IGNORE && cells.contains(":")) {
        sheets.set(i, sheets.get(i).filtered(cell -> !range.holds(cell)));
      } else {
        toldByPlace.put(
            Cell.typed(sheets.get(i).source(), range.firstRow(), range.firstColumn(), ""), role);
      }
    }
  }
}
