/** The threads that turn records into results, within the heap that they share. */
@NullMarked
package io.waybill.service.delivery.pool;

import org.jspecify.annotations.NullMarked;
