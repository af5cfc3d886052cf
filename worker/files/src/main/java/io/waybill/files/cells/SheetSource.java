package io.waybill.files.cells;

/**
 * Where a sheet comes from.
 *
 * @param place the file, and the sheet of a workbook, as messages name them
 * @param title the sheet's name, or the file's without its extension
 * @param verbatim whether cells keep their text as it was saved, rather than {@link Cell#tidy}
 */
public record SheetSource(String place, String title, Syntax syntax, boolean verbatim) {
  /** How the cells were written down. */
  public enum Syntax {
    /** Commas part the cells, which makes a decimal comma unlikely. */
    COMMAS,
    /** Another separator parts them, or spaces do. */
    OTHER_TEXT,
    /** Each row is a line of a DIMACS file, and each cell a word. */
    DIMACS,
    WORKBOOK
  }

  /** Tells whether commas part the cells. */
  public boolean commaSeparated() {
    return syntax == Syntax.COMMAS;
  }
}
