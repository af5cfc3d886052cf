/** Delimited text, aligned text and workbooks as sheets of cells, with no meaning given to any. */
@NullMarked
package io.waybill.files.sheet;

import org.jspecify.annotations.NullMarked;
