package io.waybill.files.layout;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.Source;
import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every table of the sheets that its headings give away. */
final class Survey {
  private final String path;
  private final List<Tableau> tableaux = new ArrayList<>();
  private final List<Listing> listings = new ArrayList<>();

  Survey(String path, List<Sheet> sheets, Vocabulary vocabulary) {
    this.path = path;
    for (Sheet sheet : sheets) {
      List<Tableau> here = new LabelledTableaux(sheet, vocabulary).find();
      tableaux.addAll(here);
      // "Plant, Lyon, Nîmes, Capacity" heads a tableau, though it would do for a list of plants.
      Set<Row> taken = here.stream().flatMap(t -> t.matrix().rows().stream()).collect(toSet());
      new Listings(sheet, vocabulary)
          .find().stream()
              .filter(list -> list.side() == null || !taken.contains(list.rows().get(0)))
              .forEach(listings::add);
    }
  }

  /** Returns the tableau, and one of costs before one of shipments. */
  Optional<Tableau> tableau() {
    return one(preferring(tableaux, t -> !t.looksLikePlan()), t -> t.matrix().sheet(), "a tableau");
  }

  Optional<Listing> nodes(Side side) {
    List<Listing> lists = preferring(of(side), list -> !list.columns().has(Role.SHIPPED));
    return one(lists, Listing::sheet, "a list of " + side.noun + "s");
  }

  /** Returns the list of lanes with costs, and one of rates before one of shipments. */
  Optional<Listing> lanes() {
    List<Listing> priced = of(null).stream().filter(list -> list.columns().hasCosts()).toList();
    List<Listing> rates = preferring(priced, l -> !l.columns().has(Role.SHIPPED, Role.QUANTITY));
    return one(rates, Listing::sheet, "a list of lanes");
  }

  /** Returns the list of lanes without costs, which can add bounds to a matrix. */
  Optional<Listing> bounds() {
    List<Listing> lists = of(null).stream().filter(list -> !list.columns().hasCosts()).toList();
    return one(lists, Listing::sheet, "a list of bounds");
  }

  /** Returns the first table of the only sheet that has any. Others in that sheet go unread. */
  <T> Optional<T> one(List<T> tables, Function<T, Sheet> sheetOf, String what) {
    List<String> titles =
        tables.stream()
            .map(table -> sheetOf.apply(table).source())
            .distinct()
            .map(Source::title)
            .toList();
    if (titles.size() > 1) {
      throw new InvalidProblemException(
          "%s: %s each hold %s; choose by --sheet".formatted(path, Text.some(titles), what));
    }
    return tables.stream().findFirst();
  }

  /** Returns the tables that pass a test, or all if none does. */
  static <T> List<T> preferring(List<T> tables, Predicate<T> test) {
    List<T> passing = tables.stream().filter(test).toList();
    return passing.isEmpty() ? tables : passing;
  }

  private List<Listing> of(@Nullable Side side) {
    return listings.stream().filter(list -> list.side() == side).toList();
  }
}
