/** Internal: the loops over the matrix and over sets of hubs, in scalar and in vector form. */
@NullMarked
package io.waybill.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;
