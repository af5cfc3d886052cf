/** What shows a plan to be best, or how far from that it can be. Knows nothing of the tree. */
@NullMarked
package io.waybill.solver.internal.proof;

import org.jspecify.annotations.NullMarked;
