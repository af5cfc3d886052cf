package io.waybill.service.delivery.ledger;

/**
 * What the group stores for one partition.
 *
 * @param offset every record below it is answered
 * @param metadata which records above it are answered too; see {@link CommitMetadata}
 */
public record Checkpoint(long offset, String metadata) {}
