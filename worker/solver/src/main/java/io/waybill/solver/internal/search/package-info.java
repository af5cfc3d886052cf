/** One solve: the objectives in turn, the race and the deadline. */
@NullMarked
package io.waybill.solver.internal.search;

import org.jspecify.annotations.NullMarked;
