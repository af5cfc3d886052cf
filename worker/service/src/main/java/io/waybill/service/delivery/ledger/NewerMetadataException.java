package io.waybill.service.delivery.ledger;

/**
 * A later Waybill committed in a format that this one cannot read. Going on would repeat results.
 */
public final class NewerMetadataException extends RuntimeException {
  NewerMetadataException(int version) {
    super(
        "the group's offsets carry commit metadata of version %d, but this worker reads only %d"
                .formatted(version, CommitMetadata.VERSION)
            + ": run a newer worker");
  }
}
