package io.waybill.service.delivery.pool;

import io.waybill.avro.Status;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.delivery.ledger.Tracked;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.Incoming;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One problem record from its reading to its commit. The loop's thread owns it; a solver thread
 * reads its record, and writes only the volatile fields.
 */
public final class Job implements Tracked {
  /** The objects that hold and track a record. */
  private static final int RECORD_OVERHEAD = 600;

  private final Incoming record;
  private final long readAt;
  private final long envelopeBytes;
  private long heldBytes;
  private @Nullable EncodedResult result;
  private long boundTo;
  private volatile long queueWaitNanos;

  // Each side writes its own field and then reads the other's, so one of the two sees both set.
  private volatile @Nullable Function<String, EncodedResult> supersession;
  private volatile boolean outdated;

  /** Wraps a record that was read at that reading of the clock. */
  public Job(Incoming record, long readAt) {
    this.record = record;
    this.readAt = readAt;
    boundTo = record.offset();
    envelopeBytes = lengthOf(record.key()) + EventHeader.heapOf(record.headers());
    heldBytes = RECORD_OVERHEAD + envelopeBytes + lengthOf(record.value());
  }

  /** Returns the record as it was read. */
  public Incoming record() {
    return record;
  }

  /** Tells whether the record has no value, and so gets no result. */
  public boolean isTombstone() {
    return record.value() == null;
  }

  /** Returns the result of a finished job that is no tombstone. */
  public EncodedResult result() {
    return Objects.requireNonNull(result, "the job has no result");
  }

  /** Sets or replaces the result. */
  public void finishWith(EncodedResult result) {
    this.result = result;
  }

  /** Tells whether the finished job's record goes to the dead-letter topic. */
  public boolean needsDeadLetter() {
    return result != null
        && (result.status() == Status.REJECTED || result.status() == Status.FAILED);
  }

  /** Tells whether the job's result is {@code SUPERSEDED}. */
  public boolean isSuperseded() {
    return boundTo > offset();
  }

  /**
   * For the solver thread: declares the job supersedable, and tells whether to give it up at once.
   *
   * @param supersession makes the {@code SUPERSEDED} result from its message
   */
  public boolean yields(Function<String, EncodedResult> supersession) {
    this.supersession = supersession;
    return outdated;
  }

  /** Returns the time from reading the record to starting on it. */
  public long queueWaitNanos() {
    return queueWaitNanos;
  }

  @Override
  public int partition() {
    return record.partition();
  }

  @Override
  public long offset() {
    return record.offset();
  }

  @Override
  public byte @Nullable [] key() {
    return record.key();
  }

  @Override
  public long boundTo() {
    return boundTo;
  }

  @Override
  public long outputBytes() {
    if (result == null) {
      return 0;
    }
    long bytes = envelopeBytes + result.value().length;
    return needsDeadLetter() ? bytes + envelopeBytes + lengthOf(record.value()) : bytes;
  }

  void startedAt(long nanos) {
    queueWaitNanos = nanos - readAt;
  }

  boolean isFinished() {
    return result != null;
  }

  /** Marks the job as one that should yield, and tells whether it is known to be able to. */
  boolean outdate() {
    outdated = true;
    return supersession != null;
  }

  /** Has the job solved whatever follows it. */
  void insist() {
    outdated = false;
  }

  void supersedeBy(Job newer) {
    String message =
        "superseded by the newer record of this key at offset %d of %s-%d"
            .formatted(newer.offset(), record.topic(), partition());
    result = Objects.requireNonNull(supersession, "the job is not supersedable").apply(message);
    boundTo = newer.offset();
  }

  /** Undoes {@link #supersedeBy}. */
  void reopen() {
    result = null;
    boundTo = offset();
  }

  /** Returns the heap that the pool has counted for this job. */
  long heldBytes() {
    return heldBytes;
  }

  /** Adds the result to what is counted, and returns its size. */
  long holdResult() {
    heldBytes += result().value().length;
    return result().value().length;
  }

  private static int lengthOf(byte @Nullable [] bytes) {
    return bytes == null ? 0 : bytes.length;
  }
}
