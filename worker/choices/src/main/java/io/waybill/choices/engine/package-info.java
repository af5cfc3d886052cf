/** A general MIP engine in a process of its own. It knows nothing of freight. */
@NullMarked
package io.waybill.choices.engine;

import org.jspecify.annotations.NullMarked;
