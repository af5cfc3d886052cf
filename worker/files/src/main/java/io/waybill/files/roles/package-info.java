/**
 * The third stage: blocks cut into series of numbers, each with the places that it belongs to and a
 * role. One rule holds here: every series is used, or is known to have no bearing on the plan, or
 * has nothing to do with the problem's places. Any other is refused.
 */
@NullMarked
package io.waybill.files.roles;

import org.jspecify.annotations.NullMarked;
