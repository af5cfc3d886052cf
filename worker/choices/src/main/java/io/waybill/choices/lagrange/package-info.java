/**
 * A Lagrangian bound on the choice of sites and sources, after Görtz and Klose.
 *
 * <p>Demand comes in {@link io.waybill.choices.lagrange.Orders}. Instead of having to be met once,
 * each order has a <i>price</i>, which any site earns by serving it. Every site then fills a
 * knapsack with the orders that pay it best, and that says what opening it is worth. One more
 * knapsack picks the sites. Origins that feed depots have prices on their supply, and a depot buys
 * where that is cheapest.
 *
 * <p>Any prices give a bound, so their search cannot make it wrong. Lots, lane minimums and change
 * costs are left out, and trucks count as full, which only lowers it. Quantities are steps, and
 * costs are for one step.
 */
@NullMarked
package io.waybill.choices.lagrange;

import org.jspecify.annotations.NullMarked;
