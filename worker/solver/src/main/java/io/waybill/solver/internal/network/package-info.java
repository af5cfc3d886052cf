/**
 * A problem compiled to nodes and arcs, and the way back to names.
 *
 * <p>The network has two sides. <i>Senders</i> have stock, <i>receivers</i> have need, and every
 * <i>arc</i> leads from a sender to a receiver. An origin is a sender and a destination a receiver.
 * A depot is one of each, both of its size, joined by an <i>idle arc</i> that carries the room it
 * does not use. What a node has left goes by its <i>root arc</i>, as surplus or as shortage.
 *
 * <p>Quantities are whole numbers of steps, on top of the lane minimums. Costs are ones to
 * minimize.
 */
@NullMarked
package io.waybill.solver.internal.network;

import org.jspecify.annotations.NullMarked;
