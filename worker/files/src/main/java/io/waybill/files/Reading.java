package io.waybill.files;

import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Roads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem found in tables, with the account by which a person can tell that it was read right.
 *
 * @param method the one that the settings name, if any; likewise the time limit
 * @param summary the size, the total supply and demand, and the missing lanes
 * @param account a line for each column or matrix: where it is and what became of it
 * @param warnings the totals that do not add up
 * @param roads the distances in the tables, if there are any
 */
public record Reading(
    Problem problem,
    @Nullable Method method,
    @Nullable Long timeLimitMs,
    String summary,
    List<String> account,
    List<String> warnings,
    @Nullable Roads roads) {}
