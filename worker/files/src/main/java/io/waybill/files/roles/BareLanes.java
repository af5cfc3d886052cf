package io.waybill.files.roles;

import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SWITCH;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.Views;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A list of pairs without numbers lies in no block, and yet may say which lanes there are. */
final class BareLanes {
  private BareLanes() {}

  static void check(
      List<Sheet> sheets, List<Grid> grids, List<Series> used, List<String> warnings) {
    Set<Row> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    Views.map(grids, Grid::block)
        .forEach(
            block ->
                Stream.concat(
                        block.headers().stream(),
                        block.rows().stream().filter(row -> !row.hasNumbers()))
                    .forEach(taken::add));
    Function<Role, Set<String>> side =
        role ->
            used.stream()
                .filter(s -> s.isOfPlaces(role) && !s.is(Series.Trait.REPEATED))
                .flatMap(s -> Keys.setOf(s.keys().from()).stream())
                .collect(toSet());
    Set<String> origins = side.apply(SUPPLY);
    Set<String> destinations = side.apply(DEMAND);
    for (Sheet sheet : sheets) {
      boolean switches = new Words(sheet.source().title()).mentions(SWITCH);
      for (Row row : sheet.rows()) {
        List<Cell> cells = row.cells();
        if (row.hasNumbers() || taken.contains(row) || cells.stream().anyMatch(Cell::isMeasure)) {
          continue;
        }
        boolean ticked = cells.size() > 2 && TextColumns.isYesOrNo(cells.subList(1, cells.size()));
        if (cells.size() > 1
            && origins.contains(cells.get(0).key())
            && (ticked || destinations.contains(cells.get(1).key()))) {
          if (switches || ticked) {
            throw cells
                .get(0)
                .error(
                    "a table of lanes that are allowed or closed is not read; give a closed lane no"
                        + " cost or a Capacity of 0, and remove the table");
          }
          warnings.add(cells.get(0).remark("this list of lanes has no numbers, and was not read"));
          break;
        }
        switches |= new Words(cells.get(0).text()).mentions(SWITCH);
      }
    }
  }
}
