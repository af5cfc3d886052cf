/**
 * Planners' files. {@link io.waybill.files.Tables} takes tables to a problem through three stages,
 * each a package: cells, tables and problem.
 */
@NullMarked
package io.waybill.files;

import org.jspecify.annotations.NullMarked;
