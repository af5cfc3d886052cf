package io.waybill.service.delivery.pool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.Source;
import io.waybill.avro.Status;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.EventCodec;
import io.waybill.service.codec.EventSettings;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.RawEvent;
import io.waybill.service.codec.RejectionCause;
import io.waybill.service.codec.ResultFormat;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.delivery.port.RecordPart;
import io.waybill.solver.SolveOptions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventProcessorTest {
  private static final String PROBLEM =
      """
      {"origins": [{"name": "Köln", "supply": 5}], "destinations": [{"name": "Lyon", "demand": 4}],
       "costs": [[3]], "supersedable": %s}
      """;

  private final MemoryPlan memory = new MemoryPlan(8 << 20);
  private final EventSettings settings =
      new EventSettings(
          SolveOptions.DEFAULT,
          "east",
          "results",
          memory.solvingBytes(),
          1 << 20,
          Map.of(),
          ResultFormat.AVRO);
  private final Processor processor =
      new EventProcessor(
          new EventCodec(settings), new EventSolver(SolveOptions.DEFAULT), 1_000, memory);

  @Test
  void anEventIsDecodedSolvedAndEncodedWithItsKeyAndPlace() {
    Job job = job(false, Set.of());
    job.outdate();

    TransportSolution result = decode(processor.process(job));

    assertThat(result.getExactTotalCost()).isEqualTo("12");
    assertThat(result.getProblemId()).isEqualTo("week-12");
    assertThat(result.getSource()).isEqualTo(new Source("problems", 3, 7L));
  }

  @Test
  @Timeout(60)
  void anOutdatedSupersedableEventGivesUpItsSolveAndItsHeap() {
    Job job = job(true, Set.of());
    job.outdate();

    // Often enough to use up the heap, if any were kept.
    for (int i = 0; i < 5_000; i++) {
      assertThatThrownBy(() -> processor.process(job)).isInstanceOf(CancellationException.class);
    }
    job.supersedeBy(
        new Job(new Incoming("problems", 3, 8, 0, null, List.of(), null, -1, Set.of()), 0));

    TransportSolution result = decode(job.result());
    assertThat(result.getStatus()).isEqualTo(Status.SUPERSEDED);
    assertThat(result.getProblemId()).isEqualTo("week-12");
    assertThat(result.getMessage()).endsWith("at offset 8 of problems-3");
  }

  @ParameterizedTest
  @CsvSource({
    "VALUE, bytes is too large",
    "HEADERS, headers are too many",
    "KEY, key is too large"
  })
  void aRecordThatWasNotReadWholeIsRejectedForThePartThatWasNot(RecordPart part, String words) {
    EncodedResult result = processor.process(job(false, Set.of(part)));

    assertThat(result.cause()).isEqualTo(RejectionCause.TOO_LARGE);
    assertThat(result.message()).contains(words).endsWith("this worker's heap of 8 MiB");
  }

  @Test
  void aRecordWhoseBatchWasNotUnpackedIsRejectedForThat() {
    Set<RecordPart> all = Set.of(RecordPart.values());
    Incoming unopened = new Incoming("problems", 3, 7, 0, null, List.of(), new byte[0], -1, all);

    EncodedResult result = processor.process(new Job(unopened, 0));

    assertThat(result.cause()).isEqualTo(RejectionCause.TOO_LARGE);
    assertThat(result.message()).contains("batch is too large to unpack");
  }

  @Test
  void aSchemaIdInAHeaderReachesTheCodec() {
    EventHeader id = new EventHeader(RawEvent.SCHEMA_ID_HEADER, new byte[] {0, 0, 0, 0, 9});

    assertThat(processor.process(job(false, Set.of(), id)).cause())
        .isEqualTo(RejectionCause.UNSUPPORTED_SCHEMA);
  }

  private static Job job(boolean supersedable, Set<RecordPart> omitted, EventHeader... headers) {
    byte[] key = "week-12".getBytes(UTF_8);
    byte[] value = PROBLEM.formatted(supersedable).getBytes(UTF_8);
    return new Job(
        new Incoming("problems", 3, 7, 0, key, List.of(headers), value, value.length, omitted), 0);
  }

  private static TransportSolution decode(EncodedResult result) {
    try (SolutionDeserializer solutions = new SolutionDeserializer()) {
      return solutions.deserialize("results", result.value());
    }
  }
}
