package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Location;

/** A place on the earth, in degrees. */
public record Town(double population, double latitude, double longitude) {
  private static final double EARTH_DIAMETER_KM = 2 * 6371;

  /** Returns the great-circle distance, unrounded. */
  public static double km(double lat1, double lon1, double lat2, double lon2) {
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double narrowing = Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2));
    return EARTH_DIAMETER_KM * Math.asin(Math.sqrt(north * north + narrowing * east * east));
  }

  Location location() {
    return new Location(latitude, longitude);
  }

  double kmTo(Town other) {
    return km(latitude, longitude, other.latitude, other.longitude);
  }

  /** Large towns order more, but have more stores to share it. */
  int demand() {
    return (int) Math.ceil(Math.sqrt(population) / 10);
  }
}
