package io.waybill.service.kafka;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.ClusterAuthorizationException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.InvalidCommitOffsetSizeException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.InvalidTxnTimeoutException;
import org.apache.kafka.common.errors.OffsetMetadataTooLarge;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TransactionalIdAuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.errors.UnsupportedCompressionTypeException;
import org.apache.kafka.common.errors.UnsupportedForMessageFormatException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.apache.kafka.common.protocol.Errors;

/** Reads the exceptions of Kafka's clients, which wrap the cause that matters at any depth. */
public final class Failures {
  /** What no retry mends. All else that fails a transaction is tried again. */
  private static final List<Class<? extends Throwable>> FATAL =
      List.of(
          AuthenticationException.class,
          AuthorizationException.class,
          ConfigException.class,
          FencedInstanceIdException.class,
          InvalidCommitOffsetSizeException.class,
          InvalidTxnTimeoutException.class,
          OffsetMetadataTooLarge.class,
          UnsupportedCompressionTypeException.class,
          UnsupportedForMessageFormatException.class,
          UnsupportedVersionException.class);

  private Failures() {}

  static boolean isFatal(Throwable failure) {
    return FATAL.stream().anyMatch(kind -> causedBy(failure, kind)) && !isUnknownHost(failure);
  }

  /** Tells whether a record was refused for its size. */
  public static boolean isTooLarge(Throwable failure) {
    return causedBy(failure, RecordTooLargeException.class)
        || causedBy(failure, RecordBatchTooLargeException.class)
        || isTooLargeUnpacked(failure);
  }

  /** Returns the topic's setting that a record was too large for. */
  public static String limitOf(Throwable tooLarge) {
    return isTooLargeUnpacked(tooLarge)
        ? TopicConfig.MAX_DECOMPRESSED_MESSAGE_BYTES_CONFIG
        : TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
  }

  /** Tells whether a compacted topic refused a record for having no key. */
  static boolean isKeyMissing(Throwable failure) {
    return causedBy(failure, InvalidRecordException.class) && mentions(failure, "without key");
  }

  /** Tells whether a topic refused a record for what it holds, as one that validates does. */
  static boolean isInvalidRecord(Throwable failure) {
    return causedBy(failure, InvalidRecordException.class)
        || causedBy(failure, InvalidTimestampException.class);
  }

  /** Tells whether the codec was refused. Event Hubs answers with the second of these. */
  public static boolean isCodecRefused(Throwable failure) {
    return causedBy(failure, UnsupportedCompressionTypeException.class)
        || causedBy(failure, UnsupportedForMessageFormatException.class);
  }

  /** No two workers share a transactional id, so only a transaction's time-out fences one. */
  static boolean isExpired(Throwable failure) {
    return causedBy(failure, InvalidProducerEpochException.class)
        || causedBy(failure, ProducerFencedException.class);
  }

  static boolean isRebalance(Throwable failure) {
    return causedBy(failure, CommitFailedException.class);
  }

  static boolean causedBy(Throwable failure, Class<? extends Throwable> kind) {
    return chain(failure).stream().anyMatch(kind::isInstance);
  }

  static ClusterException explain(Throwable failure, String servers, Secrets secrets) {
    if (failure instanceof ClusterException explained) {
      return explained;
    }
    String cause = secrets.hideIn(rootMessage(failure)).replaceAll("\\s+", " ");
    String kafka = "Kafka at " + servers;
    if (causedBy(failure, AuthenticationException.class)) {
      return new ClusterException("cannot authenticate with " + kafka + ": " + cause, false);
    }
    if (causedBy(failure, TransactionalIdAuthorizationException.class)) {
      return new ClusterException(
          kafka + " denied authorisation for the transactional id: " + cause, false);
    }
    if (causedBy(failure, ClusterAuthorizationException.class)) {
      // A producer asks for its id before it names a topic, so the refusal names none either.
      return new ClusterException(
          kafka + " denied authorisation to produce: grant this user Write on the topic", false);
    }
    if (causedBy(failure, AuthorizationException.class)) {
      return new ClusterException(kafka + " denied authorisation: " + cause, false);
    }
    if (causedBy(failure, UnknownTopicOrPartitionException.class)) {
      return new ClusterException(kafka + " lacks a topic: " + cause, true);
    }
    if (causedBy(failure, TimeoutException.class)) {
      return new ClusterException(
          "cannot reach " + kafka + ": check that it runs, and its address and security.protocol",
          true);
    }
    if (isUnknownHost(failure)) {
      return new ClusterException("cannot reach " + kafka + ": no such host", true);
    }
    return new ClusterException(
        "cannot use " + kafka + ": " + cause, causedBy(failure, RetriableException.class));
  }

  /** Returns what Kafka said, which may hold a secret. */
  static String rootMessage(Throwable failure) {
    List<Throwable> chain = chain(failure);
    Throwable root = chain.get(chain.size() - 1);
    return root.getMessage() == null ? root.toString() : root.getMessage();
  }

  /** A broker says why it finds a record invalid, but not when it is past this limit. */
  private static boolean isTooLargeUnpacked(Throwable failure) {
    return causedBy(failure, InvalidRecordException.class)
        && (mentions(failure, "exceeds") || mentions(failure, Errors.INVALID_RECORD.message()));
  }

  /** A name that does not resolve yet is usual while a cluster starts beside its workers. */
  private static boolean isUnknownHost(Throwable failure) {
    return mentions(failure, "No resolvable bootstrap");
  }

  private static boolean mentions(Throwable failure, String words) {
    return chain(failure).stream()
        .anyMatch(link -> String.valueOf(link.getMessage()).contains(words));
  }

  private static List<Throwable> chain(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = failure; link != null && !chain.contains(link); link = link.getCause()) {
      chain.add(link);
    }
    return chain;
  }
}
