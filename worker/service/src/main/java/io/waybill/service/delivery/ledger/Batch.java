package io.waybill.service.delivery.ledger;

import java.util.List;
import java.util.Map;

/**
 * The content of one transaction.
 *
 * @param records those to answer, in the order in which to send their results
 * @param checkpoints by partition, with these records counted as answered
 */
public record Batch<T>(List<T> records, Map<Integer, Checkpoint> checkpoints) {

  /** Tells whether committing would change nothing. */
  public boolean isEmpty() {
    return checkpoints.isEmpty();
  }
}
