package io.waybill.service.codec;

import static io.waybill.service.codec.Events.framed;
import static io.waybill.service.codec.Events.result;
import static io.waybill.service.codec.Events.versionOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.Destination;
import io.waybill.avro.DestinationProduct;
import io.waybill.avro.Leg;
import io.waybill.avro.Load;
import io.waybill.avro.Location;
import io.waybill.avro.Origin;
import io.waybill.avro.OriginProduct;
import io.waybill.avro.Status;
import io.waybill.avro.Tariff;
import io.waybill.avro.TransportProblem;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Limits;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VersionsTest {
  private final Stages stages = Events.stages(SolveOptions.DEFAULT);
  private final TransportProblem problem = Events.small();

  @Test
  void aProblemIsAnsweredInItsOwnVersion() {
    assertThat(versionOf(stages.handle(framed(problem)))).isEqualTo(1);
    problem.setSupersedable(true);
    EncodedResult encoded = stages.handle(framed(problem));
    assertThat(versionOf(encoded)).isEqualTo(2);
    assertThat(result(encoded).getExactTotalCost()).isEqualTo("38");
    problem.setTolerance(0.5);
    assertThat(versionOf(stages.handle(framed(problem)))).isEqualTo(3);
  }

  @Test
  void inJsonSupplyAndDemandAreTheExactSumsOfTheirProducts() {
    String json =
        """
        {"id": "a", "costs": [[1]],
         "origins": [{"products": [{"name": "p", "supply": 0.1}, {"supply": 0.2, "name": "q"}], "name": "A"}],
         "destinations": [{"name": "B", "demand": null, "products": [{"name": "p", "demand": 0.7}, {"name": "q", "demand": 0.1}]}]}
        """;
    OpenEvent open = stages.codec.open(Events.raw(json.getBytes(UTF_8)));
    assertThat(open.heading().version()).isEqualTo(3);
    var decoded = open.decode().problem();
    assertThat(decoded.origins().get(0).supply()).isEqualTo(0.3);
    assertThat(decoded.destinations().get(0).demand()).isEqualTo(0.8);
  }

  @Test
  void aSmallEventThatAsksForAHugeSearchIsRefusedBeforeTheProblemExists() {
    TransportProblem single = priced(1001);
    single.getDestinations().get(0).setSingleSource(true);
    assertThatThrownBy(() -> stages.codec.open(Events.raw(framed(single))))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining("limit of 1000000 for a problem with choices");

    TransportProblem varied = priced(100);
    varied
        .getOrigins()
        .get(0)
        .setProducts(
            IntStream.range(0, 800).mapToObj(p -> new OriginProduct("p" + p, 1.0, 0.0)).toList());
    varied.getDestinations().get(0).setProducts(List.of(new DestinationProduct("p0", 1.0, null)));
    assertThatThrownBy(() -> stages.codec.open(Events.raw(framed(varied))))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining("times 800 products exceed the limit");
  }

  @Test
  void soIsAnInvalidOneAndOneThatIsCutToItsStartForItsSize() {
    problem.setTariffs(List.of(new Tariff(Leg.UNKNOWN, 1.0, 0.0, null)));
    EncodedResult invalid = stages.handle(framed(problem));
    assertThat(invalid.message()).startsWith("tariffs[].leg is UNKNOWN");
    assertThat(versionOf(invalid)).isEqualTo(2);

    EncodedResult large =
        stages.codec.reject(
            Events.raw(Arrays.copyOf(framed(problem), 30)),
            new Rejection(RejectionCause.TOO_LARGE, "too large"));
    assertThat(result(large).getProblemId()).isEqualTo("week-12");
    assertThat(versionOf(large)).isEqualTo(2);
  }

  @Test
  void anUndecodableRecordIsAnsweredInVersion1AndABareBodyIsVersion1() {
    problem.setSupersedable(true);
    for (byte[] value : List.of(Arrays.copyOf(framed(problem), 30), Events.bare(problem))) {
      EncodedResult encoded = stages.handle(value);
      assertThat(encoded.cause()).isEqualTo(RejectionCause.UNDECODABLE);
      assertThat(versionOf(encoded)).isEqualTo(1);
    }
  }

  @Test
  void aSupersededEventGetsItsIdAndTheMessageButNoPlan() {
    problem.setSupersedable(true);
    OpenEvent open = stages.codec.open(Events.raw(framed(problem)));
    assertThat(open.decode().supersedable()).isTrue();

    EncodedResult encoded = stages.codec.supersede(open, "offset 42 is newer");
    assertThat(encoded.cause()).isNull();
    assertThat(result(encoded))
        .extracting("problemId", "status", "message", "totalCost", "source")
        .containsExactly("week-12", Status.SUPERSEDED, "offset 42 is newer", null, Events.SOURCE);
  }

  @Test
  void aDefectIsAnsweredUnderTheProblemsId() {
    EncodedResult encoded = stages.codec.fail(Events.raw(framed(problem)), new AssertionError("x"));
    assertThat(result(encoded))
        .extracting("problemId", "status")
        .containsExactly("week-12", Status.FAILED);
  }

  @Test
  void tariffPairsAndPreviousLoadsAreHeldToTheLimitsBeforeTheProblemExists() {
    Stages strict = Events.stages(SolveOptions.DEFAULT.withLimits(new Limits(9999, 100, 9)));
    problem.setPrevious(Collections.nCopies(97, new Load("Köln", "Lyon", null, 1.0)));
    assertThat(strict.handle(framed(problem)))
        .extracting(EncodedResult::cause, EncodedResult::lanes)
        .containsExactly(RejectionCause.TOO_LARGE, 0L);

    EncodedResult encoded = strict.handle(framed(priced(100)));
    assertThat(encoded.cause()).isEqualTo(RejectionCause.TOO_LARGE);
    assertThat(encoded.message()).contains("10000 pairs");
  }

  @Test
  void aSmallEventIsRefusedIfTheSolveThatItAsksForCannotFitTheHeap() {
    byte[] value = framed(priced(2000));
    long solve = Solver.heapEstimate(new Dimensions(2000, 2000, 0, 0, 0, 4_000_000, 0, 0));
    Stages cramped = new Stages(Events.settings(SolveOptions.DEFAULT, solve, 1 << 20));

    assertThat(solve).isGreaterThan(4L * value.length);
    assertThatThrownBy(() -> cramped.codec.open(Events.raw(value)))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining("MiB of heap");
  }

  private static TransportProblem priced(int side) {
    Location here = new Location(50.0, 7.0);
    TransportProblem priced = Events.small();
    priced.setCosts(List.of());
    priced.setOrigins(Collections.nCopies(side, new Origin("o", 1.0, 0.0, 0.0, here)));
    priced.setDestinations(Collections.nCopies(side, new Destination("d", 1.0, null, here)));
    priced.setTariffs(List.of(new Tariff(Leg.DIRECT, 1.0, 0.0, null)));
    return priced;
  }
}
