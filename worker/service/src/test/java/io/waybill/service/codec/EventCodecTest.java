package io.waybill.service.codec;

import static io.waybill.service.codec.Events.SOURCE;
import static io.waybill.service.codec.Events.framed;
import static io.waybill.service.codec.Events.result;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.waybill.avro.Method;
import io.waybill.avro.Objective;
import io.waybill.avro.Shipment;
import io.waybill.avro.Status;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Limits;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventCodecTest {
  private final Stages stages = Events.stages(SolveOptions.DEFAULT);
  private final TransportProblem problem = Events.small();

  @ParameterizedTest(name = "bare: {0}")
  @ValueSource(booleans = {false, true})
  void aProblemIsAnsweredWithItsPlanItsSourceAndOurName(boolean bare) {
    EncodedResult encoded = stages.handle(bare ? Events.bare(problem) : framed(problem));

    TransportSolution result = result(encoded);
    assertThat(result.getProblemId()).isEqualTo("week-12");
    assertThat(result.getStatus()).isEqualTo(Status.OPTIMAL);
    assertThat(result.getExactTotalCost()).isEqualTo("38");
    assertThat(result.getShipments())
        .containsExactly(
            new Shipment("Köln", "Lyon", 8.0, 3.0),
            new Shipment("Köln", "Nîmes", 2.0, 5.0),
            new Shipment("Gent", "Nîmes", 4.0, 1.0));
    assertThat(result.getSource()).isEqualTo(SOURCE);
    assertThat(result.getWorker()).isEqualTo("worker-1");
    assertThat(encoded.cause()).isNull();
    assertThat(encoded.lanes()).isEqualTo(4);
  }

  @Test
  void anEventsOwnMethodComesBeforeTheWorkers() {
    Stages vogel =
        Events.stages(SolveOptions.DEFAULT.withMethod(io.waybill.solver.model.Method.VOGEL));
    assertThat(result(vogel.handle(framed(problem))).getMethod()).isEqualTo(Method.VOGEL);
    problem.setMethod(Method.ROW_MINIMUM);
    assertThat(result(vogel.handle(framed(problem))).getRequestedMethod())
        .isEqualTo(Method.ROW_MINIMUM);
  }

  @Test
  void theLongestTimeLimitDoesNotOverflow() {
    problem.setTimeLimitMs(Long.MAX_VALUE);
    assertThat(result(stages.handle(framed(problem))).getStatus()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({
    "'', the data ends early at byte 0",
    "c301, 'cannot be decoded: the data ends early at byte 2'",
    "68656c6c6f, 'neither a JSON object nor framed Avro, and as a bare Avro body of version 1, a '",
    "feffffff07, 'a length of 1073741823 is declared with 0 bytes left at byte 5, in id'",
    "0261feffffff07, 'an array declares 1073741823 items with 0 bytes left at byte 7, in origins'",
    "0261000002feffffff07, 'items with 0 bytes left at byte 10, in costs'",
    "0261ffffffffffffffffff0100, an array declares 9223372036854775808 items",
    "ffffffffffffffffffffff, more than 64 bits",
    "01, a length of -1",
    "02ff00000000020000, 'not UTF-8 at byte 2, in id'",
    "0261000000000a0000, 'index 5 is not one of 3 choices at byte 7, in objective'",
    "026100000000020400, 'index 2 is not one of 2 choices at byte 8, in method'",
    "02610000000002000000, 1 byte follows the end"
  })
  void badBytesAreRejectedWithTheirFaultAndItsPlace(String hex, String fault) {
    assertRejected(stages, HexFormat.of().parseHex(hex), RejectionCause.UNDECODABLE, "", fault);
  }

  @Test
  void everyTruncationIsUndecodable() {
    byte[] whole = framed(problem);
    for (int length = 0; length < whole.length; length++) {
      assertRejected(
          stages,
          Arrays.copyOf(whole, length),
          RejectionCause.UNDECODABLE,
          "",
          "cannot be decoded");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "c30101000000000000000261, fingerprint 0000000000000001",
    "000000002a0261, 'schema id 42, but no schema registry URL'"
  })
  void aSchemaThatCannotBeKnownIsNamed(String hex, String cause) {
    assertRejected(
        stages, HexFormat.of().parseHex(hex), RejectionCause.UNSUPPORTED_SCHEMA, "", cause);
  }

  @Test
  void anUnknownSymbolIsInvalid() {
    problem.setMethod(Method.UNKNOWN);
    assertInvalid("method is UNKNOWN");
    problem.setObjective(Objective.UNKNOWN);
    assertInvalid("objective is UNKNOWN");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1, Long.MIN_VALUE})
  void aTimeLimitMustBePositive(long limit) {
    problem.setTimeLimitMs(limit);
    assertInvalid("timeLimitMs is " + limit);
  }

  @Test
  void anEmptyIdIsInvalidEvenWhenItsBareBodyStartsLikeConfluentsFraming() {
    problem.setId("");
    assertRejected(stages, Events.bare(problem), RejectionCause.INVALID, "", "id is empty");
  }

  @Test
  void whatTheSolverRejectsIsInvalid() {
    problem.getOrigins().get(1).setSupply(-4.0);
    assertInvalid("Gent");
  }

  @Test
  void tooManyNodesAreRejected() {
    Stages strict = Events.stages(SolveOptions.DEFAULT.withLimits(new Limits(3, 9, 9)));
    assertRejected(
        strict, framed(problem), RejectionCause.TOO_LARGE, "week-12", "limit of 3 nodes");
  }

  @Test
  void tooManyLanesAreRejectedBeforeTheyAreAllocated() {
    Stages strict = Events.stages(SolveOptions.DEFAULT.withLimits(new Limits(9, 999, 9)));
    assertRejectedUnread(strict, "1000000 cells and lanes exceed the limit of 999");
  }

  @Test
  void aProblemThatCanNeverFitTheHeapIsRejectedBeforeItIsAllocated() {
    Stages cramped = new Stages(Events.settings(SolveOptions.DEFAULT, 4 << 20, 1 << 20));
    assertRejectedUnread(cramped, "this worker can give it only 4 MiB");
  }

  @Test
  void theHeapEstimateCountsCellsThatTakeOneByte() {
    assertThat(stages.heapEstimate(millionMissingLanes())).isGreaterThan(9_000_000);
  }

  @Test
  void aResultTooLargeForItsTopicIsReplacedByOneThatSaysSo() {
    Stages narrow = new Stages(Events.settings(SolveOptions.DEFAULT, 1 << 20, 100));
    assertRejected(
        narrow, framed(problem), RejectionCause.RESULT_TOO_LARGE, "week-12", "allows 100 bytes");
  }

  @Test
  void anIdMayHaveAThousandCharactersAndALongerOneIsNotRepeated() {
    problem.setId("🚚".repeat(1000));
    assertThat(result(stages.handle(framed(problem))).getProblemId()).isEqualTo(problem.getId());
    for (int length : new int[] {1001, 2 << 20}) {
      problem.setId("x".repeat(length));
      assertRejected(stages, framed(problem), RejectionCause.INVALID, "", "over 1000 characters");
    }
  }

  private byte[] millionMissingLanes() {
    problem.setCosts(Collections.nCopies(1000, Collections.nCopies(1000, null)));
    return framed(problem);
  }

  private void assertRejectedUnread(Stages stages, String message) {
    byte[] value = millionMissingLanes();
    assertRejected(stages, value, RejectionCause.TOO_LARGE, "week-12", message);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    stages.handle(value);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
  }

  private void assertInvalid(String message) {
    assertRejected(stages, framed(problem), RejectionCause.INVALID, "week-12", message);
  }

  private static void assertRejected(
      Stages stages, byte[] value, RejectionCause cause, String id, String message) {
    EncodedResult encoded = stages.handle(value);
    TransportSolution result = result(encoded);
    assertThat(result.getMessage()).contains(message);
    assertThat(result.getStatus()).isEqualTo(Status.REJECTED);
    assertThat(result.getProblemId()).isEqualTo(id);
    assertThat(result.getSource()).isEqualTo(SOURCE);
    assertThat(encoded.cause()).isEqualTo(cause);
  }
}
