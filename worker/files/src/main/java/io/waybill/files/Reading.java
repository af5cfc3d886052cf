package io.waybill.files;

import io.waybill.solver.model.Problem;
import java.util.List;

/**
 * A problem found in tables, with the account by which a person can tell that it was read right.
 *
 * @param summary the size, the total supply and demand, and the missing lanes
 * @param account a line for each column or block of numbers: where it is and what became of it
 * @param warnings what was guessed, left out or does not add up, each with its place
 */
public record Reading(
    Problem problem, String summary, List<String> account, List<String> warnings) {}
