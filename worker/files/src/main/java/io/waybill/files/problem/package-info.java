/**
 * The last stage: series with roles become a problem, or the first cell that will not do is named.
 */
@NullMarked
package io.waybill.files.problem;

import org.jspecify.annotations.NullMarked;
