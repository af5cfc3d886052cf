package io.waybill.service.delivery.ledger;

import org.jspecify.annotations.Nullable;

/** A record on its way from the problems topic to a commit. Compared by identity. */
public interface Tracked {
  /** Returns the record's partition. */
  int partition();

  /** Returns the record's offset. */
  long offset();

  /** Returns the key within which results keep their order, or null for no order. */
  byte @Nullable [] key();

  /**
   * Returns the offset of a newer record of the same key, without which this finished one must not
   * be committed; or else its own.
   */
  long boundTo();

  /** Returns about how much the finished record adds to a transaction. */
  long outputBytes();
}
