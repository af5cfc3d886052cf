/**
 * Unpacks fetched records in bounded heap, so that no record stops a worker.
 *
 * <p>Kafka builds every header of a record, and inflates all of its value, before any interface of
 * its own shows us the record. A few kilobytes on the topic can so exhaust any heap, at every
 * restart, and seeking past them does not help the rest of their batch. So this package does the
 * unpacking. Fetching, checksums, offsets and aborted transactions stay Kafka's.
 *
 * <p>It depends on these parts of {@code kafka-clients} 4.4.0, which any release may change:
 *
 * <ul>
 *   <li>Six private fields, listed in {@code FetchHook}. They lead from a consumer of {@code
 *       group.protocol=classic} to its batches. If one is missing, the worker fails at start-up.
 *   <li>That the consumer peeks at a fetch before it reads from it, and takes a batch's records
 *       from {@code streamingIterator}.
 *   <li>That when a record's {@code key()} throws, a poll returns the records before it, and the
 *       next poll asks for that record again.
 *   <li>The types of {@code common.record.internal} and {@code common.utils.internals}, and version
 *       2 of the record format.
 * </ul>
 *
 * <p>After an upgrade of Kafka, {@code UnpackerTest} and {@code MemoryIT} tell whether these hold.
 */
@NullMarked
package io.waybill.service.kafka.fetch;

import org.jspecify.annotations.NullMarked;
