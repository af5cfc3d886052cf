package io.waybill.files.blocks;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Sheet;
import io.waybill.files.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Finds the blocks of a sheet: each begins at the first number that no earlier one has taken. */
public final class Blocks {
  /** Later stages compare blocks with one another. */
  private static final int MOST_BLOCKS = 1000;

  private final Canvas canvas;
  private final Lexicon lexicon;
  private final List<Block> found = new ArrayList<>();

  private Blocks(Sheet sheet, Lexicon lexicon) {
    this.canvas = new Canvas(sheet);
    this.lexicon = lexicon;
  }

  /** Returns the blocks in reading order. Every number of the sheet is in one of them. */
  public static List<Block> of(Sheet sheet, Lexicon lexicon) {
    Blocks blocks = new Blocks(sheet, lexicon);
    for (int index = 0; index < sheet.rows().size(); index++) {
      for (Cell cell : blocks.canvas.cells(index, Span.ALL)) {
        if (cell.isNumber() && !blocks.canvas.isTaken(index, cell.column())) {
          blocks.add(index, cell);
        }
      }
    }
    return blocks.found;
  }

  /** Returns all of a sheet as one block, for a format that has no others. */
  public static Block whole(Sheet sheet) {
    return new Block(List.of(), List.of(), sheet.rows(), List.of(1), false);
  }

  private void add(int top, Cell number) {
    if (found.size() == MOST_BLOCKS) {
      throw number.error(
          "the sheet has more than %s of numbers; choose the problem's cells by --range"
              .formatted(Text.count(MOST_BLOCKS, "separate block")));
    }
    Opening opening = new Opening(canvas, lexicon, top, number.column());
    Crown crown = Crown.above(canvas, opening, top, lexicon);
    Block block =
        crown.headers().isEmpty() && standsOverNames(top, opening.span())
            ? underQuantities(top, number)
            : descend(opening, crown, top);
    found.add(found.isEmpty() ? block : block.beside(found.get(found.size() - 1)));
  }

  private Block descend(Opening opening, Crown crown, int top) {
    int header = crown.headers().isEmpty() ? -1 : crown.headers().get(0);
    return new Descent(canvas, opening, header, top, lexicon).block(crown);
  }

  /** Tells whether a row has one number over each name of a header, as quantities may. */
  private boolean standsOverNames(int top, Span span) {
    if (top + 2 >= canvas.size() || !canvas.follows(top + 1, top)) {
      return false;
    }
    List<Cell> numbers = canvas.cells(top, span).stream().filter(Cell::isNumber).toList();
    List<Cell> below = canvas.cells(top + 1, canvas.grown(top + 1, span));
    long names = Shapes.count(numbers, number -> isPlaceName(canvas.at(top + 1, number.column())));
    return below.stream().noneMatch(Cell::isNumber)
        && names > 1
        && names >= Math.max(numbers.size(), Shapes.count(below, this::isPlaceName)) - 1
        && canvas.cells(top + 2, span).stream().anyMatch(Cell::isNumber);
  }

  private boolean isPlaceName(Cell cell) {
    return Shapes.isName(cell) && !lexicon.isHeading(cell);
  }

  private Block underQuantities(int top, Cell number) {
    Span span = canvas.grown(top, new Span(number.column(), number.column()));
    int column =
        canvas.cells(top + 2, span.plus(canvas.grown(top + 1, span))).stream()
            .filter(Cell::isNumber)
            .findFirst()
            .orElse(number)
            .column();
    Opening opening = new Opening(canvas, lexicon, top + 2, column);
    return descend(opening, Crown.from(canvas, opening, top, lexicon), top + 2);
  }
}
