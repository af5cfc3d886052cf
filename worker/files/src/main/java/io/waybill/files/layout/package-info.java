/**
 * Finds a problem in sheets of cells. {@link io.waybill.files.layout.Layouts} picks the layout; a
 * tableau, a list or a matrix then tells a {@code Network} which cell is what; and only the network
 * turns cells into numbers, once it has seen them all.
 */
@NullMarked
package io.waybill.files.layout;

import org.jspecify.annotations.NullMarked;
