/** What shows a plan to be best, and what it says of other plans. Knows nothing of the tree. */
@NullMarked
package io.waybill.solver.internal.proof;

import org.jspecify.annotations.NullMarked;
