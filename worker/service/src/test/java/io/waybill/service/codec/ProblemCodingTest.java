package io.waybill.service.codec;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.TransportProblem;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.Body;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.serdes.wire.Versions;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.junit.jupiter.api.Test;

class ProblemCodingTest {
  private static final Framing FRAMING = new Framing(EventType.PROBLEM, Map.of());

  private final ProblemEncoder encoder = new ProblemEncoder("problems", Map.of());

  @Test
  void everyFieldReachesItsPlaceInTheSolversTypes() {
    TransportProblem sent = Events.small();
    sent.getOrigins().get(1).setSurplusCost(0.5);
    sent.getDestinations().get(1).setShortageCost(70.0);
    sent.setCosts(List.of(Arrays.asList(3.0, null), List.of(4.0, 1.0)));
    sent.setLanes(
        List.of(
            new io.waybill.avro.Lane("Köln", "Nîmes", 2.5, 1.0, null),
            new io.waybill.avro.Lane("Gent", "Lyon", null, 0.0, 3.0)));
    sent.setObjective(io.waybill.avro.Objective.MAXIMIZE);
    sent.setMethod(io.waybill.avro.Method.VOGEL);
    sent.setTimeLimitMs(1500L);

    ProblemEvent event = decode(Events.framed(sent));

    Problem problem = event.problem();
    assertThat(event).isEqualTo(new ProblemEvent("week-12", problem, Method.VOGEL, 1500L));
    assertThat(problem.objective()).isEqualTo(Objective.MAXIMIZE);
    assertThat(problem.origins())
        .containsExactly(Origin.of("Köln", 10), Origin.of("Gent", 4).withSurplusCost(0.5));
    assertThat(problem.destinations())
        .containsExactly(
            Destination.of("Lyon", 8), Destination.of("Nîmes", 6).withShortageCost(70));
    assertThat(problem.lanes())
        .containsExactly(
            Lane.of("Köln", "Nîmes", 2.5).withMinimum(1),
            Lane.of("Gent", "Lyon", Problem.NO_COST).withCapacity(3));
    assertThat(problem.costs()[1]).containsExactly(4, 1);
    assertThat(Problem.isNoCost(problem.costs()[0][1])).isTrue();
  }

  @Test
  void whatAvroWritesIsDecodedAndEncodedToTheSameBytes() {
    for (int seed = 0; seed < 500; seed++) {
      TransportProblem problem = new Arbitrary(seed).fill(new TransportProblem());
      assertThat(encoder.encode(decode(Events.framed(problem))))
          .as("seed %d", seed)
          .isEqualTo(Events.framed(problem));
    }
  }

  @Test
  void arraysSplitIntoSizedBlocksAreReadAndCountedAlike() throws IOException {
    int split = 0;
    for (int seed = 0; seed < 200; seed++) {
      TransportProblem problem = new Arbitrary(seed).fill(new TransportProblem());
      byte[] blocks = inSmallBlocks(problem);
      split += blocks.length > Events.framed(problem).length ? 1 : 0;
      assertThat(encoder.encode(decode(blocks)))
          .as("seed %d", seed)
          .isEqualTo(Events.framed(problem));
      assertThat(new Census(open(blocks)).dimensions())
          .isEqualTo(Dimensions.of(decode(blocks).problem()));
    }
    assertThat(split).isGreaterThan(100);
  }

  @Test
  void aSendersNanIsNeverTakenForAMissingLane() {
    TransportProblem problem = Events.small();
    problem.setCosts(List.of(List.of(Problem.NO_COST)));
    double cost = decode(Events.framed(problem)).problem().costs()[0][0];
    assertThat(cost).isNaN();
    assertThat(Problem.isNoCost(cost)).isFalse();
  }

  private static ProblemEvent decode(byte[] value) {
    return ProblemDecoder.decode(open(value));
  }

  private static Body open(byte[] value) {
    return FRAMING.open(Events.raw(value).onTheWire(), AvroOutput.NO_LIMIT);
  }

  private static byte[] inSmallBlocks(TransportProblem problem) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int version = Versions.oldestHolding(problem);
    bytes.writeBytes(FRAMING.header("problems", version));
    Encoder blocks = new EncoderFactory().configureBlockSize(64).blockingBinaryEncoder(bytes, null);
    new SpecificDatumWriter<>(EventType.PROBLEM.schema(version)).write(problem, blocks);
    blocks.flush();
    return bytes.toByteArray();
  }
}
