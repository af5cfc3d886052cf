/** Plans as an xlsx workbook. */
@NullMarked
package io.waybill.files.report.workbook;

import org.jspecify.annotations.NullMarked;
