package io.waybill.files.blocks;

import static java.util.Comparator.comparingInt;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a block down its sheet, to where another begins. In doubt a row belongs to the block, so
 * that a slip in it is reported and not overlooked.
 */
final class Descent {
  /** How many rows of blocks beside this one may pass before it counts as ended. */
  private static final int LONGEST_PAUSE = 20;

  private static final int MOST_NAMES_KEPT = 10_000;

  private enum Step {
    TAKE,
    SKIP,
    END
  }

  private final Canvas canvas;
  private final Opening opening;
  private final Lexicon lexicon;
  private final int header;
  private final int top;
  private final List<Row> rows = new ArrayList<>();
  private final BitSet columns = new BitSet();
  private final Set<String> namesSeen = new HashSet<>();
  private Span span;
  private int previous;
  private boolean constrained;

  /** The last line of text that stood alone since the previous row, as a title does. */
  private @Nullable Cell title;

  private boolean gap;

  /** Starts at the first row with a number. The header is -1 if there is none. */
  Descent(Canvas canvas, Opening opening, int header, int top, Lexicon lexicon) {
    this.canvas = canvas;
    this.opening = opening;
    this.lexicon = lexicon;
    this.header = header;
    this.top = top;
    this.span = opening.span();
    this.previous = top;
  }

  /** Takes the rows that are known to belong above the first, and then all that follow it. */
  Block block(Crown crown) {
    List<Cell> headings = header < 0 ? List.of() : canvas.cells(header, span);
    List<Cell> first = canvas.cells(top, span);
    crown.body().forEach(index -> take(index, canvas.grown(index, span)));
    take(top, span);
    for (int i = top + 1; i < canvas.size() && i - previous <= LONGEST_PAUSE; i++) {
      Span grown = canvas.grown(i, span);
      List<Cell> cells = canvas.cells(i, grown);
      gap |= cells.isEmpty() || !canvas.follows(i, i - 1);
      if (cells.isEmpty()) {
        titleInMargin(i).ifPresent(cell -> title = cell);
      }
      Step step;
      // A lone row of numbers may be the quantities of a tableau whose other rows are wider.
      boolean open =
          rows.size() == 1
              && header < 0
              && first.size() > 1
              && (grown.first() < span.first()
                  || crown.titles().stream().noneMatch(lexicon::isHeading))
              && Stream.concat(first.stream(), cells.stream().limit(1)).allMatch(Cell::isNumber);
      if (gap && cells.size() > 1 && ((!open && spills(grown, cells.get(0))) || isNote(cells))) {
        step = Step.END;
      } else {
        step =
            cells.stream().anyMatch(Cell::isNumber)
                ? withNumbers(i, cells, first)
                : withoutNumbers(i, cells, headings, first);
      }
      if (step == Step.END) {
        break;
      } else if (step == Step.TAKE) {
        take(i, grown);
      }
    }
    crown.headers().forEach(index -> canvas.take(index, canvas.cells(index, span)));
    headings.forEach(heading -> columns.set(heading.column()));
    List<Row> headers = crown.headers().stream().map(canvas::row).toList();
    return new Block(crown.titles(), headers, rows, columns.stream().boxed().toList(), constrained);
  }

  private void take(int index, Span grown) {
    List<Cell> cells = canvas.cells(index, grown);
    for (Cell cell : cells) {
      constrained |= Shapes.isRelation(cell);
      columns.set(cell.column());
      if (namesSeen.size() < MOST_NAMES_KEPT && opening.holdsNames(cell)) {
        namesSeen.add(cell.key());
      }
    }
    canvas.take(index, cells);
    rows.add(canvas.row(index));
    span = span.plus(grown);
    previous = index;
    title = null;
    gap = false;
  }

  private Step withoutNumbers(int index, List<Cell> cells, List<Cell> headings, List<Cell> first) {
    if (cells.stream().allMatch(Shapes::isRelation)) {
      constrained |= !cells.isEmpty();
      return Step.SKIP;
    }
    if (cells.size() == 1) {
      title = cells.get(0);
      return Step.SKIP;
    }
    if (cells.size() == headings.size() && repeats(cells, headings)) {
      // A report has its header on every page; a second table starts over with the same names.
      boolean nextPage =
          title == null && index + 1 < canvas.size() && !startsOver(index + 1, first);
      gap = false;
      return nextPage ? Step.SKIP : Step.END;
    }
    List<Cell> words =
        cells.stream().filter(c -> Shapes.isName(c) && !opening.holdsNames(c)).toList();
    boolean named = opening.nameColumns() == 0 || !opening.nameIn(index).isEmpty();
    boolean figured = cells.stream().anyMatch(c -> Shapes.isFigure(c) && !opening.holdsNames(c));
    if (words.size() > 1
        || Shapes.count(cells, lexicon::isHeading) > 1
        || (words.size() == 1 && !named)
        || (gap && !figured && cells.stream().anyMatch(c -> lexicon.isHeading(c) && !wasSeen(c)))) {
      return Step.END;
    }
    if (figured || (!gap && title == null && (header >= 0 || words.isEmpty()))) {
      return Step.TAKE;
    }
    boolean familiar =
        opening.nameColumns() > 1
            && cells.stream().anyMatch(this::wasSeen)
            && words.stream().noneMatch(this::wasSeen)
            && cells.stream().noneMatch(lexicon::isHeading);
    return familiar ? Step.TAKE : words.isEmpty() ? Step.SKIP : Step.END;
  }

  private Step withNumbers(int index, List<Cell> cells, List<Cell> first) {
    List<Cell> numbers = cells.stream().filter(Cell::isNumber).toList();
    boolean afterNotes =
        header < 0 && columns.cardinality() <= 2 && Shapes.count(first, Cell::isNumber) == 1;
    if ((afterNotes
            && ((gap && rows.size() == 1)
                || numbers.size() > 2
                || (cells.size() > 2 && rows.size() > 1)))
        || (title != null && lexicon.isHeading(title))) {
      return Step.END;
    }
    if (!gap) {
      return Step.TAKE;
    }
    Cell corner = cells.get(0);
    boolean numberedHeader =
        numbers.size() > 1
            && ((opening.nameIn(index).isEmpty() && repeats(numbers, first))
                || lexicon.headsNames(corner)
                || corner.key().equals("FROM/TO")
                || headsNextRow(index, numbers, first));
    boolean section = header >= 0 && span.width() > 2 && !startsOver(index, first);
    if (numberedHeader || (title != null && !section)) {
      return Step.END;
    }
    return resumes(cells, numbers) ? Step.TAKE : Step.END;
  }

  /**
   * Numbers are a new table's header if its corner is blank over a numbered row, or is a word over
   * a label such as "Demand" where this block lists numbered places.
   */
  private boolean headsNextRow(int index, List<Cell> numbers, List<Cell> first) {
    if (index + 1 == canvas.size() || !canvas.follows(index + 1, index)) {
      return false;
    }
    int column = numbers.get(0).column() - 1;
    Cell corner = canvas.at(index, column);
    Cell below = canvas.at(index + 1, column);
    return corner.isEmpty()
        ? below.isNumber()
        : header >= 0
            && first.stream().allMatch(Cell::isNumber)
            && lexicon.isHeading(canvas.at(header, column + 1))
            && lexicon.isHeading(below)
            && corner.isText();
  }

  /** Tells whether a row after a gap has the shape of the others, and not that of a note. */
  private boolean resumes(List<Cell> cells, List<Cell> numbers) {
    long names = Shapes.count(cells, opening::holdsNames);
    boolean labelled = cells.stream().anyMatch(lexicon::isHeading);
    if (numbers.size() == 1 && cells.size() == 2 && cells.get(0).isText()) {
      boolean underHeading =
          header >= 0 && lexicon.isHeading(canvas.at(header, numbers.get(0).column()));
      return !labelled
          && opening.nameColumns() == 1
          && (underHeading || opening.figureColumns() == 1);
    }
    if (opening.nameColumns() > 1) {
      return names > 1 || (2 * numbers.size() > opening.figureColumns() && numbers.size() > 1);
    }
    return names == 1
        || (2 * numbers.size() >= opening.figureColumns()
            && (numbers.size() > 1 || opening.nameColumns() == 0));
  }

  /** Only a label such as "Demand" may stand outside the block's columns after a gap. */
  private boolean spills(Span grown, Cell first) {
    return grown.last() > span.last()
        || (grown.first() < span.first() && !lexicon.isHeading(first));
  }

  /** Tells a line such as "Version, 1.2, draft" from a row of a wide table that has a slip. */
  private boolean isNote(List<Cell> cells) {
    long words = Shapes.count(cells, cell -> cell.isText() && opening.holdsFigures(cell));
    return opening.figureColumns() > 1
        && words == 1
        && cells.size() < Math.min(4, span.width())
        && cells.get(0).isText()
        && cells.stream().noneMatch(this::wasSeen);
  }

  private Optional<Cell> titleInMargin(int index) {
    List<Cell> cells = canvas.cells(index, new Span(span.first() - 2, span.first()));
    return cells.stream()
        .filter(
            cell ->
                cells.size() == 1 && cell.isText() && canvas.at(index, cell.column() - 1).isEmpty())
        .findFirst();
  }

  private boolean wasSeen(Cell name) {
    return namesSeen.contains(name.key());
  }

  private boolean startsOver(int index, List<Cell> first) {
    if (opening.nameColumns() == 1
        && opening.figureColumns() > 1
        && wasSeen(opening.nameIn(index))) {
      return true;
    }
    List<Cell> names = first.stream().filter(opening::holdsNames).toList();
    return !names.isEmpty()
        && names.stream()
            .allMatch(name -> canvas.at(index, name.column()).key().equals(name.key()));
  }

  /** Tells whether each cell has the text that an earlier row has in its column. */
  private static boolean repeats(List<Cell> cells, List<Cell> earlier) {
    for (Cell cell : cells) {
      int found = Collections.binarySearch(earlier, cell, comparingInt(Cell::column));
      if (found < 0 || !earlier.get(found).key().equals(cell.key())) {
        return false;
      }
    }
    return true;
  }
}
