/**
 * The search among sites, sources, trucks, lots and products. The solver finds {@link
 * io.waybill.choices.Choices} as a service, and checks and totals every plan that it is offered.
 */
@NullMarked
package io.waybill.choices;

import org.jspecify.annotations.NullMarked;
