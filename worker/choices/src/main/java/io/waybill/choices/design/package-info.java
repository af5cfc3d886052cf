/** A problem with choices, laid out for a search. */
@NullMarked
package io.waybill.choices.design;

import org.jspecify.annotations.NullMarked;
