package io.waybill.service.kafka;

import io.waybill.service.delivery.port.Outgoing;
import io.waybill.service.delivery.port.WriteFailure;
import io.waybill.service.delivery.port.WriteFailure.Kind;
import io.waybill.service.metrics.Telemetry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The transactional producer, replaced whenever it cannot go on. For one thread. */
final class Transactions implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Transactions.class);
  private static final String CODEC = ProducerConfig.COMPRESSION_TYPE_CONFIG;

  private final ClientSettings settings;
  private final Map<String, Object> config;
  private final Inspector inspector;
  private final Telemetry telemetry;
  private @Nullable Producer<byte[], byte[]> producer;
  private Telemetry.@Nullable ClientMeters meters;
  private boolean open;

  Transactions(WorkerClients clients, Inspector inspector, Telemetry telemetry) {
    settings = clients.settings();
    config = clients.producer();
    this.inspector = inspector;
    this.telemetry = telemetry;
  }

  /** Ends a failed transaction one way or the other, and readies the producer for the next. */
  void recover() throws WriteFailure {
    if (producer != null && open) {
      try {
        producer.abortTransaction();
        open = false;
      } catch (KafkaException | IllegalStateException pastAborting) {
        close();
      }
    }
    if (producer == null) {
      try {
        connect();
      } catch (KafkaException e) {
        throw classify(e, "");
      }
    }
  }

  /** Writes in one transaction, and commits it, or else aborts it once all is acknowledged. */
  void write(
      List<Outgoing> records,
      Map<TopicPartition, OffsetAndMetadata> offsets,
      ConsumerGroupMetadata group,
      boolean commit)
      throws WriteFailure {
    if (producer == null || open) {
      throw new IllegalStateException("the last transaction was not cleared");
    }
    open = true;
    Sends sends = new Sends(records.size());
    try {
      producer.beginTransaction();
      for (Outgoing record : records) {
        sends.send(producer, record);
      }
      producer.sendOffsetsToTransaction(offsets, group);
      if (commit) {
        producer.commitTransaction();
      } else {
        sends.await(Long.parseLong(String.valueOf(config.get("max.block.ms")).strip()));
        producer.abortTransaction();
      }
    } catch (KafkaException | IllegalStateException e) {
      Refusal first = sends.refusal.get();
      throw first == null ? classify(e, "") : classify(first.failure(), first.topic());
    }
    open = false;
  }

  @Override
  public void close() {
    if (meters != null) {
      meters.close();
    }
    if (producer != null) {
      producer.close(Duration.ZERO);
    }
    meters = null;
    producer = null;
    open = false;
  }

  /** A new producer with the same id makes the broker finish or abort what the old one left. */
  private void connect() {
    Producer<byte[], byte[]> fresh = new FaithfulProducer(config);
    try {
      fresh.initTransactions();
    } catch (RuntimeException e) {
      fresh.close(Duration.ZERO);
      throw e;
    }
    producer = fresh;
    meters = telemetry.watch(fresh);
  }

  /** Returns what the loop should hear of a failure, or throws it if no retry can mend it. */
  private WriteFailure classify(Exception failure, String topic) {
    if (Failures.isKeyMissing(failure)) {
      return new WriteFailure(Kind.KEY_REQUIRED, topic, "has no key");
    }
    if (Failures.isTooLarge(failure)) {
      String complaint =
          "is too large for the topic " + topic + " (" + Failures.limitOf(failure) + ")";
      return new WriteFailure(Kind.REFUSED, topic, complaint);
    }
    if (Failures.isInvalidRecord(failure)) {
      String complaint = "is refused by the topic " + topic + ": " + Failures.rootMessage(failure);
      return new WriteFailure(Kind.REFUSED, topic, complaint);
    }
    if (Failures.isCodecRefused(failure) && !"none".equals(config.get(CODEC))) {
      LOG.warn("Kafka refuses {} compression, so results are sent without", config.get(CODEC));
      config.put(CODEC, "none");
      close();
      return new WriteFailure(Kind.OTHER, topic, "Kafka refused the compression codec");
    }
    ClusterException explained = settings.explain(failure);
    if (Failures.isFatal(failure)) {
      throw explained;
    }
    if (Failures.causedBy(failure, TimeoutException.class)) {
      return new WriteFailure(Kind.UNANSWERED, topic, inspector.whyUnanswered());
    }
    if (Failures.isExpired(failure)) {
      return new WriteFailure(Kind.OTHER, topic, inspector.whyUnanswered());
    }
    Kind kind = Failures.isRebalance(failure) ? Kind.OVERTAKEN : Kind.OTHER;
    return new WriteFailure(kind, topic, explained.getMessage());
  }

  private record Refusal(String topic, Exception failure) {}

  /** One transaction's records. A commit reports that one was refused, but not which. */
  private static final class Sends {
    final AtomicReference<@Nullable Refusal> refusal = new AtomicReference<>();
    private final CountDownLatch unacknowledged;

    Sends(int count) {
      unacknowledged = new CountDownLatch(count);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears the outcome.
    void send(Producer<byte[], byte[]> producer, Outgoing record) {
      String topic = record.topic();
      var sent = new ProducerRecord<>(topic, record.key(), record.value());
      record.headers().forEach(header -> sent.headers().add(header.name(), header.value()));
      producer.send(
          sent,
          (place, failure) -> {
            if (failure == null) {
              unacknowledged.countDown();
            } else if (Failures.isTooLarge(failure) || Failures.isInvalidRecord(failure)) {
              refusal.compareAndSet(null, new Refusal(topic, failure));
            }
          });
    }

    void await(long millis) {
      try {
        if (!unacknowledged.await(millis, TimeUnit.MILLISECONDS)) {
          throw new TimeoutException("the records were not acknowledged");
        }
      } catch (InterruptedException e) {
        throw new InterruptException(e);
      }
    }
  }
}
