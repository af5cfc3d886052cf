package io.waybill.files.roles;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.PROFIT;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.waybill.files.blocks.Block;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.SheetSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which blocks each name occurs in. A name that two blocks share is likely to be a place's. */
final class Gazetteer {
  private static final int SAMPLE = 50;

  /** A block, or nothing if the name is in several. */
  private final Map<String, Optional<Block>> inBodies = new HashMap<>();

  private final Map<String, Optional<Block>> inHeaders = new HashMap<>();
  private final Map<String, Optional<Block>> overLanes = new HashMap<>();
  private final Map<SheetSource, Long> blocksBySheet;
  private final boolean alone;

  Gazetteer(List<Grid> grids) {
    this.alone = grids.size() < 2;
    this.blocksBySheet =
        grids.stream().collect(groupingBy(grid -> grid.block().source(), counting()));
    for (Grid grid : alone ? List.<Grid>of() : grids) {
      Optional<Block> block = Optional.of(grid.block());
      boolean priced =
          grid.figureColumns().stream().anyMatch(c -> grid.guess(c).isAny(COST, PROFIT, DISTANCE));
      for (int column : grid.keyColumns()) {
        if (grid.guess(column) != Role.TYPE
            && !grid.numbersRows(column)
            && !grid.repeatsNote(column)) {
          grid.column(column).forEach(name -> add(inBodies, name, block));
        }
        if (priced) {
          add(overLanes, grid.heading(column), block);
        }
      }
      for (int column : grid.figureColumns()) {
        if (grid.role(column) == Role.OTHER) {
          add(inHeaders, grid.heading(column), block);
        }
      }
    }
  }

  /** Tells whether there is only one block, so that no name can be known from another. */
  boolean isBlank() {
    return alone;
  }

  boolean hasOwnSheet(Block block) {
    return blocksBySheet.getOrDefault(block.source(), 1L) == 1;
  }

  /** Tells whether another block has that heading over the names in a list of costs. */
  boolean headsCosts(Cell heading, Block block) {
    return isElsewhere(overLanes, heading, block);
  }

  /** Tells whether another block has a row of that name. */
  boolean isListed(Cell name, Block block) {
    return isElsewhere(inBodies, name, block);
  }

  /** Tells whether another block has a row or a column of that name. */
  boolean knows(Cell name, Block block) {
    return isListed(name, block) || isElsewhere(inHeaders, name, block);
  }

  /** Returns the share of some of these names that other blocks know. */
  double share(List<Cell> names, Block block) {
    int count = Math.min(SAMPLE, names.size());
    return IntStream.range(0, count)
            .filter(i -> knows(names.get((int) ((long) i * names.size() / count)), block))
            .count()
        / Math.max(1.0, count);
  }

  private static void add(Map<String, Optional<Block>> index, Cell name, Optional<Block> block) {
    if (!name.isEmpty()) {
      index.merge(name.key(), block, (one, other) -> one.equals(other) ? one : Optional.empty());
    }
  }

  private static boolean isElsewhere(Map<String, Optional<Block>> index, Cell name, Block block) {
    Optional<Block> found = index.getOrDefault(name.key(), Optional.of(block));
    return !found.equals(Optional.of(block));
  }
}
