/** What headings mean. The words and their combinations are data, in {@code vocabulary.txt}. */
@NullMarked
package io.waybill.files.words;

import org.jspecify.annotations.NullMarked;
