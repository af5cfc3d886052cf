/** Internal: the five ways to make the first plan. */
@NullMarked
package io.waybill.solver.internal.start;

import org.jspecify.annotations.NullMarked;
