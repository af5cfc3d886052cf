package io.waybill.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.avro.Source;
import io.waybill.files.text.Figures;
import io.waybill.service.codec.ProblemEncoder;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.Failures;
import io.waybill.service.kafka.TopicLayout;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** Publishes problems, each under its id as the key. */
public final class ProblemSender implements AutoCloseable {
  private final ClientSettings settings;
  private final String topic;
  private final int maxEventBytes;
  private final ProblemEncoder encoder;
  private final Producers producers;
  private Producer<byte[], byte[]> producer;
  private boolean anyStored;

  ProblemSender(ClientSettings settings, String topic, TopicLayout layout) {
    this.settings = settings;
    this.topic = topic;
    maxEventBytes = layout.maxEventBytes();
    producers = new Producers(settings, layout);
    encoder = new ProblemEncoder(topic, settings.producer(layout));
    producer = producers.open(Map.of());
  }

  /** Starts to publish a problem. The supplier waits for the broker to confirm it. */
  public Supplier<Receipt> send(ProblemEvent event) {
    byte[] value = encoder.encode(event);
    int size = value.length;
    if (size > maxEventBytes) {
      String limit = "--max-event-size allows " + Figures.grouped(maxEventBytes);
      return () -> tooLarge(size, limit);
    }
    ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(topic, keyOf(event.id()), value);
    Future<RecordMetadata> confirmation = start(record);
    // The first record tries the codec. And Kafka reports a failed wait for the broker in the
    // future, where the next send would wait again.
    if (!anyStored || confirmation.isDone()) {
      Receipt receipt = await(confirmation, size, anyStored ? null : record);
      return () -> receipt;
    }
    return () -> await(confirmation, size, null);
  }

  /** Drops what the broker has not confirmed. */
  @Override
  public void close() {
    producer.close(Duration.ZERO);
  }

  static byte[] keyOf(String problemId) {
    return problemId.getBytes(UTF_8);
  }

  private Future<RecordMetadata> start(ProducerRecord<byte[], byte[]> record) {
    try {
      return producer.send(record);
    } catch (InterruptException e) {
      throw cancelled();
    } catch (KafkaException e) {
      throw settings.explain(e);
    }
  }

  /** Sends {@code trial}, if there is one, again should the cluster refuse its codec. */
  private Receipt await(
      Future<RecordMetadata> confirmation,
      int size,
      @Nullable ProducerRecord<byte[], byte[]> trial) {
    try {
      RecordMetadata place = confirmation.get();
      anyStored = true;
      return new Receipt.Stored(new Source(topic, place.partition(), place.offset()));
    } catch (InterruptedException e) {
      throw cancelled();
    } catch (ExecutionException e) {
      if (trial != null && producers.dropCodecAfter(e)) {
        close();
        producer = producers.open(Map.of());
        return await(start(trial), size, null);
      }
      if (Failures.isTooLarge(e)) {
        return tooLarge(
            size, "the topic " + topic + " allows less (see its " + Failures.limitOf(e) + ")");
      }
      throw settings.explain(e);
    }
  }

  private static Receipt tooLarge(int size, String limit) {
    return new Receipt.Refused(
        "the problem takes " + Figures.grouped(size) + " bytes as an event, but " + limit);
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted while sending a problem");
  }
}
