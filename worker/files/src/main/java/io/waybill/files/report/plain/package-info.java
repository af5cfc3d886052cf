/** Plans as text: aligned for a terminal, or as CSV. */
@NullMarked
package io.waybill.files.report.plain;

import org.jspecify.annotations.NullMarked;
