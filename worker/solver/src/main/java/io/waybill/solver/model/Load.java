package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/** A quantity on one lane, as in the plan in force. A null carrier is the pair's own cell. */
public record Load(String origin, String destination, @Nullable String carrier, double quantity) {}
