package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Limits;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the body and the margins of a matrix, whichever way round it stands. */
final class MatrixReader {
  private final Matrix matrix;
  private final Axis rows;
  private final Axis columns;
  private final Page page;

  /** The first earlier matrix of the same places, if there is one. */
  private final @Nullable MatrixReader twin;

  /** What the body holds. It has no cells yet, as it is not known which way they run. */
  private final Column body;

  MatrixReader(Matrix matrix, List<MatrixReader> earlier, Page page) {
    this.matrix = matrix;
    this.rows = matrix.rows;
    this.columns = matrix.columns;
    this.page = page;
    Set<String> keys = matrix.keys();
    twin =
        earlier.stream().filter(other -> other.matrix.keys().equals(keys)).findFirst().orElse(null);
    boolean isPlan = matrix.hasSigns || isUnderPlansTitle(earlier);
    body =
        matrix.hasBody()
            ? new MatrixTitles(matrix, page).body(isPlan)
            : matrix.corner.as(Role.IGNORE);
    for (Axis axis : List.of(rows, columns)) {
      if (matrix.hasBody() && body.role.hasNoBearing() && !body.heading.told()) {
        axis.keepOnly(name -> page.names.isKnown(name, matrix.table));
      }
    }
    columns.marginsAlong(rows).forEach(line -> page.names.learn(line, rows.heads(), Kind.ANY));
    rows.marginsAlong(columns).forEach(line -> page.names.learn(line, columns.heads(), Kind.ANY));
  }

  void read(Limits limits) {
    limits.checkLanes((long) rows.named.cardinality() * columns.named.cardinality());
    Axis senders = isReversed() ? columns : rows;
    Axis receivers = senders == rows ? columns : rows;
    Column from = names(senders, Role.SUPPLY);
    Column to = names(receivers, Role.DEMAND);
    receivers.marginsAlong(senders).forEach(margin -> add(margin, from, Kind.SENDER, List.of()));
    senders.marginsAlong(receivers).forEach(margin -> add(margin, to, Kind.RECEIVER, List.of()));
    checkCorners();
    List<Column> lines = senders.bodyAlong(receivers);
    int width = to.cells.size();
    Column values =
        body.with(Views.of(lines.size() * width, i -> lines.get(i / width).cells.get(i % width)));
    if (matrix.corner.role == Role.PRODUCT) {
      for (Column line : rows.bodyAlong(columns)) {
        List<Cell> product = Collections.nCopies(line.cells.size(), line.head);
        add(matrix.table.title.with(line.cells), senders == rows ? to : from, Kind.ANY, product);
      }
    } else if (body.role.isOfLanes()) {
      page.contents.addLanes(
          new Series(values, from, to, Form.MATRIX, Kind.ANY, List.of(), List.of()));
    } else {
      page.spares.add(values, Role.IGNORE);
    }
  }

  /** Where stages stand side by side, "Costs" and "Shipments" may each be written only once. */
  private boolean isUnderPlansTitle(List<MatrixReader> earlier) {
    if (twin == null || !matrix.corner.isUnheaded() || !matrix.table.block.titles.isEmpty()) {
      return false;
    }
    boolean twinIsTitled = !twin.body.head.isEmpty() || twin.isBeside(Role.COST, earlier);
    return twin.body.role == Role.COST && twinIsTitled && isBeside(Role.PLAN, earlier);
  }

  private boolean isBeside(Role role, List<MatrixReader> others) {
    Block block = matrix.table.block;
    return others.stream()
        .anyMatch(other -> other.body.role == role && other.matrix.table.block.isLeftOf(block));
  }

  /** Its own margins say which way it stands; or else other tables do, or its corner. */
  private boolean isReversed() {
    if (columns.has(Role.SUPPLY) != rows.has(Role.SUPPLY)
        || columns.has(Role.DEMAND) != rows.has(Role.DEMAND)) {
      return columns.has(Role.DEMAND) || rows.has(Role.SUPPLY);
    }
    int direction = page.names.direction(rows.heads(), columns.heads());
    if (direction == 0 && twin != null && !rows.keys().equals(columns.keys())) {
      return twin.rows.keys().equals(rows.keys()) == twin.isReversed();
    }
    return direction == 0 ? matrix.corner.role == Role.DESTINATION : direction > 0;
  }

  private Column names(Axis axis, Role side) {
    Column names = page.labels.column(matrix.corner.head.holding(""), axis.heads());
    return names.isEmpty() && !names.cells.isEmpty() ? page.contents.namesFor(side, names) : names;
  }

  private void add(Column margin, Column places, Kind side, List<Cell> products) {
    if (PlaceList.fits(margin.role)) {
      Form form = matrix.hasBody() ? Form.MATRIX : Form.LIST;
      Kind kind = matrix.hasBody() ? side : matrix.corner.heading.kind();
      Column values = PlaceList.atPlace(margin, page.doubts);
      page.contents.places.add(Series.ofPlaces(values, places, form, kind, products));
    } else if (margin.isUnheaded() && body.role == Role.PLAN) {
      page.contents.passedOver.add(margin.as(Role.PLAN));
    } else {
      page.spares.add(margin, side.sends() ? Role.SUPPLY : Role.DEMAND);
    }
  }

  /** Where two margins cross, only totals and notes may stand. */
  private void checkCorners() {
    int[] others = columns.margins(line -> true);
    for (int i : rows.margins(line -> true)) {
      for (int j : others) {
        Cell cell = matrix.cell(i, j);
        List<Role> roles = List.of(rows.lines.get(i).role, columns.lines.get(j).role);
        boolean maySum = body.role == Role.PLAN || roles.stream().anyMatch(Role::hasNoBearing);
        if (cell.isNumber() && !maySum && roles.stream().allMatch(Role::isQuantity)) {
          page.contents.totals.add(cell);
        } else if ((cell.isFigure() && !maySum) || page.labels.role(cell).isSetting()) {
          page.doubts.add(cell.says("belongs to no place; move it out of the table"));
        } else if (cell.isText()) {
          page.lines.note(cell);
        }
      }
    }
  }
}
