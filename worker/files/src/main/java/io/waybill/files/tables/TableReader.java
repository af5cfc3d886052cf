package io.waybill.files.tables;

import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.SheetSource;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives every cell of some sheets its role, or makes a doubt of it. */
public final class TableReader {
  /** How Excel's Solver begins the reports that it adds to a workbook. */
  private static final Pattern SOLVER_REPORT =
      Pattern.compile("Microsoft Excel [\\d.]+ \\w+ Report");

  private final Page page;
  private final Map<Table, List<Column>> laneLists = new LinkedHashMap<>();
  private final List<MatrixReader> matrices = new ArrayList<>();
  private final List<Table> others = new ArrayList<>();

  /** The names at the ends of all lanes, which show which column names a list's places. */
  private final Set<String> inLanes = new HashSet<>();

  public TableReader(Labels labels, Doubts doubts) {
    page = new Page(labels, doubts);
  }

  /** Returns what the sheets state. It is incomplete if there are doubts. */
  public Contents read(String path, @Nullable Edge supplyAt, Limits limits) {
    List<Block> blocks = new ArrayList<>();
    for (Sheet sheet : page.labels.sheets) {
      if (sheet.source().syntax() == SheetSource.Syntax.DIMACS) {
        new Dimacs(sheet).read(page.contents);
      } else if (!sheet.rows().isEmpty()
          && !SOLVER_REPORT.matcher(sheet.rows().get(0).at(1).text()).matches()) {
        blocks.addAll(new Blocks(sheet, page.labels).found);
      }
    }
    List<Table> tables = new Frames(page.labels, page.lines).tables(blocks);
    tables.forEach(table -> page.names.add(table, page.labels));
    tables.forEach(table -> page.doubts.attempt(() -> sort(table, supplyAt)));
    readPlaceLists();
    matrices.forEach(matrix -> page.doubts.attempt(() -> matrix.read(limits)));
    others.forEach(table -> new OtherLists(table, page).read());
    page.hasSupplies =
        laneLists.keySet().stream().anyMatch(table -> table.hasAny(Role.SUPPLY))
            || page.spares.finds(Role.SUPPLY);
    laneLists.forEach((table, ends) -> new LaneList(table, ends, page).read());
    page.lines.checkNames(page.names);
    if (page.contents.lanes.isEmpty() && tables.stream().noneMatch(table -> table.hasFigures)) {
      page.doubts.add(
          path + ": holds no table of numbers; if its cells run together, name the --separator");
    }
    page.spares.finish(path, page.names);
    return page.contents;
  }

  private void sort(Table table, @Nullable Edge supplyAt) {
    for (Column title : table.titles) {
      if (title.heading.has("off")) {
        page.doubts.stray(
            title.head, table.first, table.last, "may say that this table does not count", true);
      }
    }
    List<Column> ends = new KeyColumns(table, page.names).ends();
    if (ends.isEmpty() && !OtherLists.isTariffs(table) && new MatrixShape(table, page).isMatrix()) {
      Matrix matrix = new Matrix(table, supplyAt, page);
      matrices.add(new MatrixReader(matrix, matrices, page));
      inLanes.addAll(matrix.keys());
      return;
    }
    Signs.relabel(table.columns, page);
    page.contents.titles.add(table.title);
    Set<String> heads = new HashSet<>();
    for (Column column : table.where(key -> key.role.namesPlaces() && !heads.add(key.head.key()))) {
      page.doubts.offer(column, "begins a second table, which needs an empty column before it");
    }
    ends.forEach(end -> inLanes.addAll(page.names.keys(end)));
    if (ends.isEmpty()) {
      others.add(table);
    } else {
      laneLists.put(table, ends);
    }
  }

  /** A list that names its places as no lane does may use another list's ids or names for them. */
  private void readPlaceLists() {
    List<PlaceList> lists = new ArrayList<>();
    for (Table table : others) {
      Column key = new KeyColumns(table, page.names).place(inLanes).orElse(null);
      if (key != null && listsPlaces(table, key)) {
        lists.add(new PlaceList(table, key, page));
      }
    }
    others.removeAll(Views.map(lists, PlaceList::table));
    List<PlaceList> used = lists.stream().filter(list -> isInLanes(list.key())).toList();
    for (PlaceList list : lists) {
      Column names = list.key();
      for (PlaceList master : used.contains(list) ? List.<PlaceList>of() : used) {
        names = master.translate(list.key()).orElse(names);
      }
      list.read(names);
    }
  }

  private boolean listsPlaces(Table table, Column key) {
    boolean hasNoun = key.role.namesPlaces() && !key.heading.noun().isEmpty();
    boolean saysSomething = table.has(Role::isOfPlaces) || table.title.role.isOfPlaces();
    boolean isKnown =
        isInLanes(key) && table.header != null && (key.role.namesPlaces() || table.hasFigures);
    return !OtherLists.isTariffs(table)
        && (hasNoun
            || isKnown
            || (saysSomething && (key.role.namesPlaces() || !table.hasAny(Role.CARRIER))));
  }

  private boolean isInLanes(Column key) {
    return page.names.keys(key).stream().anyMatch(inLanes::contains);
  }
}
