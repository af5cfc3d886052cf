package io.waybill.service.delivery.ledger;

import java.util.List;
import java.util.Map;

/**
 * The content of one transaction.
 *
 * @param groups the records to answer, in the order in which to send their results
 * @param checkpoints by partition, with these records counted as answered
 */
public record Batch<T>(List<List<T>> groups, Map<Integer, Checkpoint> checkpoints) {

  /** Returns the records of all groups. */
  public List<T> records() {
    return groups.stream().flatMap(List::stream).toList();
  }

  /** Tells whether committing would change nothing. */
  public boolean isEmpty() {
    return checkpoints.isEmpty();
  }
}
