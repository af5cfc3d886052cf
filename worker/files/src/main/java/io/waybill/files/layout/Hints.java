package io.waybill.files.layout;

import io.waybill.files.cells.DecimalMark;
import io.waybill.solver.model.Limits;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the tables. Whatever is null must show in the cells.
 *
 * @param maximize whether the lanes' numbers are profits
 * @param decimalMark the mark of numbers that are written as text
 * @param supplyAt where the supplies stand in a tableau without labels
 * @param headings the roles of headings that are not among the usual words
 * @param limits the largest problem that is accepted
 */
public record Hints(
    boolean maximize,
    @Nullable DecimalMark decimalMark,
    @Nullable Edge supplyAt,
    Map<String, Role> headings,
    Limits limits) {}
