/** An event's way through the worker: bytes to a problem, and a solution to bytes. */
@NullMarked
package io.waybill.service.codec;

import org.jspecify.annotations.NullMarked;
