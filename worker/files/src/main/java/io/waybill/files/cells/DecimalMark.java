package io.waybill.files.cells;

/** What parts a number's units from its tenths. The other mark may then group thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
