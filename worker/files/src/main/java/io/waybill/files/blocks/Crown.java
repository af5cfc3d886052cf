package io.waybill.files.blocks;

import io.waybill.files.cells.Cell;
import java.util.ArrayList;
import java.util.List;

/**
 * The text above a block's first number: its headers, its titles, and those rows of its body that
 * happen to have no number.
 */
final class Crown {
  private static final int MOST_ROWS = 1000;
  private static final int NEAR = 3;

  private final Canvas canvas;
  private final Opening opening;
  private final Lexicon lexicon;
  private final Span span;
  private final List<Integer> headers = new ArrayList<>();
  private final List<Integer> body = new ArrayList<>();
  private final List<Cell> titles = new ArrayList<>();

  private Crown(Canvas canvas, Opening opening, Lexicon lexicon) {
    this.canvas = canvas;
    this.opening = opening;
    this.lexicon = lexicon;
    this.span = opening.span();
  }

  /** Looks upward from the first row with a number. */
  static Crown above(Canvas canvas, Opening opening, int top, Lexicon lexicon) {
    Crown crown = new Crown(canvas, opening, lexicon);
    int main = crown.mainHeader(top);
    if (main >= 0) {
      crown.headers.add(main);
      for (int i = main + 1; i < top; i++) {
        if (!crown.cells(i).isEmpty()) {
          (crown.isEntry(i) ? crown.body : crown.headers).add(i);
        }
      }
    }
    crown.addTitles(main >= 0 ? main : top, main);
    return crown;
  }

  /** Takes a row of quantities, the header under it, and the titles over both. */
  static Crown from(Canvas canvas, Opening opening, int quantities, Lexicon lexicon) {
    Crown crown = new Crown(canvas, opening, lexicon);
    crown.body.add(quantities);
    crown.headers.add(quantities + 1);
    crown.addTitles(quantities, quantities + 1);
    return crown;
  }

  /** Returns the indices of the header rows, the likeliest first. */
  List<Integer> headers() {
    return headers;
  }

  List<Integer> body() {
    return body;
  }

  List<Cell> titles() {
    return titles;
  }

  /** Of the nearest rows with text over the numbers, returns the one that heads most, or -1. */
  private int mainHeader(int top) {
    int best = -1;
    int nearest = top;
    for (int i = top - 1; i >= Math.max(0, top - MOST_ROWS) && !canvas.hasTaken(i, span); i--) {
      boolean apart = cells(i).size() < 2 || !canvas.follows(i + 1, i) || nearest - i > NEAR;
      boolean title =
          cells(i).size() == 1
              && opening.nameColumns() == 0
              && (opening.figureColumns() > 1 || !lexicon.isHeading(cells(i).get(0)));
      if (title || (best >= 0 ? apart : nearest - i > NEAR)) {
        break;
      }
      if (score(i) > (best < 0 ? 0 : score(best))) {
        best = i;
        nearest = i;
      } else if (best < 0 && isEntry(i)) {
        nearest = i;
      }
    }
    return best;
  }

  private long score(int index) {
    List<Cell> cells = cells(index);
    List<Cell> over = cells.stream().filter(opening::holdsFigures).toList();
    boolean lettered =
        over.stream().anyMatch(Shapes::isName)
            || (over.stream().anyMatch(cell -> Character.isLetter(cell.text().charAt(0)))
                && !isEntry(index));
    if (!lettered || (cells.size() == 1 && opening.figureColumns() > 1)) {
      return 0;
    }
    // A line such as "Prepared by, Anna" stands over too few of the numbers.
    if (2 * over.size() <= opening.figureColumns() && over.stream().noneMatch(lexicon::isHeading)) {
      return 0;
    }
    long headed = over.stream().map(Cell::text).distinct().count();
    return headed * Integer.MAX_VALUE + Shapes.count(cells, lexicon::isHeading);
  }

  /** A row of the body has a name of its own, and at most one figure that is mistyped. */
  private boolean isEntry(int index) {
    Cell name = opening.nameIn(index);
    List<Cell> cells = cells(index);
    boolean named =
        opening.nameColumns() == 0
            ? cells.stream().anyMatch(c -> c.kind() == Cell.Kind.MARK)
            : !name.isEmpty() && !lexicon.isHeading(name);
    return named
        && cells.size() > 1
        && Shapes.count(cells, cell -> Shapes.isName(cell) && opening.holdsFigures(cell)) < 2;
  }

  /** The row just above may also head a column that the main header leaves blank. */
  private void addTitles(int below, int main) {
    Span wide = new Span(Math.max(1, span.first() - 2), span.last());
    for (int i = below - 1; i >= Math.max(0, below - NEAR) && !canvas.hasTaken(i, span); i--) {
      for (Cell cell : canvas.cells(i, cells(i).isEmpty() ? wide : span)) {
        boolean heads =
            i == below - 1
                && cell.column() > span.first()
                && lexicon.isHeading(cell)
                && opening.holdsFigures(cell)
                && (main < 0
                    ? !opening.holdsNames(canvas.at(i, cell.column() - 1))
                    : canvas.at(main, cell.column()).isEmpty());
        if (heads && !headers.contains(i)) {
          headers.add(i);
        } else if (!heads && cell.isText()) {
          titles.add(cell);
        }
      }
    }
  }

  private List<Cell> cells(int index) {
    return canvas.cells(index, span);
  }
}
