package io.waybill.solver.model;

/**
 * How to find the plan from which MODI starts. Each start ships the most it can, again and again,
 * through one open cell: a lane with room, from an origin with stock to a destination with need.
 * Ties go to the lowest index.
 */
public enum Method {
  /** Picks a start from the problem's shape, or takes one of its own such as the previous plan. */
  AUTO,
  /** Ships through the first open cell of the first open row. */
  NORTHWEST_CORNER,
  /** Ships through the cheapest open cell of the first open column. */
  COLUMN_MINIMUM,
  /** Ships through the cheapest open cell of the first open row. */
  ROW_MINIMUM,
  /** Ships through the cheapest open cell of the matrix. */
  MATRIX_MINIMUM,
  /** Ships through the cheapest open cell of the line whose two cheapest differ most. */
  VOGEL,
  /**
   * Solves from column, row and matrix minimum on up to three threads, and keeps the first optimum.
   */
  RACE
}
