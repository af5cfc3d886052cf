package io.waybill.service.delivery.pool;

import io.waybill.avro.Source;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.EventCodec;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.OpenEvent;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.RawEvent;
import io.waybill.service.codec.Rejection;
import io.waybill.service.codec.RejectionCause;
import io.waybill.service.codec.ResultEvent;
import io.waybill.service.codec.SearchEnd;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.delivery.port.RecordPart;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An event's way: decode, solve, encode. A bad event is rejected, and a defect of ours fails. */
public final class EventProcessor implements Processor {
  private static final Logger LOG = LoggerFactory.getLogger(EventProcessor.class);

  private final EventCodec codec;
  private final EventSolver solver;
  private final int maxEventBytes;
  private final MemoryPlan memory;
  private final SolvingHeap heap;

  /** Values above {@code maxEventBytes} are rejected unread. */
  public EventProcessor(
      EventCodec codec, EventSolver solver, int maxEventBytes, MemoryPlan memory) {
    this.codec = codec;
    this.solver = solver;
    this.maxEventBytes = maxEventBytes;
    this.memory = memory;
    heap = new SolvingHeap(memory.solvingBytes());
  }

  @Override
  @SuppressWarnings("try") // The trace id is logged for as long as the block lasts.
  public EncodedResult process(Job job) {
    RawEvent raw = raw(job.record());
    try (Trace trace = Trace.of(job.record())) {
      try {
        requireWhole(job.record());
        return answerWithinTheHeap(job, raw);
      } catch (Rejection rejection) {
        return codec.reject(raw, rejection);
      } catch (CancellationException | RegistryUnavailableException | RegistryRefusedException e) {
        throw e;
      } catch (RuntimeException | StackOverflowError | AssertionError defect) {
        LOG.error("A defect stopped the answer to {}", raw.source(), defect);
        return codec.fail(raw, defect);
      }
    }
  }

  private EncodedResult answer(Job job, RawEvent raw, long leastHeap) {
    try (SolvingHeap.Share share = heap.share(leastHeap)) {
      OpenEvent open =
          share.open(codec.heapToOpen(raw), () -> codec.open(raw), OpenEvent::heapEstimate);
      ProblemEvent event = open.decode();
      if (event.supersedable() && job.yields(message -> codec.supersede(open, message))) {
        throw new CancellationException("a newer record of this key comes first");
      }
      ResultEvent result = solver.solve(event);
      EncodedResult encoded = codec.encode(open, result);
      return solver.hasSearched(event, result)
          ? encoded.after(SearchEnd.of(event.problem(), result.solution()))
          : encoded;
    }
  }

  @Override
  public EncodedResult reject(Incoming record, Rejection rejection) {
    return codec.reject(raw(record), rejection);
  }

  private EncodedResult answerWithinTheHeap(Job job, RawEvent raw) {
    try {
      return answer(job, raw, 0);
    } catch (OutOfMemoryError amongOthers) {
      // The estimates were too low, but perhaps not this event's: it gets one try alone.
      try {
        return answer(job, raw, memory.solvingBytes());
      } catch (OutOfMemoryError alone) {
        throw tooLarge(job.record(), ourHeap());
      }
    }
  }

  private void requireWhole(Incoming record) {
    if (record.valueSize() < 0) {
      throw new Rejection(
          RejectionCause.TOO_LARGE,
          "the record's batch is too large to unpack in " + ourHeap() + ": compress it with lz4");
    }
    if (record.valueSize() > maxEventBytes) {
      throw tooLarge(record, "the limit of " + maxEventBytes + " bytes");
    }
    if (record.omitted().contains(RecordPart.VALUE)) {
      throw tooLarge(record, ourHeap());
    }
    if (!record.omitted().isEmpty()) {
      String what =
          record.omitted().contains(RecordPart.KEY)
              ? "key is too large"
              : "headers are too many or too large";
      throw new Rejection(RejectionCause.TOO_LARGE, "the record's " + what + " for " + ourHeap());
    }
  }

  private String ourHeap() {
    return "this worker's heap of " + (memory.heap() >> 20) + " MiB";
  }

  private static Rejection tooLarge(Incoming record, String limit) {
    return new Rejection(
        RejectionCause.TOO_LARGE,
        "the event of " + record.valueSize() + " bytes is too large for " + limit);
  }

  private static RawEvent raw(Incoming record) {
    return new RawEvent(
        Objects.requireNonNull(record.value(), "a tombstone has no result"),
        record.key(),
        record.header(RawEvent.SCHEMA_ID_HEADER),
        new Source(record.topic(), record.partition(), record.offset()));
  }
}
