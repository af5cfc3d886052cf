/** What there is to say about a plan, as tables and sentences that every format shares. */
@NullMarked
package io.waybill.files.report;

import org.jspecify.annotations.NullMarked;
