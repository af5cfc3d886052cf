package io.waybill.files.problem;

import io.waybill.files.cells.DecimalMark;
import io.waybill.files.tables.Edge;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Limits;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the tables. Whatever is null must show in the cells.
 *
 * @param maximize whether the lanes' numbers are profits
 * @param decimalMark the mark of numbers that are written as text
 * @param supplyAt where the supplies stand in a tableau without labels
 * @param headings the roles of headings, cells and ranges
 * @param rate what a unit costs for its distance
 * @param limits the largest problem that is accepted
 */
public record Hints(
    boolean maximize,
    @Nullable DecimalMark decimalMark,
    @Nullable Edge supplyAt,
    Map<String, Role> headings,
    @Nullable DistanceRate rate,
    Limits limits) {
  /** Leaves everything to the cells. */
  public static final Hints NONE = new Hints(false, null, null, Map.of(), null, Limits.DEFAULT);
}
