package io.waybill.service.codec;

import io.waybill.avro.Source;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes the value of a problem record through the codec and the solver. Safe for many threads. */
public final class EventHandler {
  private static final Logger LOG = LoggerFactory.getLogger(EventHandler.class);

  private final EventCodec codec;
  private final EventSolver solver;

  /** Contacts nothing yet. */
  public EventHandler(EventSettings settings) {
    codec = new EventCodec(settings);
    solver = new EventSolver(settings.defaults());
  }

  /** See {@link EventCodec#prepare}. */
  public void prepare() {
    codec.prepare();
  }

  /** Decodes, solves and encodes. Only what is no fault of the event is thrown. */
  public EncodedResult handle(byte[] value, Source source) {
    RawEvent raw = new RawEvent(value, null, null, source);
    try {
      OpenEvent open = codec.open(raw);
      return codec.encode(open, solver.solve(open.decode()));
    } catch (Rejection e) {
      return codec.reject(raw, e);
    } catch (CancellationException | RegistryUnavailableException | RegistryRefusedException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      LOG.error("A defect stopped the answer to {}", source, e);
      return codec.fail(raw, e);
    }
  }

  /** Returns an upper estimate of the heap that {@link #handle} needs. */
  public long heapEstimate(byte[] value, Source source) {
    try {
      return codec.open(new RawEvent(value, null, null, source)).heapEstimate();
    } catch (Rejection e) {
      return value.length;
    }
  }

  /** Returns a small result that rejects a record. */
  public EncodedResult reject(byte[] value, Source source, RejectionCause cause, String message) {
    return codec.reject(new RawEvent(value, null, null, source), new Rejection(cause, message));
  }
}
