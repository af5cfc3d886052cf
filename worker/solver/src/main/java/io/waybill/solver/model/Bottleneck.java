package io.waybill.solver.model;

import java.util.List;

/**
 * The proof that no more firm demand can be met: the smallest set of destinations whose demand,
 * less the most that can reach them, is all the unmet firm demand.
 *
 * @param destinations their names, in input order
 * @param origins the origins that ship to them, in input order
 * @param depots the full depots that hold them back
 * @param demand what they need together
 * @param reachable the most that can reach them
 */
public record Bottleneck(
    List<String> destinations,
    List<String> origins,
    List<String> depots,
    double demand,
    double reachable) {}
