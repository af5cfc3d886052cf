/**
 * Problems with products and choices, as far as the solver knows them: their numbers, and the exact
 * check and total of any loads. A {@link io.waybill.solver.internal.design.Chooser} does the
 * search.
 */
@NullMarked
package io.waybill.solver.internal.design;

import org.jspecify.annotations.NullMarked;
