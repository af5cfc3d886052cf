package io.waybill.files.problem;

import io.waybill.solver.model.Problem;
import java.util.List;

/**
 * A problem as the last stage hands it over.
 *
 * @param summary its size, its total supply and demand, and its missing lanes
 * @param account how its costs came about, where they are not simply read
 */
public record Composed(
    Problem problem, String summary, List<String> account, List<String> warnings) {}
