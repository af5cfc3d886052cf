/**
 * Finds the tables in sheets, and gives each cell its role. A table is a list, with a row for each
 * place or lane, or a matrix; a tableau is a matrix with margins. Only words and names decide a
 * role, and a cell that they leave open is a doubt, for which the file is refused.
 */
@NullMarked
package io.waybill.files.tables;

import org.jspecify.annotations.NullMarked;
