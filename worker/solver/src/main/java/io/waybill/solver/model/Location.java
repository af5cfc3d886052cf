package io.waybill.solver.model;

/**
 * A point on the earth.
 *
 * @param latitude degrees north, from −90 to 90
 * @param longitude degrees east, from −180 to 180
 */
public record Location(double latitude, double longitude) {}
