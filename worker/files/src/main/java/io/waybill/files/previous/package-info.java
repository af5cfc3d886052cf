/** The plan in force, read back from the CSV or the workbook in which Waybill wrote it. */
@NullMarked
package io.waybill.files.previous;

import org.jspecify.annotations.NullMarked;
