package io.waybill.service.codec;

import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import org.jspecify.annotations.Nullable;

/** A problem with its id and its own settings, from a record or a file. Not yet validated. */
public record ProblemEvent(
    String id, Problem problem, @Nullable Method method, @Nullable Long timeLimitMs) {}
