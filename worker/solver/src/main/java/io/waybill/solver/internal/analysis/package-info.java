/** What follows from a plan by flows and paths in its network: margins, ranges and fair shares. */
@NullMarked
package io.waybill.solver.internal.analysis;

import org.jspecify.annotations.NullMarked;
