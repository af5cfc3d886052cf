package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/** The lane's own costs at which the plan stays best, all else unchanged. Null is no limit. */
public record Range(
    String origin,
    String destination,
    @Nullable String carrier,
    @Nullable Double lowest,
    @Nullable Double highest) {}
