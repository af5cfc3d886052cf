package io.waybill.files.layout;

import static java.util.Comparator.comparing;

import io.waybill.files.cells.Cell;
import io.waybill.solver.model.InvalidProblemException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tableau that lacks one label or both. The row and the column of its quantities meet in a
 * corner that is blank or holds their total, and that is how they are told from costs.
 */
final class BareTableau {
  private static final String ADVICE =
      "label them Supply and Demand, or say where the supplies are by --supply-at right, left,"
          + " bottom or top";

  /** How surely a cell is the corner, from least to most. */
  private enum Evidence {
    NONE,
    /** A zero or a mark, which could as well be a cost. */
    FILLER,
    BLANK_OR_TOTAL,
    LABELLED
  }

  private final NumberBlock block;
  private final Vocabulary vocabulary;
  private final @Nullable Edge supplyAt;

  BareTableau(NumberBlock block, Vocabulary vocabulary, @Nullable Edge supplyAt) {
    this.block = block;
    this.vocabulary = vocabulary;
    this.supplyAt = supplyAt;
  }

  Tableau read() {
    Frame frame = supplyAt != null ? frame(supplyAt) : likeliest();
    return frame
        .tableau(vocabulary, guesses(frame))
        .orElseThrow(() -> corner(frame).error("found no costs beside these quantities"));
  }

  private Frame likeliest() {
    Frame trailing = oriented(Edge.RIGHT, Edge.BOTTOM);
    Frame leading = oriented(Edge.LEFT, Edge.TOP);
    List<Frame> possible =
        Stream.of(trailing, leading).filter(frame -> evidence(frame) != Evidence.NONE).toList();
    if (possible.isEmpty()) {
      throw unsure(trailing, "the corner holds " + corner(trailing).quoted());
    }
    Comparator<Frame> likelihood = comparing(this::evidence).thenComparing(BareTableau::isComplete);
    if (possible.size() == 2 && likelihood.compare(trailing, leading) == 0) {
      throw unsure(trailing, "this corner looks like the one in " + corner(leading).position());
    }
    return Collections.max(possible, likelihood);
  }

  private static InvalidProblemException unsure(Frame frame, String cause) {
    return corner(frame)
        .error("cannot tell supply and demand from costs: " + cause + "; " + ADVICE);
  }

  /** Returns the usual frame, unless its one label says that the tableau is transposed. */
  private Frame oriented(Edge usual, Edge transposed) {
    Frame frame = frame(usual);
    List<Side> rowSides = rowSidesByLabels(frame);
    if (rowSides.size() > 1) {
      throw label(frame)
          .error(
              "%s and %s mean the same; %s"
                  .formatted(label(frame).quoted(), heading(frame).quoted(), ADVICE));
    }
    return rowSides.contains(Side.DESTINATIONS) ? frame(transposed) : frame;
  }

  private Frame frame(Edge edge) {
    return edge.leads() ? block.leading(edge.rowSide()) : block.trailing(edge.rowSide());
  }

  private Evidence evidence(Frame frame) {
    Cell corner = corner(frame);
    Evidence clear =
        rowSidesByLabels(frame).isEmpty() ? Evidence.BLANK_OR_TOTAL : Evidence.LABELLED;
    if (corner.isEmpty() || isRemark(corner)) {
      return clear;
    }
    // A row or column with a name of its own holds costs, whatever they happen to add up to.
    if (isName(heading(frame)) || isName(label(frame))) {
      return Evidence.NONE;
    }
    if (Totals.sums(corner, columnOf(frame).toList()) || Totals.sums(corner, rowOf(frame))) {
      return clear;
    }
    boolean filler = corner.kind() == Cell.Kind.MARK || corner.text().equals("0");
    boolean wrongTotal =
        clear == Evidence.LABELLED && label(frame).isText() && heading(frame).isEmpty();
    return filler || wrongTotal ? Evidence.FILLER : Evidence.NONE;
  }

  /** Tells words, or two totals as in 900/850, from a mistyped number. */
  private static boolean isRemark(Cell corner) {
    return corner.isText() && (!corner.hasDigit() || Totals.partsOf(corner).size() > 1);
  }

  private boolean isName(Cell cell) {
    return cell.isText() && vocabulary.roleOf(cell) == Role.OTHER;
  }

  private static boolean isComplete(Frame frame) {
    return columnOf(frame).allMatch(Cell::isNumber);
  }

  private List<Side> rowSidesByLabels(Frame frame) {
    return Stream.concat(
            Side.counted(vocabulary.roleOf(heading(frame))).stream(),
            Side.counted(vocabulary.roleOf(label(frame))).map(Side::other).stream())
        .distinct()
        .toList();
  }

  /** A text that was taken for a label could be a name, and its quantities costs. */
  private List<String> guesses(Frame frame) {
    if (supplyAt != null) {
      return List.of();
    }
    return Stream.concat(
            guess(heading(frame), "column", frame.rowSide()),
            guess(label(frame), "row", frame.rowSide().other()))
        .toList();
  }

  private Stream<String> guess(Cell label, String line, Side side) {
    return label.isText() && Side.counted(vocabulary.roleOf(label)).isEmpty()
        ? Stream.of(
            label.remark(
                "took the %s %s for the %s".formatted(line, label.quoted(), side.quantity)))
        : Stream.empty();
  }

  private static Cell corner(Frame frame) {
    return frame.quantityRow().at(frame.quantityColumn());
  }

  private static Cell label(Frame frame) {
    return frame.quantityRow().at(frame.labelColumn());
  }

  private static Cell heading(Frame frame) {
    return frame.heading(frame.quantityColumn());
  }

  private static Stream<Cell> columnOf(Frame frame) {
    return frame.body().stream().map(row -> row.at(frame.quantityColumn()));
  }

  private static List<Cell> rowOf(Frame frame) {
    return frame.quantityRow().numbers().stream()
        .filter(c -> c.column() != frame.quantityColumn() && c.column() != frame.labelColumn())
        .toList();
  }
}
