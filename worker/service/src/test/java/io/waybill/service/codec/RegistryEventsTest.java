package io.waybill.service.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.Status;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.LoopbackRegistry.Canned;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Versions;
import io.waybill.solver.SolveOptions;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RegistryEventsTest {
  @AutoClose private final LoopbackRegistry registry = new LoopbackRegistry();
  private final Map<String, String> properties = Map.of("schema.registry.url", registry.url());
  private final Stages stages =
      new Stages(
          new EventSettings(
              SolveOptions.DEFAULT,
              "w",
              "results",
              1 << 20,
              1 << 20,
              properties,
              ResultFormat.AVRO));

  RegistryEventsTest() throws Exception {}

  @Test
  void resultsAreFramedWithTheIdOfTheUsualSubject() {
    byte[] result = stages.handle(Events.framed(Events.small())).value();

    assertThat(registry.requests).containsExactly("POST /subjects/results-value/versions");
    assertThat(result).startsWith(0, 0, 0, 0, 1);
    SolutionDeserializer reader = new SolutionDeserializer();
    reader.configure(properties, false);
    assertThat(reader.deserialize("results", result).getExactTotalCost()).isEqualTo("38");
  }

  @Test
  void aNewerProblemIsSolvedOnlyIfItLeavesItsNewFieldAlone() {
    assertThat(stages.handle(withMaxTrucks(0)).status()).isEqualTo(Status.OPTIMAL);

    EncodedResult encoded = stages.handle(withMaxTrucks(2));
    assertThat(encoded.cause()).isEqualTo(RejectionCause.UNSUPPORTED_SCHEMA);
    assertThat(encoded.problemId()).isEqualTo("week-12");
    assertThat(encoded.message()).startsWith("the problem sets maxTrucks,");
  }

  @Test
  void troubleWithTheRegistryIsNeverBlamedOnTheEvent() {
    stages.codec.prepare();
    byte[] value = withMaxTrucks(0);
    registry.canned = new Canned(503, "down");
    assertThatThrownBy(() -> stages.handle(value)).isInstanceOf(RegistryUnavailableException.class);
    registry.canned = new Canned(401, "no");
    assertThatThrownBy(() -> stages.handle(value)).isInstanceOf(RegistryRefusedException.class);
    registry.canned = null;
    assertThat(stages.handle(value).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void estimatingTheHeapNeverAsksTheRegistry() {
    byte[] value = withMaxTrucks(0);
    assertThat(stages.codec.heapToOpen(Events.raw(Arrays.copyOf(value, 1 << 17)))).isPositive();
    assertThat(registry.requests).isEmpty();
  }

  /** Encodes the small problem in a version of the schema that has one more field. */
  private byte[] withMaxTrucks(int trucks) {
    String schema =
        EventType.PROBLEM
            .schema(Versions.FIRST)
            .toString()
            .replaceFirst("]}$", ",{\"name\":\"maxTrucks\",\"type\":\"int\",\"default\":0}]}");
    byte[] body = Events.bare(Events.small());
    return ByteBuffer.allocate(body.length + 6)
        .put((byte) 0)
        .putInt(registry.add(schema))
        .put(body)
        .put((byte) (2 * trucks))
        .array();
  }
}
