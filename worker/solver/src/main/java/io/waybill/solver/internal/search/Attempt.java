package io.waybill.solver.internal.search;

import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.simplex.Basis;
import io.waybill.solver.internal.start.Starts;
import org.jspecify.annotations.Nullable;

/**
 * A start and the MODI that followed it.
 *
 * @param prices those of the optimum, or null if it was told to stop before that
 */
record Attempt(
    Starts.FirstPlan first,
    Basis basis,
    @Nullable NodePrices prices,
    long initialNanos,
    long optimizeNanos) {}
