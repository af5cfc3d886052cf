package io.waybill.files.sheet;

/**
 * Where a sheet comes from.
 *
 * @param place the file, and the sheet of a workbook, as messages name them
 * @param title the sheet's name, or the file's without its extension
 * @param commaSeparated whether commas part the cells, which makes a decimal comma unlikely
 */
public record Source(String place, String title, boolean commaSeparated) {}
