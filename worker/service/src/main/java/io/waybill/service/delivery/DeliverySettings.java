package io.waybill.service.delivery;

import java.time.Duration;

/**
 * What the loop is told.
 *
 * @param stallAfter how long an obstacle may last before it is reported
 */
public record DeliverySettings(String resultsTopic, String deadLetterTopic, Duration stallAfter) {}
