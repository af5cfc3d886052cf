/** The loop that gives each record exactly one result. It knows nothing of Kafka. */
@NullMarked
package io.waybill.service.delivery;

import org.jspecify.annotations.NullMarked;
