package io.waybill.service.codec;

import io.waybill.avro.Source;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.serdes.wire.AvroInput;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.Body;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.serdes.wire.Heading;
import io.waybill.serdes.wire.InvalidJsonException;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.serdes.wire.UnsupportedSchemaException;
import io.waybill.serdes.wire.Versions;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * Both ends of an event's way through a worker: {@link #open}, {@link OpenEvent#decode}, a solve,
 * and {@link #encode}. A step that meets a bad event throws a {@link Rejection}, for {@link
 * #reject}. Safe for many threads.
 */
public final class EventCodec {
  private static final int LONGEST_ID_IN_A_REJECTION = 512;
  private static final int MOST_BYTES_PER_CHARACTER = 4;

  /** A copy of less than this is not worth a reservation. */
  private static final int LONGEST_QUICK_COPY = 64 << 10;

  /** Two bytes of JSON can become nine of Avro, in a buffer that is copied as it grows. */
  private static final int HEAP_PER_COPIED_BYTE = 13;

  private final EventSettings settings;
  private final Framing problems;
  private final ResultValues results;

  /**
   * Contacts nothing yet.
   *
   * @throws org.apache.kafka.common.config.ConfigException if a registry setting is wrong
   */
  public EventCodec(EventSettings settings) {
    this.settings = settings;
    problems = new Framing(EventType.PROBLEM, settings.clientProperties());
    results = new ResultValues(settings);
  }

  /**
   * Registers version 1 of the result schema if results need a registry. From then on a rejection
   * can always be written. Throws for the registry as {@link #open} does, but for any refusal.
   */
  public void prepare() {
    results.prepare(Versions.FIRST);
  }

  /** Returns the heap that {@link #open} may need, which is 0 for all but large translations. */
  public long heapToOpen(RawEvent event) {
    long length = event.value().length;
    boolean copies = length > LONGEST_QUICK_COPY && problems.mayCopy(event.onTheWire());
    return copies ? Math.min(HEAP_PER_COPIED_BYTE * length, settings.heapBudget()) : 0;
  }

  /**
   * Finds the event's schema, counts its problem and holds it to the limits. After this its result
   * needs no registry, so that no outage costs a finished solve.
   *
   * @throws Rejection if the event cannot be read, or is too large
   * @throws RegistryUnavailableException if the same call should be made again later
   * @throws RegistryRefusedException if the worker cannot go on with its settings
   */
  public OpenEvent open(RawEvent event) {
    prepare();
    // A translation's buffer and the larger one that replaces it must both fit.
    int maxCopyBytes = (int) Math.min(settings.heapBudget() / 3, AvroOutput.NO_LIMIT);
    try {
      Body body = problems.open(event.onTheWire(), maxCopyBytes);
      Census census = new Census(body);
      results.prepare(body.version());
      return admit(event, body, census);
    } catch (MalformedEventException e) {
      throw problems.isTakenForBare(event.onTheWire())
          ? Rejection.unframed(e)
          : Rejection.undecodable(e);
    } catch (InvalidJsonException e) {
      throw new Rejection(RejectionCause.INVALID, e.getMessage());
    } catch (UnsupportedSchemaException e) {
      throw new Rejection(RejectionCause.UNSUPPORTED_SCHEMA, e.getMessage());
    } catch (RecordTooLargeException e) {
      throw new Rejection(
          RejectionCause.TOO_LARGE,
          "the problem is too large for this worker's heap to translate into Waybill's schema");
    } catch (RegistryRefusedException e) {
      if (e.isAboutOneSchema()) {
        throw new Rejection(RejectionCause.UNSUPPORTED_SCHEMA, String.valueOf(e.getMessage()));
      }
      throw e;
    }
  }

  /**
   * Writes a solved event's result, in the event's own version.
   *
   * @throws Rejection if it is too large for its topic
   */
  public EncodedResult encode(OpenEvent event, ResultEvent result) {
    boolean rejected = result.solution().status() == Status.REJECTED;
    RejectionCause cause = rejected ? RejectionCause.INVALID : null;
    int limit = settings.maxResultBytes();
    try {
      TransportSolution record = signed(result, event.source());
      byte[] value = results.write(record, event.heading().version(), limit);
      return summary(result, record, event.lanes(), cause, value);
    } catch (RecordTooLargeException e) {
      throw new Rejection(
          RejectionCause.RESULT_TOO_LARGE,
          "the result is too large for its topic, which allows " + limit + " bytes");
    }
  }

  /** Writes the result of a {@code supersedable} event that a newer record has made needless. */
  public EncodedResult supersede(OpenEvent event, String message) {
    return small(event.heading(), event.source(), io.waybill.avro.Status.SUPERSEDED, message, null);
  }

  /** Writes a rejection, with the problem's id if that can be read. The value may be cut short. */
  public EncodedResult reject(RawEvent event, Rejection rejection) {
    RejectionCause cause = rejection.rejectionCause();
    Heading heading = cause == RejectionCause.UNDECODABLE ? Heading.UNKNOWN : peek(event);
    return small(
        heading, event.source(), io.waybill.avro.Status.REJECTED, rejection.getMessage(), cause);
  }

  /** Writes the result of an event that met a defect of ours. */
  public EncodedResult fail(RawEvent event, Throwable defect) {
    String message = "internal error: " + defect;
    return small(peek(event), event.source(), io.waybill.avro.Status.FAILED, message, null);
  }

  private OpenEvent admit(RawEvent event, Body body, Census census) {
    Dimensions size = census.dimensions();
    try {
      settings.defaults().limits().check(size);
    } catch (InvalidProblemException e) {
      throw new Rejection(RejectionCause.TOO_LARGE, e.getMessage());
    }
    long need =
        (long) event.value().length
            + body.in().bytesHeldBeside(event.value())
            + census.heapEstimate(settings.resultFormat(), settings.maxResultBytes());
    if (need > settings.heapBudget()) {
      throw new Rejection(
          RejectionCause.TOO_LARGE,
          "the problem needs about %s MiB of heap, but this worker can give it only %s MiB"
              .formatted((need >> 20) + 1, settings.heapBudget() >> 20));
    }
    long lanes = size.cells() + size.lanes() + size.tariffPairs();
    return new OpenEvent(body, idOf(body), event.source(), lanes, need);
  }

  private static String idOf(Body body) {
    AvroInput in = body.in().fork();
    try {
      boolean mayFit = in.fork().skipString() <= MOST_BYTES_PER_CHARACTER * ProblemEvent.LONGEST_ID;
      return mayFit ? in.readString() : "";
    } catch (MalformedEventException e) {
      throw e.in("id");
    }
  }

  private Heading peek(RawEvent event) {
    return problems.peek(event.onTheWire(), LONGEST_ID_IN_A_REJECTION);
  }

  private EncodedResult small(
      Heading heading,
      Source source,
      io.waybill.avro.Status status,
      String message,
      @Nullable RejectionCause cause) {
    Solution nothing = ResultEvent.rejected(heading.id(), message).solution();
    ResultEvent result = new ResultEvent(heading.id(), status, null, nothing);
    TransportSolution record = signed(result, source);
    byte[] value = results.write(record, results.writable(heading.version()), AvroOutput.NO_LIMIT);
    return summary(result, record, 0, cause, value);
  }

  private TransportSolution signed(ResultEvent result, Source source) {
    TransportSolution record = result.toAvro();
    record.setSource(source);
    record.setWorker(settings.worker());
    return record;
  }

  private static EncodedResult summary(
      ResultEvent result,
      TransportSolution record,
      long lanes,
      @Nullable RejectionCause cause,
      byte[] value) {
    Solution solution = result.solution();
    return new EncodedResult(
        result.problemId(),
        record.getStatus(),
        solution.message(),
        result.requestedMethod(),
        solution.effort(),
        lanes,
        cause,
        null,
        value);
  }
}
