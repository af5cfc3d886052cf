/** Where results go and in which format, and progress on a terminal. */
@NullMarked
package io.waybill.cli.output;

import org.jspecify.annotations.NullMarked;
