/** Exact arithmetic on the decimals that doubles stand for. */
@NullMarked
package io.waybill.solver.internal.number;

import org.jspecify.annotations.NullMarked;
