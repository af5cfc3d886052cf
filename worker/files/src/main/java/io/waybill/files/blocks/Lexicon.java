package io.waybill.files.blocks;

import io.waybill.files.cells.Cell;

/** The little that has to be known of words to tell where blocks begin and end. */
public interface Lexicon {
  /** Tells whether a cell is a heading, as opposed to a name. */
  boolean isHeading(Cell cell);

  /** Tells whether a cell heads names, which may then be numbers. */
  boolean headsNames(Cell cell);
}
