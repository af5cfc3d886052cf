package io.waybill.files.layout;

import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds lists of lanes and of nodes by their headings, one below another or side by side. */
final class Listings {
  private final Sheet sheet;
  private final Vocabulary vocabulary;
  private final Role title;

  Listings(Sheet sheet, Vocabulary vocabulary) {
    this.sheet = sheet;
    this.vocabulary = vocabulary;
    this.title = vocabulary.roleOf(sheet.source().title());
  }

  List<Listing> find() {
    List<Listing> found = new ArrayList<>();
    List<Row> rows = sheet.rows();
    for (int i = 0; i < rows.size(); i++) {
      for (Columns columns : headersIn(rows.get(i))) {
        if (found.stream().noneMatch(earlier -> continues(earlier, columns))) {
          found.add(below(columns, rows.subList(i + 1, rows.size())));
        }
      }
    }
    return found.stream().filter(listing -> !listing.rows().isEmpty()).toList();
  }

  /** An empty column parts two lists only if each side of it is one. */
  private List<Columns> headersIn(Row row) {
    if (row.cells().stream().allMatch(cell -> vocabulary.roleOf(cell) == Role.OTHER)) {
      return List.of();
    }
    List<Columns> parts = row.parts().stream().flatMap(part -> header(part).stream()).toList();
    Optional<Columns> whole = header(row);
    boolean spreadOut =
        whole.filter(Columns::hasCosts).isPresent()
            && parts.stream().noneMatch(Columns::listsLanes);
    return whole.isPresent() && (parts.size() < 2 || spreadOut) ? List.of(whole.get()) : parts;
  }

  private Optional<Columns> header(Row row) {
    return Optional.of(new Columns(row, vocabulary))
        .filter(columns -> !row.hasNumbers())
        .filter(columns -> columns.listsLanes() || columns.listsNodes(title).isPresent());
  }

  private Listing below(Columns columns, List<Row> rest) {
    List<Row> body = new ArrayList<>();
    List<Row> totals = new ArrayList<>();
    ListRows judge = new ListRows(columns, vocabulary);
    for (Row row : rest) {
      ListRows.Kind kind = judge.next(row);
      if (kind == ListRows.Kind.OTHER_BLOCK) {
        break;
      } else if (kind != ListRows.Kind.ASIDE) {
        (kind == ListRows.Kind.TOTAL ? totals : body).add(row);
      }
    }
    return new Listing(sheet, columns, columns.listsNodes(title).orElse(null), body, totals);
  }

  /** A report repeats its header on every page, and the first list has those rows already. */
  private static boolean continues(Listing earlier, Columns later) {
    return earlier.columns().header().readsLike(later.header());
  }
}
