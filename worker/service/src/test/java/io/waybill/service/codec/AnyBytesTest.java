package io.waybill.service.codec;

import static org.assertj.core.api.Assertions.assertThatCode;

import io.waybill.serdes.LoopbackRegistry;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AnyBytesTest {
  @BeforeAll
  static void learnSchemas() throws IOException {
    try (LoopbackRegistry registry = new LoopbackRegistry()) {
      EventFuzzer.learnSchemas(registry);
    }
  }

  @Test
  void anEventWithDamagedBytesIsAnsweredAsAvroReadsIt() {
    List<byte[]> events = EventFuzzer.seeds();
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      byte[] damaged = events.get(round % events.size()).clone();
      for (int faults = random.nextInt(4); faults > 0; faults--) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      }
      assertAnswered(damaged);
    }
  }

  /** Found by Jazzer. */
  @Test
  void anEmptyProblemWithBytesBehindItIsAnswered() {
    assertAnswered(HexFormat.of().parseHex("c301f19174ff659a2557" + "00".repeat(50)));
  }

  private static void assertAnswered(byte[] bytes) {
    assertThatCode(() -> EventFuzzer.fuzzerTestOneInput(bytes))
        .as(HexFormat.of().formatHex(bytes))
        .doesNotThrowAnyException();
  }
}
