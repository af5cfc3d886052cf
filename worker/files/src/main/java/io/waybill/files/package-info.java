/**
 * Planners' files. {@link io.waybill.files.Tables} takes tables to a problem through four stages,
 * each a package: cells, blocks, roles and problem.
 */
@NullMarked
package io.waybill.files;

import org.jspecify.annotations.NullMarked;
