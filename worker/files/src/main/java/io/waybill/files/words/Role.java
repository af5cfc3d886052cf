package io.waybill.files.words;

import java.util.Arrays;
import java.util.Locale;

/** What a heading makes of the cells under it. The vocabulary explains each one to users. */
public enum Role {
  // Names
  ORIGIN,
  DESTINATION,
  DEPOT,
  PLACE,
  CARRIER,
  PRODUCT,
  TYPE,
  LEG,
  // Figures of places
  SUPPLY,
  DEMAND,
  QUANTITY,
  BALANCE,
  CAPACITY,
  THROUGHPUT,
  SUPPLY_COST,
  HANDLING_COST,
  SURPLUS_COST,
  SHORTAGE_COST,
  FIXED_COST,
  SINGLE_SOURCE,
  MAX_DISTANCE,
  LATITUDE,
  LONGITUDE,
  // Figures of lanes and tariffs
  COST,
  PROFIT,
  DISTANCE,
  PER_KM,
  BASE,
  MIN_DISTANCE,
  MINIMUM,
  MAXIMUM,
  MINIMUM_LOT,
  TRUCK_COST,
  TRUCK_SIZE,
  FIXED_CHARGE,
  PREVIOUS,
  // Settings
  MAX_OPEN,
  TOLERANCE,
  OBJECTIVE,
  SHARING,
  CHANGE_COST,
  EXPLAIN,
  METHOD,
  TIME_LIMIT,
  // No bearing, as long as all rows agree
  UNIT,
  PERIOD,
  STATUS,
  // No bearing
  ORDER,
  PLAN,
  TOTAL,
  NOTE,
  IGNORE,
  /** The corner of a matrix, or the first column of settings. */
  CORNER,
  /** Takes its role from the table's title. */
  VALUE,
  /** Some word is unknown, or the words make no role together. */
  UNKNOWN;

  /** Returns the role as {@code --heading} and the vocabulary spell it. */
  public String option() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the role as a message says it. */
  @Override
  public String toString() {
    return this == PER_KM ? "rate per km" : option().replace('-', ' ');
  }

  public boolean isAny(Role... roles) {
    return Arrays.asList(roles).contains(this);
  }

  public boolean namesPlaces() {
    return isBetween(ORIGIN, PLACE);
  }

  public boolean isOfPlaces() {
    return isBetween(SUPPLY, LONGITUDE);
  }

  public boolean isOfLanes() {
    return isBetween(COST, PREVIOUS) || isAny(CAPACITY, HANDLING_COST);
  }

  /** Tells whether it says how much a place has, needs or can take. */
  public boolean isQuantity() {
    return isBetween(SUPPLY, THROUGHPUT);
  }

  /** Tells whether it may stand on a line of its own, and then holds for the whole problem. */
  public boolean isSetting() {
    return isBetween(MAX_OPEN, TIME_LIMIT)
        || isAny(PER_KM, BASE, TRUCK_SIZE, MINIMUM_LOT, SINGLE_SOURCE, MAX_DISTANCE, SHORTAGE_COST);
  }

  public boolean isMoney() {
    return isBetween(SUPPLY_COST, FIXED_COST)
        || isAny(COST, PROFIT, PER_KM, BASE, TRUCK_COST, FIXED_CHARGE, CHANGE_COST);
  }

  /** Tells whether its cells are words, not numbers. */
  public boolean holdsText() {
    return isBetween(ORIGIN, LEG) || isAny(SINGLE_SOURCE, OBJECTIVE, SHARING, EXPLAIN, METHOD);
  }

  public boolean hasNoBearing() {
    return isBetween(UNIT, IGNORE);
  }

  /** Tells whether it makes a row or a column of a matrix a margin, rather than naming a place. */
  public boolean labelsMargin() {
    return isOfPlaces() || isAny(COST, FIXED_CHARGE, MAXIMUM, STATUS) || isBetween(PLAN, IGNORE);
  }

  private boolean isBetween(Role first, Role last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
