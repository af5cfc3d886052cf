package io.waybill.service.delivery;

import io.waybill.service.codec.EncodedResult;

/** Hears what the loop does, on the loop's thread. */
public interface Observer {
  /** A result is committed. Its age is negative if the record's timestamp is missing or ahead. */
  void answered(EncodedResult result, long queueWaitNanos, long ageMillis);

  /** A tombstone is committed. */
  void skippedTombstone();

  /** A transaction took that long, and is committed. */
  void committed(long nanos);

  /** A transaction has failed. */
  void aborted();

  /** A rebalance has ended. */
  void rebalanced();

  /** The loop is turning, and this is how it stands. */
  void turned(Vitals vitals);
}
