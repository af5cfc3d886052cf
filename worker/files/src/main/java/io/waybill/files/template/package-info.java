/** Writes a problem as tables that are read back as the same problem, and need no option. */
@NullMarked
package io.waybill.files.template;

import org.jspecify.annotations.NullMarked;
