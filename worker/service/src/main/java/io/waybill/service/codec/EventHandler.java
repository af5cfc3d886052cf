package io.waybill.service.codec;

import io.waybill.avro.Source;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.serdes.wire.AvroInput;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.serdes.wire.UnsupportedSchemaException;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.concurrent.CancellationException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns the value of a problem record into its reply, whatever it holds. Safe for many threads. */
public final class EventHandler {
  private static final Logger LOG = LoggerFactory.getLogger(EventHandler.class);
  private static final int LONGEST_ID_IN_A_REJECTION = 512;

  /** Assumed of an event that cannot be counted yet: a node for every two bytes. */
  private static final int MOST_HEAP_PER_BYTE = 600;

  private final EventSettings settings;
  private final EventSolver solver;
  private final Framing problems;
  private final Framing results;

  /**
   * Contacts nothing yet.
   *
   * @throws org.apache.kafka.common.config.ConfigException if a registry setting is wrong
   */
  public EventHandler(EventSettings settings) {
    this.settings = settings;
    solver = new EventSolver(settings.defaults());
    problems = new Framing(EventType.PROBLEM, settings.clientProperties());
    results = new Framing(EventType.SOLUTION, settings.clientProperties());
  }

  /**
   * Registers the result schema if there is a registry, and throws for it as {@link #handle} does.
   * Once this has returned, no reply needs the registry to be encoded.
   */
  public void prepare() {
    resultHeader();
  }

  /**
   * Decodes, validates, solves and encodes. A bad event is answered {@code REJECTED}, and a defect
   * of ours {@code FAILED}; only what is no fault of the event is thrown.
   *
   * @throws CancellationException if the thread is interrupted
   * @throws RegistryUnavailableException if the same call should be made again later
   * @throws RegistryRefusedException if the worker cannot go on with its settings
   */
  public EncodedResult handle(byte[] value, Source source) {
    prepare(); // An outage should not cost a finished solve.
    try {
      AvroInput body = open(value);
      Census census = new Census(value, body);
      admit(census);
      ProblemEvent event = ProblemDecoder.decode(body);
      ResultEvent answer = solver.solve(event);
      return encode(answer, census.lanes(), source);
    } catch (MalformedEventException e) {
      String message = "the event cannot be decoded: " + e.getMessage();
      return small(ResultEvent.rejected("", message), RejectionCause.UNDECODABLE, source);
    } catch (UnsupportedSchemaException e) {
      return reject(value, source, RejectionCause.UNSUPPORTED_SCHEMA, e.getMessage());
    } catch (Rejection e) {
      return reject(value, source, e.rejectionCause(), e.getMessage());
    } catch (CancellationException | RegistryUnavailableException | RegistryRefusedException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      LOG.error("A defect stopped the answer to {}", source, e);
      Solution failure = Solution.withoutPlan(Status.FAILED, "internal error: " + e, 0);
      return small(new ResultEvent(idOf(value), null, failure), null, source);
    }
  }

  /**
   * Returns an upper estimate of the heap that {@link #handle} needs, the value and the result
   * included. An event that will be rejected unread needs only its own bytes. One pass over the
   * bytes, without I/O; it never throws.
   */
  public long heapEstimate(byte[] value) {
    long estimate;
    try {
      estimate =
          problems.opensQuickly(value)
              ? admit(new Census(value, open(value)))
              : (long) MOST_HEAP_PER_BYTE * value.length;
    } catch (MalformedEventException | UnsupportedSchemaException | Rejection e) {
      estimate = value.length;
    }
    return Math.min(estimate, settings.heapBudget());
  }

  /**
   * Returns a small reply that rejects a record, with the problem's id if it can be read. Throws
   * for the registry as {@link #handle} does, but only until one reply is made.
   */
  public EncodedResult reject(byte[] value, Source source, RejectionCause cause, String message) {
    return small(ResultEvent.rejected(idOf(value), message), cause, source);
  }

  private AvroInput open(byte[] value) {
    // A translation's buffer, the larger one that replaces it, and the copy must all fit.
    long maxCopyBytes = Math.min(settings.heapBudget() / 4, AvroOutput.NO_LIMIT);
    try {
      return problems.open(value, (int) maxCopyBytes);
    } catch (RecordTooLargeException e) {
      throw new Rejection(
          RejectionCause.TOO_LARGE,
          "the problem is too large for this worker's heap to translate from its schema");
    }
  }

  /** Returns the heap that the event needs, or rejects it. */
  private long admit(Census census) {
    census.check(settings.defaults().limits());
    long need = census.heapEstimate(settings.maxResultBytes());
    if (need > settings.heapBudget()) {
      throw new Rejection(
          RejectionCause.TOO_LARGE,
          "the problem needs about %d MiB of heap, but this worker can give it only %d MiB"
              .formatted((need >> 20) + 1, settings.heapBudget() >> 20));
    }
    return need;
  }

  private EncodedResult encode(ResultEvent answer, long lanes, Source source) {
    int limit = settings.maxResultBytes();
    try {
      byte[] result =
          SolutionEncoder.encode(resultHeader(), answer, source, settings.worker(), limit);
      boolean rejected = answer.solution().status() == Status.REJECTED;
      return new EncodedResult(answer, lanes, rejected ? RejectionCause.INVALID : null, result);
    } catch (RecordTooLargeException e) {
      throw new Rejection(
          RejectionCause.RESULT_TOO_LARGE,
          "the result is too large for its topic, which allows " + limit + " bytes");
    }
  }

  private EncodedResult small(ResultEvent answer, @Nullable RejectionCause cause, Source source) {
    byte[] result =
        SolutionEncoder.encode(
            resultHeader(), answer, source, settings.worker(), AvroOutput.NO_LIMIT);
    return new EncodedResult(answer, 0, cause, result);
  }

  private byte[] resultHeader() {
    return results.header(settings.resultsTopic());
  }

  private String idOf(byte[] value) {
    return problems.peekId(value, LONGEST_ID_IN_A_REJECTION);
  }
}
