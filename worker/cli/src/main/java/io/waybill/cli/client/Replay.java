package io.waybill.cli.client;

import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.Failures;
import io.waybill.service.kafka.TopicLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/**
 * Sends dead letters to the problems topic, each once. A transaction holds both the records and the
 * offsets of the group {@code <group>-replay}. That is the transactional id too, so a second replay
 * fences a running one.
 */
public final class Replay implements AutoCloseable {
  private static final int BATCH_LETTERS = 500;
  private static final int BATCH_BYTES = 4 << 20;

  /** What became of a letter. */
  public enum Fate {
    SENT,
    HAS_NO_VALUE,
    TOO_LARGE
  }

  private final ClientSettings settings;
  private final String problems;
  private final Producers producers;
  private final Map<String, Object> transactional;
  private final TopicReader letters;
  private final List<DeadLetter> batch = new ArrayList<>();
  private long batchBytes;
  private Producer<byte[], byte[]> producer;

  Replay(ClientSettings settings, TopicLayout layout, String topic, String problems, String group) {
    this.settings = settings;
    this.problems = problems;
    String name = group + "-replay";
    // Workers wait this long for the transaction of a replay that was killed.
    transactional =
        Map.of("transactional.id", name, "transaction.timeout.ms", 15_000, "retry.backoff.ms", 10);
    producers = new Producers(settings, layout);
    producer = producers.open(transactional);
    letters = new TopicReader(settings, topic, name);
  }

  /** Replays the letters that are there now. Each is reported once its transaction is committed. */
  public void run(BiConsumer<DeadLetter, Fate> report) {
    try {
      // First, since it settles an earlier replay's last transaction, and so the offsets.
      producer.initTransactions();
      letters.readToEnd(
          record -> {
            batch.add(new DeadLetter(record));
            batchBytes += record.value().length;
            if (batch.size() == BATCH_LETTERS || batchBytes >= BATCH_BYTES) {
              flush(report);
            }
          });
      flush(report);
    } catch (KafkaException e) {
      throw settings.explain(e);
    }
  }

  @Override
  public void close() {
    letters.close();
    producer.close(Duration.ZERO);
  }

  private void flush(BiConsumer<DeadLetter, Fate> report) {
    if (!batch.isEmpty()) {
      send(List.copyOf(batch), report);
    }
    batch.clear();
    batchBytes = 0;
  }

  /** One record that is too large fails its whole transaction, so it is found by halving. */
  private void send(List<DeadLetter> some, BiConsumer<DeadLetter, Fate> report) {
    try {
      commit(some.stream().filter(DeadLetter::hasValue).toList(), some);
      some.forEach(each -> report.accept(each, each.hasValue() ? Fate.SENT : Fate.HAS_NO_VALUE));
    } catch (KafkaException e) {
      if (producers.dropCodecAfter(e)) {
        producer.close(Duration.ZERO);
        producer = producers.open(transactional);
        producer.initTransactions();
        send(some, report);
        return;
      }
      abortAfter(e);
      if (!Failures.isTooLarge(e)) {
        throw e;
      } else if (some.size() == 1) {
        commit(List.of(), some);
        report.accept(some.get(0), Fate.TOO_LARGE);
      } else {
        send(some.subList(0, some.size() / 2), report);
        send(some.subList(some.size() / 2, some.size()), report);
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
  private void commit(List<DeadLetter> sent, List<DeadLetter> passed) {
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    for (DeadLetter letter : passed) {
      offsets.put(
          TopicReader.partitionOf(letter.record),
          new OffsetAndMetadata(letter.record.offset() + 1));
    }
    producer.beginTransaction();
    sent.forEach(letter -> producer.send(letter.original(problems)));
    producer.flush();
    producer.sendOffsetsToTransaction(offsets, letters.group());
    producer.commitTransaction();
  }

  /** An open transaction would hold the workers up until it timed out. */
  private void abortAfter(KafkaException failure) {
    try {
      producer.abortTransaction();
    } catch (KafkaException | IllegalStateException e) {
      throw failure;
    }
  }
}
