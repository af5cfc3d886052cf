package io.waybill.service.delivery;

import static io.waybill.service.delivery.SimulatedCluster.DEAD_LETTERS;
import static io.waybill.service.delivery.SimulatedCluster.RESULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.delivery.port.Outgoing;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnvelopesTest {
  private static final byte[] KEY = {'k'};

  private final ScriptedProcessor processor = new ScriptedProcessor();
  private final Envelopes envelopes = new Envelopes(Rig.SETTINGS, processor);

  @Test
  void aResultHasItsProblemsHeadersButThoseAboutItsBytesOrADeadLetter() {
    Job job =
        job(
            KEY,
            Script.PLAIN,
            "traceparent",
            "__value_schema_id",
            "__key_schema_id",
            "waybill.cause",
            "waybill.omitted",
            "traceparent");

    assertThat(headersOf(envelopes.of(job).get(0)))
        .containsExactly("traceparent=own", "__key_schema_id=own", "traceparent=own");
  }

  @Test
  void aDeadLetterKeepsWhatDescribesItsValueAndReplacesAnEarlierExplanation() {
    Job job = job(KEY, Script.INVALID, "__value_schema_id", "waybill.cause", "waybill.omitted");

    assertThat(headersOf(envelopes.of(job).get(1)))
        .containsExactly(
            "__value_schema_id=own",
            "waybill.status=REJECTED",
            "waybill.cause=invalid",
            "waybill.message=supply is negative",
            "waybill.source.topic=problems",
            "waybill.source.partition=3",
            "waybill.source.offset=7");
  }

  @Test
  void aRefusedDeadLetterShrinksStepByStepAndLeavesTheResultWhole() {
    Job job = job(KEY, Script.INVALID, "baggage");

    for (String omitted : List.of("value", "value,headers", "value,headers,key")) {
      envelopes.shrink(job, DEAD_LETTERS, "is too large");
      assertThat(headersOf(envelopes.of(job).get(1))).endsWith("waybill.omitted=" + omitted);
    }

    Outgoing result = envelopes.of(job).get(0);
    assertThat(result.key()).isEqualTo(KEY);
    assertThat(headersOf(result)).containsExactly("baggage=own");
    assertThatThrownBy(() -> envelopes.shrink(job, DEAD_LETTERS, "is too large"))
        .hasMessageStartingWith("even the smallest dead letter is too large");
  }

  @Test
  void aRefusedResultBecomesARejectionThatShrinksAndLeavesTheDeadLetterWhole() {
    Job job = job(KEY, Script.PLAIN, "baggage");

    envelopes.shrink(job, RESULTS, "is too large");
    assertThat(job.result().message()).endsWith("with its key and headers, is too large");
    envelopes.shrink(job, RESULTS, "is too large");

    assertThat(headersOf(envelopes.of(job).get(0))).containsExactly("waybill.omitted=headers");
    Outgoing letter = envelopes.of(job).get(1);
    assertThat(letter.value()).isEqualTo(Script.PLAIN.value());
    assertThat(headersOf(letter)).contains("baggage=own").noneMatch(h -> h.contains("omitted"));
  }

  @Test
  void aCompactedTopicGetsTheRecordsPlaceForAMissingKey() {
    envelopes.supplyKeys();

    assertThat(envelopes.of(job(null, Script.INVALID)))
        .extracting(record -> new String(record.key(), UTF_8))
        .containsExactly("problems-3@7", "problems-3@7");
  }

  private Job job(byte[] key, Script script, String... headerNames) {
    List<EventHeader> headers =
        Stream.of(headerNames).map(name -> new EventHeader(name, "own".getBytes(UTF_8))).toList();
    Job job =
        new Job(new Incoming("problems", 3, 7, 0, key, headers, script.value(), 1, Set.of()), 0);
    job.finishWith(processor.process(job));
    return job;
  }

  private static List<String> headersOf(Outgoing record) {
    return record.headers().stream()
        .map(header -> header.name() + "=" + new String(header.value(), UTF_8))
        .toList();
  }
}
