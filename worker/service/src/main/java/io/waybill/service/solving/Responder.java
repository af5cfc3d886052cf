package io.waybill.service.solving;

import io.waybill.avro.Source;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.EventHandler;
import io.waybill.service.codec.RejectionCause;
import io.waybill.service.metrics.LoopMeters;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds the reply to a value once the heap has room for it and the registry answers. Safe for many
 * threads, which get their heap in the order in which they ask.
 */
public final class Responder {
  private static final Logger LOG = LoggerFactory.getLogger(Responder.class);

  private final EventHandler handler;
  private final int maxEventBytes;
  private final MemoryPlan memory;
  private final LoopMeters meters;
  private final Semaphore freeKibibytes;

  /** Values above {@code maxEventBytes} are rejected unread. */
  public Responder(EventHandler handler, int maxEventBytes, MemoryPlan memory, LoopMeters meters) {
    this.handler = handler;
    this.maxEventBytes = maxEventBytes;
    this.memory = memory;
    this.meters = meters;
    freeKibibytes = new Semaphore(kibibytes(memory.solvingBytes()), true);
  }

  /** Waits out an outage of the registry, however long. */
  EncodedResult replyTo(Payload value, Source source) throws InterruptedException {
    Backoff backoff = new Backoff();
    while (true) {
      try {
        return attempt(value, source);
      } catch (RegistryUnavailableException e) {
        meters.retriedRegistry();
        Duration pause = backoff.fail();
        if (backoff.isWorthALine()) {
          LOG.warn("Retrying: {}", e.getMessage());
        }
        Thread.sleep(pause.toMillis());
      }
    }
  }

  private EncodedResult attempt(Payload value, Source source) throws InterruptedException {
    if (value.size() > maxEventBytes) {
      return tooLarge(value, source, "the limit of " + maxEventBytes + " bytes");
    }
    if (!value.isWhole()) {
      return tooLarge(value, source, heap());
    }
    try {
      return handleWith(handler.heapEstimate(value.bytes(), source), value, source);
    } catch (OutOfMemoryError amongOthers) {
      // The estimates were too low, but perhaps not this event's: it gets one try alone.
      try {
        return handleWith(memory.solvingBytes(), value, source);
      } catch (OutOfMemoryError alone) {
        return tooLarge(value, source, heap());
      }
    }
  }

  private EncodedResult handleWith(long heapBytes, Payload value, Source source)
      throws InterruptedException {
    int share = kibibytes(heapBytes);
    freeKibibytes.acquire(share);
    try {
      return handler.handle(value.bytes(), source);
    } finally {
      freeKibibytes.release(share);
    }
  }

  private EncodedResult tooLarge(Payload value, Source source, String limit) {
    String message = "the event of " + value.size() + " bytes is too large for " + limit;
    return handler.reject(value.bytes(), source, RejectionCause.TOO_LARGE, message);
  }

  private String heap() {
    return "this worker's heap of " + (memory.heap() >> 20) + " MiB";
  }

  private static int kibibytes(long bytes) {
    return (int) Math.min(bytes >> 10, Integer.MAX_VALUE);
  }
}
