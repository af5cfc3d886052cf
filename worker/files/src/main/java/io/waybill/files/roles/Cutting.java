package io.waybill.files.roles;

import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TOTAL;

import io.waybill.files.blocks.Block;
import io.waybill.files.blocks.Blocks;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.SheetSource;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts each block as a list or as a crosstab, once the names in all of them are known. */
final class Cutting {
  private final List<Sheet> sheets;
  private final Hints hints;
  private final Vocabulary vocabulary;
  private final List<String> warnings;
  private final List<Grid> grids = new ArrayList<>();

  Cutting(List<Sheet> sheets, Hints hints, List<String> warnings) {
    this.sheets = sheets;
    this.hints = hints;
    this.vocabulary = new Vocabulary(hints.headings());
    this.warnings = warnings;
  }

  /** Returns the grids that {@link #series} has cut. */
  List<Grid> grids() {
    return grids;
  }

  /** Returns the series of all blocks, with the roles that their headings give. */
  List<Series> series() {
    List<Series> all = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.source().syntax() == SheetSource.Syntax.DIMACS && !sheet.rows().isEmpty()) {
        all.addAll(Dimacs.series(sheet));
      } else {
        blocks.addAll(Blocks.of(sheet, vocabulary));
      }
    }
    Gazetteer none = new Gazetteer(List.of());
    Gazetteer first =
        blocks.size() < 2
            ? none
            : new Gazetteer(blocks.stream().map(b -> new Grid(b, vocabulary, none)).toList());
    blocks.forEach(block -> grids.add(new Grid(block, vocabulary, first)));
    Gazetteer known = new Gazetteer(grids);
    List<Grid> unlabelled = new ArrayList<>();
    for (Grid grid : grids) {
      if (Crosstab.hasPlacesAcross(grid, known)) {
        all.addAll(new CrosstabCut(new Crosstab(grid, known), known, sheets.size() > 1).series());
        unlabelled.add(grid);
      } else {
        Listing list = new Listing(grid, known);
        all.addAll(list.series());
        if (!list.listsLanes()
            && grid.figureColumns().stream().anyMatch(c -> grid.role(c).isAny(OTHER, TOTAL))) {
          unlabelled.add(grid);
        }
      }
    }
    return hasQuantities(all) ? all : withBareTableau(all, unlabelled, known);
  }

  private static boolean hasQuantities(List<Series> all) {
    List<Series> stated =
        all.stream()
            .filter(s -> !s.is(Series.Trait.GUESSED) || !s.is(Series.Trait.MARGIN))
            .toList();
    boolean signed =
        stated.stream()
            .anyMatch(
                s ->
                    s.isOfPlaces(SUPPLY, DEMAND)
                        && !s.is(Series.Trait.MARGIN)
                        && s.values().stream().anyMatch(c -> Sums.sign(c) < 0));
    return signed
        || stated.stream()
            .anyMatch(
                s -> s.keys().shape() == Keys.Shape.LANES && s.role().isAny(COST, PROFIT, DISTANCE))
        || stated.stream()
            .anyMatch(
                s ->
                    s.isOfPlaces(QUANTITY, BALANCE, LATITUDE)
                        && !s.is(Series.Trait.MARGIN)
                        && all.stream().noneMatch(o -> o.role() == OTHER && o.sharesBlockWith(s)))
        || (stated.stream()
                .anyMatch(
                    s ->
                        s.isOfPlaces(DEMAND)
                            || (s.isOfPlaces(CAPACITY) && s.keys().kind() == DESTINATION))
            && stated.stream()
                .anyMatch(
                    s ->
                        s.isOfPlaces(SUPPLY, CAPACITY, THROUGHPUT, MAXIMUM)
                            && !(s.role() == MAXIMUM && s.is(Series.Trait.MARGIN))));
  }

  /** Where no heading gives the quantities away, each sheet's first table may be a bare tableau. */
  private List<Series> withBareTableau(List<Series> all, List<Grid> candidates, Gazetteer known) {
    List<Series> result = new ArrayList<>(all);
    List<InvalidProblemException> faults = new ArrayList<>();
    Set<SheetSource> tried = new HashSet<>();
    boolean found = false;
    for (Grid grid : candidates) {
      Block block = grid.block();
      Crosstab table = new Crosstab(grid, known);
      BareTableau bare = new BareTableau(table);
      Set<String> names =
          Keys.setOf(
              Stream.concat(table.rows().stream(), table.columns().stream())
                  .map(Axis.Line::label)
                  .toList());
      boolean servesLists =
          all.stream()
              .anyMatch(
                  s ->
                      s.isOfPlaces(SUPPLY, DEMAND, CAPACITY)
                          && !s.keys().block().equals(block)
                          && (!s.heading().source().equals(block.source())
                              || !Collections.disjoint(names, Keys.setOf(s.keys().from()))));
      if (bare.isPossible()
          && !block.isConstrained()
          && !servesLists
          && tried.add(block.source())) {
        try {
          List<Series> series =
              bare.series(
                  hints.supplyAt(), new CrosstabCut(table, known, sheets.size() > 1), warnings);
          result.removeIf(s -> s.keys().block().equals(block));
          result.addAll(found ? result.size() : 0, series);
          found = true;
        } catch (InvalidProblemException e) {
          faults.add(e);
        }
      }
    }
    if (!found && !faults.isEmpty()) {
      throw faults.get(0);
    }
    return result;
  }
}
