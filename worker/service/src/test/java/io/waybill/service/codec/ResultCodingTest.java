package io.waybill.service.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.serdes.SolutionSerializer;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.Versions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Map;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultCodingTest {
  private final SolutionSerializer avro = new SolutionSerializer();

  @Test
  void everyFieldSurvivesTheWayToTheSolversTypesAndBack() {
    for (int seed = 0; seed < 300; seed++) {
      TransportSolution record = arbitrary(seed);
      record.setSource(null);
      record.setWorker("");
      assertThat(ResultEvent.of(record).toAvro().toString()).isEqualTo(record.toString());
    }
  }

  @Test
  void everyVersionIsWrittenAsAvroWritesIt() {
    ResultValues values = values(ResultFormat.AVRO);
    for (int seed = 0; seed < 300; seed++) {
      TransportSolution record = arbitrary(seed);
      assertThat(values.write(record, Versions.oldestHolding(record), AvroOutput.NO_LIMIT))
          .as("seed %d", seed)
          .isEqualTo(avro.serialize("results", record));
    }
  }

  @Test
  void aJsonResultIsThePrintedLineAndIsReadBackWhole() {
    ResultValues values = values(ResultFormat.JSON);
    SolutionDeserializer reader = new SolutionDeserializer();
    for (int seed = 0; seed < 300; seed++) {
      TransportSolution record = arbitrary(seed);
      byte[] value = values.write(record, Versions.FIRST, AvroOutput.NO_LIMIT);
      StringWriter line = new StringWriter();
      new JsonLines(new PrintWriter(line)).write(record);
      assertThat(new String(value, UTF_8) + "\n").isEqualTo(line.toString());
      assertThat(avro.serialize("results", reader.deserialize("results", value)))
          .as("seed %d", seed)
          .isEqualTo(avro.serialize("results", record));
    }
  }

  @ParameterizedTest
  @EnumSource(io.waybill.avro.Status.class)
  void aStoredResultKeepsItsStatusThoughTheSolverLacksIt(io.waybill.avro.Status status) {
    TransportSolution record = ResultEvent.rejected("a", "why").toAvro();
    record.setStatus(status);

    assertThat(ResultEvent.of(record).status()).isEqualTo(status);
    assertThat(ResultEvent.of(record).toAvro().getStatus()).isEqualTo(status);
  }

  @Test
  void theExactTotalHasNoExponent() {
    Problem.Builder problem = Problem.builder().origin("A", 1).destination("B", 1);
    Solution solution = Solver.solve(problem.lane("A", "B", 1.5e21).build());
    TransportSolution record = new ResultEvent("a", null, solution).toAvro();
    assertThat(record.getExactTotalCost()).isEqualTo("1500000000000000000000");
    assertThat(record.getTotalCost()).isEqualTo(1.5e21);

    record.setExactTotalCost("1e999999999");
    assertThatThrownBy(() -> ResultEvent.of(record)).isInstanceOf(SerializationException.class);
  }

  @ParameterizedTest
  @EnumSource(ResultFormat.class)
  void aResultMayFillItsLimitButNotPassIt(ResultFormat format) {
    ResultValues values = values(format);
    TransportSolution record = ResultEvent.rejected("a", "x".repeat(50_000)).toAvro();
    byte[] whole = values.write(record, Versions.FIRST, AvroOutput.NO_LIMIT);
    assertThat(values.write(record, Versions.FIRST, whole.length)).isEqualTo(whole);
    // One limit is met in the last flush, and the other in the midst of writing.
    for (int limit : new int[] {whole.length - 1, 100}) {
      assertThatThrownBy(() -> values.write(record, Versions.FIRST, limit))
          .isInstanceOf(RecordTooLargeException.class);
    }
  }

  private static ResultValues values(ResultFormat format) {
    return new ResultValues(Events.settings(Map.of(), format));
  }

  /** A result with a plan, whose two totals agree. */
  private static TransportSolution arbitrary(int seed) {
    TransportSolution record = new Arbitrary(seed).fill(new TransportSolution());
    BigDecimal total = BigDecimal.valueOf(seed * 7919L - 5000, seed % 20);
    record.setExactTotalCost(total.toPlainString());
    record.setTotalCost(total.doubleValue());
    // These come only with a previous plan, which moved stands for.
    if (!record.getChanges().isEmpty()
        || !record.getPreviousFaults().isEmpty()
        || record.getPreviousTotal() != null) {
      record.setMoved((double) seed);
    }
    return record;
  }
}
