package io.waybill.files.blocks;

import io.waybill.files.cells.Cell;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a block, which show how wide it is and which of its columns hold names. An
 * empty column ends the block only if what lies beyond could be a block of its own.
 */
final class Opening {
  private static final int MOST_ROWS = 30;
  private static final int WIDEST_GAP = 3;

  private final Canvas canvas;
  private final Lexicon lexicon;
  private final int top;
  private final int bottom;

  /** The row of text just above, or -1. */
  private final int header;

  private final Span span;
  private final Set<Integer> figures = new HashSet<>();
  private final NavigableSet<Integer> names = new TreeSet<>();

  /** Opens the block that has a number in that row and column. */
  Opening(Canvas canvas, Lexicon lexicon, int top, int column) {
    this.canvas = canvas;
    this.lexicon = lexicon;
    this.top = top;
    int end = top;
    while (end + 1 < canvas.size()
        && end - top < MOST_ROWS
        && canvas.follows(end + 1, end)
        && !isHeader(end + 1, column)) {
      end++;
    }
    this.bottom = end;
    this.header =
        top > 0 && !canvas.isTaken(top - 1, column) && canvas.row(top - 1).cells().size() > 1
            ? top - 1
            : -1;
    this.span = widened(run(column));
    for (int c = span.first(); c <= span.last(); c++) {
      long numbers = Shapes.count(column(c), Cell::isNumber);
      long texts = Shapes.count(column(c), Shapes::isName);
      if (texts > numbers || (c < span.last() && c == span.first() && headsNames(c))) {
        names.add(c);
      } else if (column(c).stream().anyMatch(Shapes::isFigure)) {
        figures.add(c);
      }
    }
  }

  Span span() {
    return span;
  }

  boolean holdsFigures(Cell cell) {
    return figures.contains(cell.column());
  }

  boolean holdsNames(Cell cell) {
    return names.contains(cell.column());
  }

  int figureColumns() {
    return figures.size();
  }

  int nameColumns() {
    return names.size();
  }

  /** Returns a row's cell in the first column of names, or a blank if there is no such column. */
  Cell nameIn(int index) {
    return canvas.at(index, names.isEmpty() ? 0 : names.first());
  }

  private boolean isHeader(int index, int column) {
    return Shapes.isName(canvas.at(index, column))
        && canvas.cells(index, canvas.grown(index, new Span(column, column))).stream()
            .noneMatch(Shapes::isFigure);
  }

  private Span widened(Span start) {
    Span whole = start;
    for (Span left = next(whole, -1); left != null && onlyNames(left); left = next(whole, -1)) {
      whole = whole.plus(left);
    }
    Set<String> headings = new HashSet<>(headings(whole));
    Span last = whole;
    boolean named = isNamed(whole) || endsInNames(whole);
    for (Span right = next(whole, 1); right != null; right = next(whole, 1)) {
      List<String> more = headings(right);
      if (more.stream().distinct().filter(headings::contains).count() > 1
          || !goesWith(right, last, named)) {
        break;
      }
      headings.addAll(more);
      named |= isNamed(right);
      whole = whole.plus(right);
      last = right;
    }
    return whole;
  }

  private boolean goesWith(Span right, Span left, boolean named) {
    if (rows(right).noneMatch(cells -> cells.stream().anyMatch(Shapes::isFigure))) {
      return onlyNames(right);
    }
    if (left.width() > 2 && right.width() > 2 && headings(right).size() == 1) {
      return false; // The one text over it is its title, and its names may be numbers.
    }
    if (!isNamed(right) && !(endsInNames(right) && (isList(left) || sharesNames(right, left)))) {
      return !hasOwnTitle(right)
          && (named
              || rows(right).skip(1).anyMatch(cells -> !cells.isEmpty())
              || header < 0
              || right.width() == 1);
    }
    if (!named) {
      // A heading there ends a header of numbered places, and names no row.
      Cell end = canvas.at(top, left.last());
      return left.width() == 1 || (Shapes.isName(end) && !lexicon.isHeading(end));
    }
    // Each end of a lane may stand apart with its quantity. Names then come again and again.
    return Shapes.count(canvas.cells(top, left), Shapes::isName) == 1
        && Shapes.count(canvas.cells(top, right), Shapes::isName) == 1
        && repeatsNames(left)
        && repeatsNames(right);
  }

  /** Tells whether a name stands before a number in some row. */
  private boolean isNamed(Span part) {
    return (part.width() > 1 && headsNames(part.first()))
        || rows(part)
            .anyMatch(
                cells ->
                    cells.stream()
                        .dropWhile(cell -> !Shapes.isName(cell))
                        .anyMatch(Cell::isNumber));
  }

  private boolean sharesNames(Span part, Span other) {
    Set<String> others = new HashSet<>(headings(other));
    others.addAll(namesIn(other));
    return others.containsAll(namesIn(part));
  }

  private List<String> namesIn(Span part) {
    return rows(part).flatMap(List::stream).filter(Shapes::isName).map(Cell::key).toList();
  }

  /** Tells a list from a matrix, whose numbers stand under names. */
  private boolean isList(Span part) {
    return canvas.cells(top, part).stream()
        .anyMatch(cell -> cell.isNumber() && lexicon.isHeading(canvas.at(header, cell.column())));
  }

  /** Names may also come after their numbers, under a heading that is no note's. */
  private boolean endsInNames(Span part) {
    return canvas.cells(top, part).stream()
        .filter(Shapes::isName)
        .limit(3)
        .anyMatch(name -> namesEachRow(part, name.column()));
  }

  private boolean namesEachRow(Span part, int column) {
    if (header < 0 || canvas.cells(top, part).stream().noneMatch(Cell::isNumber)) {
      return false;
    }
    Cell heading = canvas.at(header, column);
    return headsNames(column)
        || (Shapes.isName(heading)
            && !lexicon.isHeading(heading)
            && !repeatsNames(new Span(column, column))
            && rows(part).allMatch(cells -> cells.isEmpty() || cells.size() == part.width()));
  }

  private boolean headsNames(int column) {
    return lexicon.headsNames(canvas.at(top, column))
        || (header >= 0 && lexicon.headsNames(canvas.at(header, column)));
  }

  private boolean onlyNames(Span part) {
    return !canvas.cells(top, part).isEmpty()
        && !headings(part).isEmpty()
        && rows(part).flatMap(List::stream).noneMatch(Cell::isNumber);
  }

  private boolean repeatsNames(Span part) {
    List<String> all = namesIn(part);
    return Set.copyOf(all).size() < all.size();
  }

  private boolean hasOwnTitle(Span part) {
    return header > 0
        && part.width() > 1
        && canvas.cells(header - 1, part).size() == 1
        && headings(part).size() == part.width();
  }

  private List<String> headings(Span part) {
    return header < 0 ? List.of() : canvas.cells(header, part).stream().map(Cell::key).toList();
  }

  /** Returns the next run of filled columns in that direction, if it is near. */
  private @Nullable Span next(Span from, int step) {
    int edge = step < 0 ? from.first() : from.last();
    for (int gap = 1; gap <= WIDEST_GAP; gap++) {
      if (isFilled(edge + step * (gap + 1))) {
        return run(edge + step * (gap + 1));
      }
    }
    return null;
  }

  private Span run(int column) {
    int first = column;
    int last = column;
    while (isFilled(first - 1)) {
      first--;
    }
    while (isFilled(last + 1)) {
      last++;
    }
    return new Span(first, last);
  }

  private boolean isFilled(int column) {
    return column > 0
        && !(canvas.isTaken(top, column) && !canvas.row(top).at(column).isEmpty())
        && IntStream.rangeClosed(header < 0 ? top : header, bottom)
            .anyMatch(i -> !canvas.at(i, column).isEmpty());
  }

  private List<Cell> column(int column) {
    return IntStream.rangeClosed(top, bottom).mapToObj(i -> canvas.at(i, column)).toList();
  }

  private Stream<List<Cell>> rows(Span part) {
    return IntStream.rangeClosed(top, bottom).mapToObj(i -> canvas.cells(i, part));
  }
}
