package io.waybill.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.EventHandler;
import io.waybill.service.codec.RejectionCause;
import io.waybill.service.solving.Job;
import io.waybill.service.solving.Payload;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/**
 * The records that answer a job, and smaller ones in their place if a topic refuses them. A topic's
 * limit applies after compression and can change at any time, so only the broker can tell what
 * fits. For one thread.
 */
final class Envelopes {
  private static final String OURS = "waybill.";
  private static final int LONGEST_MESSAGE = 1_000;

  private final Topics topics;
  private final EventHandler handler;
  private final Map<Job, Set<Part>> omissions = new WeakHashMap<>();
  private boolean keysRequired;

  /** The parts of the problem record that an answer can do without, least missed first. */
  private enum Part {
    VALUE,
    HEADERS,
    KEY
  }

  Envelopes(Topics topics, EventHandler handler) {
    this.topics = topics;
    this.handler = handler;
  }

  /** Returns nothing for a tombstone, and else the result and any dead letter. */
  List<ProducerRecord<byte[], byte[]>> of(Job job) {
    if (job.isTombstone()) {
      return List.of();
    }
    Set<Part> omitted = omittedFrom(job);
    return job.needsDeadLetter()
        ? List.of(result(job, omitted), deadLetter(job, omitted))
        : List.of(result(job, omitted));
  }

  /** Makes the job's records one step smaller, and tells whether there was such a step. */
  boolean shrink(Job job) {
    if (!job.needsDeadLetter()) {
      String message =
          "the result of %d bytes, with its key and headers, is too large for the topic %s"
              .formatted(job.reply().value().length, topics.results());
      byte[] value = job.record().value().bytes();
      job.answer(handler.reject(value, job.source(), RejectionCause.RESULT_TOO_LARGE, message));
      return true;
    }
    Set<Part> omitted = EnumSet.noneOf(Part.class);
    omitted.addAll(omittedFrom(job));
    for (Part part : Part.values()) {
      if (omitted.add(part)) {
        omissions.put(job, omitted);
        return true;
      }
    }
    return false;
  }

  /** From now on gives an answer without a key its record's place as one, as compaction demands. */
  void supplyKeys() {
    keysRequired = true;
  }

  private Set<Part> omittedFrom(Job job) {
    return omissions.getOrDefault(
        job, job.record().value().isWhole() ? Set.of() : Set.of(Part.VALUE));
  }

  private ProducerRecord<byte[], byte[]> result(Job job, Set<Part> omitted) {
    Headers headers = headers(job, omitted);
    noteOmissions(headers, omitted.stream().filter(part -> part != Part.VALUE).toList());
    return new ProducerRecord<>(
        topics.results(), null, key(job, omitted), job.reply().value(), headers);
  }

  private ProducerRecord<byte[], byte[]> deadLetter(Job job, Set<Part> omitted) {
    ConsumerRecord<byte[], Payload> record = job.record();
    EncodedResult reply = job.reply();
    String message = String.valueOf(reply.message());
    Headers headers = headers(job, omitted);
    put(headers, "status", reply.status().name());
    put(headers, "cause", reply.cause() == null ? "defect" : reply.cause().label());
    put(headers, "message", message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    put(headers, "source.topic", record.topic());
    put(headers, "source.partition", String.valueOf(record.partition()));
    put(headers, "source.offset", String.valueOf(record.offset()));
    noteOmissions(headers, List.copyOf(omitted));
    // Empty rather than null, which would delete the key from a compacted topic.
    byte[] value = omitted.contains(Part.VALUE) ? new byte[0] : record.value().bytes();
    return new ProducerRecord<>(topics.deadLetters(), null, key(job, omitted), value, headers);
  }

  private byte @Nullable [] key(Job job, Set<Part> omitted) {
    byte[] key = omitted.contains(Part.KEY) ? null : job.key();
    return key == null && keysRequired
        ? (topics.problems() + "-" + job.partition() + "@" + job.offset()).getBytes(UTF_8)
        : key;
  }

  private static Headers headers(Job job, Set<Part> omitted) {
    return omitted.contains(Part.HEADERS)
        ? new RecordHeaders()
        : new RecordHeaders(job.record().headers().toArray());
  }

  private static void noteOmissions(Headers headers, List<Part> parts) {
    if (!parts.isEmpty()) {
      String names = parts.stream().map(Part::name).collect(Collectors.joining(","));
      put(headers, "omitted", names.toLowerCase(Locale.ROOT));
    }
  }

  /** Replaces the header that a replayed dead letter already has. */
  private static void put(Headers headers, String name, String value) {
    headers.remove(OURS + name).add(OURS + name, value.getBytes(UTF_8));
  }
}
