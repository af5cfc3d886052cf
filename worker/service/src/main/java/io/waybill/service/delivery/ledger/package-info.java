/** What is in flight, finished and committable. No I/O, no clock and no threads. */
@NullMarked
package io.waybill.service.delivery.ledger;

import org.jspecify.annotations.NullMarked;
