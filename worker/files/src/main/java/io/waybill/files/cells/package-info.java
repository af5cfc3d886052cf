/** The first stage: text and workbooks as sheets of cells, with no meaning given to any. */
@NullMarked
package io.waybill.files.cells;

import org.jspecify.annotations.NullMarked;
