package io.waybill.service.codec;

import static io.waybill.service.codec.Events.name;
import static io.waybill.service.codec.Events.number;
import static io.waybill.service.codec.Events.optional;
import static io.waybill.service.codec.Events.some;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.SolutionSerializer;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.junit.jupiter.api.Test;

class SolutionCodingTest {
  private final SolutionSerializer avro = new SolutionSerializer();

  @Test
  void anAnswerIsEncodedAsAvroEncodesItsRecord() {
    for (int seed = 0; seed < 500; seed++) {
      ResultEvent answer = arbitrary(new Random(seed));
      TransportSolution record = answer.toAvro();
      record.setSource(Events.SOURCE);
      record.setWorker("worker-1");
      byte[] expected = avro.serialize("results", record);
      byte[] header = Arrays.copyOf(expected, Events.HEADER_BYTES);
      assertThat(encode(header, answer, AvroOutput.NO_LIMIT))
          .as("seed %d", seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void theExactTotalHasNoExponent() {
    Plan plan = new Plan(new BigDecimal("1.5E+21"), List.of(), List.of(), List.of());
    Solution solution =
        new Solution(
            Status.OPTIMAL, null, List.of(), plan, null, null, null, Effort.withoutStart(0));
    TransportSolution record = new ResultEvent("a", null, solution).toAvro();
    assertThat(record.getExactTotalCost()).isEqualTo("1500000000000000000000");
    assertThat(record.getTotalCost()).isEqualTo(1.5e21);
  }

  @Test
  void aResultMayFillItsLimitButNotPassIt() {
    ResultEvent answer = ResultEvent.rejected("a", "x".repeat(1000));
    byte[] whole = encode(new byte[0], answer, AvroOutput.NO_LIMIT);
    assertThat(encode(new byte[0], answer, whole.length)).isEqualTo(whole);
    assertThatThrownBy(() -> encode(new byte[0], answer, whole.length - 1))
        .isInstanceOf(RecordTooLargeException.class);
  }

  private static byte[] encode(byte[] header, ResultEvent answer, int limit) {
    return SolutionEncoder.encode(header, answer, Events.SOURCE, "worker-1", limit);
  }

  private static ResultEvent arbitrary(Random r) {
    Plan plan =
        new Plan(
            BigDecimal.valueOf(r.nextLong(), r.nextInt(-30, 30)),
            some(r, i -> new Plan.Shipment(name(r), name(r), number(r), number(r))),
            some(r, i -> new Plan.Shortage(name(r), number(r))),
            some(r, i -> new Plan.Surplus(name(r), number(r))));
    Prices prices =
        new Prices(r.doubles(r.nextInt(4)).toArray(), r.doubles(r.nextInt(99)).toArray());
    Bottleneck bottleneck =
        new Bottleneck(some(r, i -> name(r)), some(r, i -> name(r)), number(r), number(r));
    Effort effort =
        new Effort(
            maybe(r, oneOf(r, Method.values())),
            optional(r),
            r.nextInt(1000),
            r.nextInt(1 << 20),
            r.nextLong(1L << 40),
            r.nextLong(Long.MAX_VALUE));
    Solution solution =
        new Solution(
            oneOf(r, Status.values()),
            maybe(r, name(r)),
            some(r, i -> name(r)),
            maybe(r, plan),
            maybe(r, prices),
            maybe(r, bottleneck),
            optional(r),
            effort);
    return new ResultEvent(name(r), maybe(r, oneOf(r, Method.values())), solution);
  }

  private static <T> T oneOf(Random random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static <T> T maybe(Random random, T value) {
    return random.nextBoolean() ? value : null;
  }
}
