package io.waybill.service.codec;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.TransportProblem;
import io.waybill.serdes.wire.AvroInput;
import io.waybill.solver.model.Destination;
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
import java.util.Random;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.junit.jupiter.api.Test;

class ProblemCodingTest {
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

    ProblemEvent event = decode(Events.bare(sent));

    Problem problem = event.problem();
    assertThat(event).isEqualTo(new ProblemEvent("week-12", problem, Method.VOGEL, 1500L));
    assertThat(problem.objective()).isEqualTo(Objective.MAXIMIZE);
    assertThat(problem.origins())
        .containsExactly(new Origin("Köln", 10, 0), new Origin("Gent", 4, 0.5));
    assertThat(problem.destinations())
        .containsExactly(new Destination("Lyon", 8, null), new Destination("Nîmes", 6, 70.0));
    assertThat(problem.lanes())
        .containsExactly(
            new Lane("Köln", "Nîmes", 2.5, 1, Lane.UNLIMITED),
            new Lane("Gent", "Lyon", Problem.NO_COST, 0, 3));
    assertThat(problem.costs()[1]).containsExactly(4, 1);
    assertThat(Problem.isNoCost(problem.costs()[0][1])).isTrue();
  }

  @Test
  void whatAvroWritesIsDecodedAndEncodedToTheSameBytes() {
    for (int seed = 0; seed < 500; seed++) {
      TransportProblem problem = Events.arbitrary(new Random(seed));
      assertThat(encoder.encode(decode(Events.bare(problem))))
          .as("seed %d", seed)
          .isEqualTo(Events.framed(problem));
    }
  }

  @Test
  void arraysSplitIntoSizedBlocksAreReadAndCountedAlike() throws IOException {
    int split = 0;
    for (int seed = 0; seed < 200; seed++) {
      TransportProblem problem = Events.arbitrary(new Random(seed));
      byte[] blocks = inSmallBlocks(problem);
      split += blocks.length > Events.bare(problem).length ? 1 : 0;
      assertThat(encoder.encode(decode(blocks)))
          .as("seed %d", seed)
          .isEqualTo(Events.framed(problem));
      assertThat(new Census(blocks, new AvroInput(blocks, 0)).lanes())
          .isEqualTo(
              problem.getLanes().size() + problem.getCosts().stream().mapToInt(List::size).sum());
    }
    assertThat(split).isGreaterThan(100);
  }

  @Test
  void aSendersNanIsNeverTakenForAMissingLane() {
    TransportProblem problem = Events.small();
    problem.setCosts(List.of(List.of(Problem.NO_COST)));
    double cost = decode(Events.bare(problem)).problem().costs()[0][0];
    assertThat(cost).isNaN();
    assertThat(Problem.isNoCost(cost)).isFalse();
  }

  private static ProblemEvent decode(byte[] body) {
    return ProblemDecoder.decode(new AvroInput(body, 0));
  }

  private static byte[] inSmallBlocks(TransportProblem problem) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Encoder blocks = new EncoderFactory().configureBlockSize(64).blockingBinaryEncoder(bytes, null);
    new SpecificDatumWriter<>(TransportProblem.class).write(problem, blocks);
    blocks.flush();
    return bytes.toByteArray();
  }
}
