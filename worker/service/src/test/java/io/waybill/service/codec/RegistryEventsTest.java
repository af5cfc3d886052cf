package io.waybill.service.codec;

import static io.waybill.service.codec.Events.SOURCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.TransportProblem;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.LoopbackRegistry.Canned;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Status;
import java.nio.ByteBuffer;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RegistryEventsTest {
  @AutoClose private final LoopbackRegistry registry = new LoopbackRegistry();
  private final Map<String, String> properties = Map.of("schema.registry.url", registry.url());
  private final EventHandler handler =
      new EventHandler(
          new EventSettings(SolveOptions.DEFAULT, "w", "results", 1 << 20, 1 << 20, properties));

  RegistryEventsTest() throws Exception {}

  @Test
  void resultsAreFramedWithTheIdOfTheUsualSubject() {
    byte[] result = handler.handle(Events.framed(Events.small()), SOURCE).result();

    assertThat(registry.requests).containsExactly("POST /subjects/results-value/versions");
    assertThat(result).startsWith(0, 0, 0, 0, 1);
    SolutionDeserializer reader = new SolutionDeserializer();
    reader.configure(properties, false);
    assertThat(reader.deserialize("results", result).getExactTotalCost()).isEqualTo("38");
  }

  @Test
  void aNewerProblemIsSolvedOnlyIfItLeavesItsNewFieldAlone() {
    assertThat(handler.handle(withMaxTrucks(0), SOURCE).status()).isEqualTo(Status.OPTIMAL);

    EncodedResult reply = handler.handle(withMaxTrucks(2), SOURCE);
    assertThat(reply.cause()).isEqualTo(RejectionCause.UNSUPPORTED_SCHEMA);
    assertThat(reply.answer().problemId()).isEqualTo("week-12");
    assertThat(reply.answer().solution().message()).startsWith("the problem sets maxTrucks,");
  }

  @Test
  void troubleWithTheRegistryIsNeverBlamedOnTheEvent() {
    handler.prepare();
    byte[] value = withMaxTrucks(0);
    registry.canned = new Canned(503, "down");
    assertThatThrownBy(() -> handler.handle(value, SOURCE))
        .isInstanceOf(RegistryUnavailableException.class);
    registry.canned = new Canned(403, "no");
    assertThatThrownBy(() -> handler.handle(value, SOURCE))
        .isInstanceOf(RegistryRefusedException.class);
    registry.canned = null;
    assertThat(handler.handle(value, SOURCE).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void estimatingTheHeapNeverAsksTheRegistry() {
    byte[] value = withMaxTrucks(0);
    assertThat(handler.heapEstimate(value)).isGreaterThan(value.length);
    assertThat(registry.requests).isEmpty();
  }

  /** Encodes the small problem in a version of the schema that has one more field. */
  private byte[] withMaxTrucks(int trucks) {
    String schema =
        TransportProblem.getClassSchema()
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
