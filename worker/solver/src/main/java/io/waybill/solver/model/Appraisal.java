package io.waybill.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the previous plan would do under a problem.
 *
 * @param total counted as a plan's is; null if it uses a lane or a product that is gone
 * @param faults each limit that it breaks and firm demand that it leaves unmet: the first 100, and
 *     then a count
 */
public record Appraisal(@Nullable Double total, List<String> faults) {}
