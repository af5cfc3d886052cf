package io.waybill.service.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.RawEvent;
import io.waybill.service.codec.Rejection;
import io.waybill.service.codec.RejectionCause;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.pool.Processor;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.delivery.port.Outgoing;
import io.waybill.service.delivery.port.RecordPart;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The records that answer a job, and smaller ones in their place if a topic refuses them. A topic's
 * limit applies after compression and can change at any time, so only the broker can tell what
 * fits. For one thread.
 */
final class Envelopes {
  private static final String OURS = "waybill.";
  private static final String OMITTED = OURS + "omitted";
  private static final int LONGEST_MESSAGE = 1_000;
  private static final int LONGEST_SMALL_KEY = 4 << 10;

  private final DeliverySettings settings;
  private final Processor processor;
  private final Map<Job, Set<RecordPart>> omittedFromResults = new WeakHashMap<>();
  private final Map<Job, Set<RecordPart>> omittedFromLetters = new WeakHashMap<>();
  private boolean keysRequired;

  Envelopes(DeliverySettings settings, Processor processor) {
    this.settings = settings;
    this.processor = processor;
  }

  /** Returns nothing for a tombstone, and else the result and any dead letter. */
  List<Outgoing> of(Job job) {
    if (job.isTombstone()) {
      return List.of();
    }
    if (!job.needsDeadLetter()) {
      return List.of(result(job, job.result(), Set.of()));
    }
    return List.of(
        result(job, job.result(), omitted(job, omittedFromResults)),
        deadLetter(job, omitted(job, omittedFromLetters)));
  }

  /** Returns records that go where those of the job do, but are as small as can be. */
  List<Outgoing> smallest(Job job) {
    byte[] key = job.key();
    Set<RecordPart> omitted = EnumSet.allOf(RecordPart.class);
    if (key == null || key.length <= LONGEST_SMALL_KEY) {
      omitted.remove(RecordPart.KEY);
    }
    return job.needsDeadLetter()
        ? List.of(result(job, job.result(), omitted), deadLetter(job, omitted))
        : List.of(result(job, rejection(job, "may be too large to write"), omitted));
  }

  /**
   * Makes the job's record for that topic one step smaller. The other stays as it is.
   *
   * @param complaint what is wrong with the record, to follow its name in a sentence
   * @throws UnwritableException if there is no such step
   */
  void shrink(Job job, String topic, String complaint) {
    if (!job.needsDeadLetter()) {
      job.finishWith(rejection(job, complaint));
      return;
    }
    boolean letter = topic.equals(settings.deadLetterTopic());
    Map<Job, Set<RecordPart>> omissions = letter ? omittedFromLetters : omittedFromResults;
    Set<RecordPart> omitted = EnumSet.noneOf(RecordPart.class);
    omitted.addAll(omitted(job, omissions));
    for (RecordPart part : RecordPart.values()) {
      if ((letter || part != RecordPart.VALUE) && omitted.add(part)) {
        omissions.put(job, omitted);
        return;
      }
    }
    throw new UnwritableException(
        "even the smallest %s %s".formatted(letter ? "dead letter" : "result", complaint));
  }

  /** From now on gives a record without a key its problem's place as one, as compaction demands. */
  void supplyKeys() {
    keysRequired = true;
  }

  private static Set<RecordPart> omitted(Job job, Map<Job, Set<RecordPart>> omissions) {
    return omissions.getOrDefault(job, job.record().omitted());
  }

  private EncodedResult rejection(Job job, String complaint) {
    String message =
        "the result of %d bytes, with its key and headers, %s"
            .formatted(job.result().value().length, complaint);
    return processor.reject(job.record(), new Rejection(RejectionCause.RESULT_TOO_LARGE, message));
  }

  /** Headers that describe the problem's own bytes, or a dead letter, are not true of a result. */
  private Outgoing result(Job job, EncodedResult result, Set<RecordPart> omitted) {
    List<EventHeader> headers =
        copied(
            job, omitted, name -> name.startsWith(OURS) || name.equals(RawEvent.SCHEMA_ID_HEADER));
    if (omitted.contains(RecordPart.HEADERS) || omitted.contains(RecordPart.KEY)) {
      headers.add(omission(omitted.stream().filter(part -> part != RecordPart.VALUE).toList()));
    }
    return new Outgoing(settings.resultsTopic(), key(job, omitted), headers, result.value());
  }

  private Outgoing deadLetter(Job job, Set<RecordPart> omitted) {
    Incoming record = job.record();
    List<EventHeader> added = explanation(record, job.result());
    // A replayed dead letter has these already, about its first failure.
    List<EventHeader> headers =
        copied(
            job,
            omitted,
            name -> name.equals(OMITTED) || added.stream().anyMatch(h -> h.name().equals(name)));
    headers.addAll(added);
    if (!omitted.isEmpty()) {
      headers.add(omission(List.copyOf(omitted)));
    }
    // Empty rather than null, which would delete the key from a compacted topic.
    byte[] value = record.value();
    value = value == null || omitted.contains(RecordPart.VALUE) ? new byte[0] : value;
    return new Outgoing(settings.deadLetterTopic(), key(job, omitted), headers, value);
  }

  private byte @Nullable [] key(Job job, Set<RecordPart> omitted) {
    byte[] key = omitted.contains(RecordPart.KEY) ? null : job.key();
    return key == null && keysRequired
        ? (job.record().topic() + "-" + job.partition() + "@" + job.offset()).getBytes(UTF_8)
        : key;
  }

  private static List<EventHeader> copied(
      Job job, Set<RecordPart> omitted, Predicate<String> untrue) {
    List<EventHeader> headers = new ArrayList<>();
    if (!omitted.contains(RecordPart.HEADERS)) {
      headers.addAll(job.record().headers());
      headers.removeIf(header -> untrue.test(header.name()));
    }
    return headers;
  }

  private static List<EventHeader> explanation(Incoming record, EncodedResult result) {
    String message = String.valueOf(result.message());
    return List.of(
        header("status", result.status().name()),
        header("cause", result.cause() == null ? "defect" : result.cause().label()),
        header("message", message.substring(0, Math.min(message.length(), LONGEST_MESSAGE))),
        header("source.topic", record.topic()),
        header("source.partition", String.valueOf(record.partition())),
        header("source.offset", String.valueOf(record.offset())));
  }

  private static EventHeader omission(List<RecordPart> parts) {
    return new EventHeader(OMITTED, RecordPart.names(parts).getBytes(UTF_8));
  }

  private static EventHeader header(String name, String value) {
    return new EventHeader(OURS + name, value.getBytes(UTF_8));
  }
}
