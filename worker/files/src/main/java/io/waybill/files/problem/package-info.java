/** Puts the figures of tables together as a problem, and refuses those that do not fit together. */
@NullMarked
package io.waybill.files.problem;

import org.jspecify.annotations.NullMarked;
