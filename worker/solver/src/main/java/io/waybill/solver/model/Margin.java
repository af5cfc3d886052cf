package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * What each further unit of a supply, a demand, a throughput or a lane's capacity does.
 *
 * @param name the place, or the lane's start
 * @param to the lane's end, for a capacity
 * @param totalPerUnit the change in the best total
 * @param unmetPerUnit the change in unmet firm demand
 * @param upTo the units for which both rates hold, or null if they hold without end
 */
public record Margin(
    Kind kind,
    String name,
    @Nullable String to,
    @Nullable String carrier,
    double totalPerUnit,
    double unmetPerUnit,
    @Nullable Double upTo) {
  /** What is raised. */
  public enum Kind {
    SUPPLY,
    DEMAND,
    THROUGHPUT,
    CAPACITY
  }
}
