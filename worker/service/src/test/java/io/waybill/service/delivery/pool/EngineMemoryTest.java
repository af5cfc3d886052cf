package io.waybill.service.delivery.pool;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineMemoryTest {
  @ParameterizedTest
  @CsvSource({"16384, 4096, 8, 1024", "2048, 1432, 2, 180", "512, 358, 1, 0"})
  void enginesShareWhatTheWorkerLeavesButOnlyHalfTheMachine(
      long machine, long heap, int threads, long each) {
    assertThat(EngineMemory.share(machine << 20, heap << 20, threads)).isEqualTo(each << 20);
  }
}
