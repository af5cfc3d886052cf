/**
 * MODI, the transportation simplex, with bounded arcs.
 *
 * <p>A surplus arc leads from each sender to the root, and a shortage arc from the root to each
 * receiver. A <i>basis</i> is a spanning tree of arcs; every other arc is empty or full. The tree
 * fixes a <i>price</i> for each node: zero at the root, and such that the prices at the ends of a
 * tree arc add up to its cost. An arc's <i>reduced cost</i> is its cost less those two prices.
 *
 * <p>An empty arc with a negative reduced cost, or a full one with a positive, <i>enters</i>: it
 * closes a cycle in the tree, flow goes round until some arc blocks, and that arc <i>leaves</i>.
 * This is a pivot. When no arc can enter, the prices prove the plan best.
 *
 * <p>The tree is kept <i>strongly feasible</i>: every node could send more flow up to the root. A
 * pivot that moves no flow then moves prices one way only, so no basis comes back.
 */
@NullMarked
package io.waybill.solver.internal.simplex;

import org.jspecify.annotations.NullMarked;
