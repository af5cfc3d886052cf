package io.waybill.delivery;

import static io.waybill.delivery.Audit.header;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.kafka.TopicLayout;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.Test;

class MemoryIT {
  /** A worker that so much as recovers from a full heap fails these tests. */
  private static final String HEAP_512 = "-Xmx512m -XX:+ExitOnOutOfMemoryError";

  private static final Map<String, String> MANY_THREADS = Map.of("WAYBILL_THREADS", "8");

  @Test
  void memoryIsBounded() throws Exception {
    try (Stage stage = new Stage(2)) {
      // Together three times the heap, and so well packed that one fetch brings several.
      byte[] largest = Problems.flat("largest", 2_725);
      byte[] large = Problems.flat("large", 1_000);
      assertThat(largest.length).isBetween(63 << 20, 64 << 20);
      IntStream.range(0, 14).forEach(i -> stage.send("depot-" + i, largest));
      IntStream.range(0, 70).forEach(i -> stage.send("depot-" + i, large));
      stage.producer.flush();

      stage.launch(HEAP_512, MANY_THREADS);

      assertThat(stage.drain().assertExactlyOnce(84).deadLetters).isEmpty();
    }
  }

  @Test
  void largeKeysThatPackWellCannotFillTheHeap() throws Exception {
    try (Stage stage = new Stage(1)) {
      String key = "k".repeat(1 << 20);
      IntStream.range(0, 300).forEach(i -> stage.send(key, null));
      stage.send(key.repeat(5), Problems.tiny("behind them"));
      stage.producer.flush();

      stage.launch("-Xmx128m -XX:+ExitOnOutOfMemoryError", Map.of());

      assertThat(stage.drain().assertExactlyOnce(1).deadLetters).isEmpty();
    }
  }

  @Test
  void noNumberOfHeadersFillsTheHeap() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send(withEmptyHeaders(stage, 1_500_000));
      ProducerRecord<byte[], byte[]> crowded = withEmptyHeaders(stage, 20_000);
      IntStream.range(0, 200).forEach(i -> stage.send(crowded));
      stage.producer.flush();

      stage.launch("-Xmx128m -XX:+ExitOnOutOfMemoryError", Map.of());

      Audit audit = stage.drain().assertExactlyOnce(201);
      assertThat(audit.statuses).isEqualTo(Map.of("OPTIMAL", 200, "REJECTED", 1));
      assertThat(audit.resultAt(0).solution().getMessage()).contains("headers are too many");
      assertThat(audit.resultAt(0).record().key()).isEqualTo(crowded.key());
    }
  }

  private static ProducerRecord<byte[], byte[]> withEmptyHeaders(Stage stage, int count) {
    ProducerRecord<byte[], byte[]> record = stage.record("depot", Problems.tiny("crowded"));
    Header empty = new RecordHeader("", new byte[0]);
    IntStream.range(0, count).forEach(i -> record.headers().add(empty));
    return record;
  }

  @Test
  void aValueThatUnpacksToMoreThanTheHeapIsRejected() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send("a", new byte[63 << 20]);
      stage.send("a", Problems.tiny("fits"));

      stage.launch("-Xmx48m -XX:+ExitOnOutOfMemoryError", Map.of());

      Audit audit = stage.drain().assertExactlyOnce(2);
      assertThat(audit.statuses).isEqualTo(Map.of("OPTIMAL", 1, "REJECTED", 1));
    }
  }

  @Test
  void anEventThatCanNeverFitTheHeapIsRefusedWithTheCause() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send("a", Problems.flat("cannot be held", 2_000));
      stage.send("a", Problems.wordy("cannot be solved", 400_000));
      stage.send("a", Problems.tiny("fits"));

      stage.launch("-Xmx128m -XX:+ExitOnOutOfMemoryError", Map.of());

      Audit audit = stage.drain().assertExactlyOnce(3);
      assertThat(audit.problemIds()).containsExactly("cannot be held", "cannot be solved", "fits");
      assertThat(audit.deadLetters)
          .hasSize(2)
          .allSatisfy(letter -> assertThat(header(letter, "waybill.message")).contains("heap"));
    }
  }

  @Test
  void aSmallEventThatAsksForAHugeSolveIsRefusedWithTheCause() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send("a", Problems.encode("tariffs", Problems.throughDepots(50_000, 0, 50_000)));
      stage.send("a", Problems.encode("transfers", Problems.throughDepots(1, 50_000, 1)));
      stage.send("a", Problems.encode("stores", Problems.throughDepots(100, 100, 500_000)));
      stage.send("a", Problems.encode("fits", Problems.throughDepots(5, 10, 1_000)));

      stage.launch("-Xmx256m -XX:+ExitOnOutOfMemoryError", Map.of());

      Audit audit = stage.drain().assertExactlyOnce(4);
      assertThat(audit.resultAt(0).solution().getMessage()).contains("2500000000 pairs");
      assertThat(audit.resultAt(1).solution().getMessage()).contains("pairs");
      assertThat(audit.resultAt(2).solution().getMessage()).contains("MiB of heap");
      assertThat(audit.resultAt(3).solution().getStatus()).hasToString("OPTIMAL");
    }
  }

  @Test
  void anEventAboveTheSetLimitIsRefusedAndKeptAsADeadLetter() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send("a", Problems.square("large", 20));
      stage.start(stage.settings().layout(new TopicLayout(1, 2_048)));

      Audit audit = stage.drain().assertExactlyOnce(1);
      assertThat(audit.solutions().get(0).getMessage()).contains("limit of 2048 bytes");
      assertThat(audit.deadLetterAt(0).value()).isEqualTo(Problems.square("large", 20));
    }
  }

  @Test
  @Soak
  void aBacklogOfAMillionEventsDrainsInASmallHeap() throws Exception {
    try (Stage stage = new Stage(12)) {
      int backlog = 1_000_000;
      byte[] event = Problems.square("one of many", 8);
      IntStream.range(0, backlog).forEach(i -> stage.send("depot-" + i, event));
      stage.producer.flush();

      stage.launch(HEAP_512, MANY_THREADS);

      stage.drain(Duration.ofMinutes(10)).assertExactlyOnce(backlog);
    }
  }

  @Test
  void aLongAndNarrowProblemFitsASmallHeap() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.send("a", Problems.fan("fits", "Rotterdam container terminal", 100_000));

      stage.launch("-Xmx256m -XX:+ExitOnOutOfMemoryError", Map.of());

      Audit audit = stage.drain().assertExactlyOnce(1);
      assertThat(audit.solutions().get(0).getShipments()).hasSize(100_000);
    }
  }
}
