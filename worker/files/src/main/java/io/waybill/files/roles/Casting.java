package io.waybill.files.roles;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.PER_KM;

import io.waybill.files.cells.Sheet;
import io.waybill.files.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes sheets to series with roles, step by step. */
public final class Casting {
  /** The steps compare series with one another. A matrix is one, however wide. */
  private static final int MOST_SERIES = 2000;

  private Casting() {}

  /** Returns the series of the one problem, or throws with the place at fault. */
  public static Cast of(String path, List<Sheet> sheets, Hints hints) {
    List<String> warnings = new ArrayList<>();
    sheets.forEach(sheet -> warnings.addAll(sheet.warnings()));
    Cutting cutting = new Cutting(sheets, hints, warnings);

    List<Series> all = checkCount(cutting.series());
    all = Positions.name(all);
    all = Directions.settle(all);
    all = LaneRoles.settle(all, hints, warnings);
    Reach lanes = Reach.ofCosts(all);
    all = QuantityRoles.settle(all, lanes, warnings);
    all = PlaceRoles.settle(all, lanes);

    Series rate = rateIn(all, hints);
    Advice advice = new Advice(all);
    Accounting accounting =
        new Accounting(
            path,
            all.stream().filter(s -> rate == null || !s.heading().equals(rate.heading())).toList(),
            advice);
    TextColumns.check(cutting.grids(), accounting.used(), warnings);
    Units.checkWeights(accounting.used());
    accounting.check(lanes, warnings);
    MistakenNames.check(cutting.grids(), accounting.used(), all);
    StrayMeasures measures =
        new StrayMeasures(new Vocabulary(hints.headings()), accounting::isPlace, warnings);
    sheets.forEach(sheet -> measures.check(sheet, cutting.grids()));
    BareLanes.check(sheets, cutting.grids(), accounting.used(), warnings);
    return new Cast(
        accounting.used(), rate, advice, AccountLines.of(all, rate, sheets.size() > 1), warnings);
  }

  private static List<Series> checkCount(List<Series> all) {
    if (all.size() > MOST_SERIES) {
      throw all.get(MOST_SERIES)
          .heading()
          .error(
              "there are more than %s of numbers; choose the problem's cells by --sheet or --range"
                  .formatted(Text.count(MOST_SERIES, "column")));
    }
    return all;
  }

  /** A line such as "Rate per km, 1.75" prices the distances, if nothing else does. */
  private static @Nullable Series rateIn(List<Series> all, Hints hints) {
    List<Series> rates =
        all.stream()
            .filter(
                s ->
                    s.role() == PER_KM
                        && s.keys().shape() == Keys.Shape.LOOSE
                        && s.values().size() == 1)
            .toList();
    boolean needed = hints.rate() == null && all.stream().noneMatch(s -> s.isOfLanes(COST, PER_KM));
    return needed && rates.size() == 1 ? rates.get(0) : null;
  }
}
