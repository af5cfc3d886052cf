package io.waybill.benchmarks.instances;

import java.util.Locale;

/** The ways in which shippers turn distances into costs. */
public enum Form {
  /** Whole kilometres. */
  KM,
  /** A pallet's rate, in cents. */
  PALLET_CENTS,
  /** A whole truck's rate, in cents. */
  TRUCK_CENTS,
  /** A rate times the distance, as a spreadsheet leaves it. */
  UNROUNDED,
  /** Twelve zones of 200 km, so most costs tie. */
  ZONES,
  /** Pallet rates, with 1e9 standing in for three lanes in ten that do not exist. */
  BIG_M,
  /** Production and handling dwarf the freight, so all origins rank the destinations alike. */
  PLANT_AND_STORE,
  /** Pallet rates, with no lane beyond 1,200 km but to a destination's nearest origin. */
  REGIONS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
