package io.waybill.service.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.BugDetectors;
import com.code_intelligence.jazzer.api.SilentCloseable;
import io.waybill.avro.Lane;
import io.waybill.avro.Method;
import io.waybill.avro.Status;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.ProblemDeserializer;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.solver.SolveOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.errors.SerializationException;

/**
 * What must hold for any bytes at all: they get a readable answer that is no failure, and the same
 * one as when Avro's own decoder reads them first. Jazzer calls this through {@code
 * worker/service/fuzz}.
 */
public final class EventFuzzer {
  /** Our schema and a field more, which holds every kind of type, so that events are translated. */
  private static final String NEWER_SCHEMA =
      TransportProblem.getClassSchema()
          .toString()
          .replaceFirst(
              "]}$",
              """
              ,{"name":"more","default":null,"type":["null","boolean","float","bytes","TransportProblem",
                {"type":"fixed","name":"F","size":3},{"type":"array","items":"null"},
                {"type":"map","values":"long"}]}]}""");

  private static final Set<RejectionCause> UNREAD =
      Set.of(RejectionCause.UNDECODABLE, RejectionCause.UNSUPPORTED_SCHEMA);

  private static Reader plain;
  private static Reader withRegistry;

  private EventFuzzer() {}

  /** Writes the inputs from which a search starts into a folder. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    for (byte[] seed : seeds()) {
      Files.write(corpus.resolve("seed" + Arrays.hashCode(seed)), seed);
    }
  }

  /** Jazzer calls this once, before the search. */
  @SuppressWarnings("try") // The allowance lasts as long as the block.
  public static void fuzzerInitialize() throws IOException {
    try (LoopbackRegistry registry = new LoopbackRegistry();
        // Jazzer reports any other connection, now or later, as a finding.
        SilentCloseable allowed =
            BugDetectors.allowNetworkConnections(
                (host, port) -> registry.url().endsWith(":" + port))) {
      learnSchemas(registry);
    }
  }

  /** After this the readers need no registry. */
  static void learnSchemas(LoopbackRegistry registry) {
    registry.add(NEWER_SCHEMA);
    plain = new Reader(Map.of());
    withRegistry = new Reader(Map.of("schema.registry.url", registry.url()));
    withRegistry.check(inNewerSchema(new byte[0]));
  }

  /** Tries the bytes as a record's value, and as a body in the newer schema. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    plain.check(bytes);
    withRegistry.check(inNewerSchema(bytes));
  }

  static List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    TransportProblem problem = Events.small();
    seeds.add(Events.framed(problem));
    problem.getDestinations().get(1).setShortageCost(7.0);
    problem.setLanes(List.of(new Lane("Köln", "Nîmes", 2.5, 1.0, 3.0)));
    for (Method method : Method.values()) {
      problem.setMethod(method);
      byte[] body = Events.bare(problem);
      seeds.add(body);
      seeds.add(Arrays.copyOf(body, body.length + 1));
    }
    return seeds;
  }

  private static byte[] inNewerSchema(byte[] body) {
    return ByteBuffer.allocate(5 + body.length).put((byte) 0).putInt(1).put(body).array();
  }

  private static final class Reader {
    private final Stages stages;
    private final ProblemDeserializer avro = new ProblemDeserializer();
    private final SolutionDeserializer results = new SolutionDeserializer();

    Reader(Map<String, String> properties) {
      SolveOptions options = SolveOptions.DEFAULT.withTimeLimit(Duration.ofSeconds(10));
      stages =
          new Stages(
              new EventSettings(
                  options, "w", "results", 1 << 28, 1 << 20, properties, ResultFormat.AVRO));
      avro.configure(properties, false);
      results.configure(properties, false);
    }

    void check(byte[] value) {
      EncodedResult encoded = stages.handle(value);
      TransportSolution result = results.deserialize("results", encoded.value());
      assertThat(encoded.status()).as("%s", result).isNotEqualTo(Status.FAILED);
      assertThat(result.getMessage() == null).isEqualTo(encoded.status() == Status.OPTIMAL);

      TransportProblem problem = decode(value);
      assertThat(encoded.cause() != null && UNREAD.contains(encoded.cause()))
          .isEqualTo(problem == null);
      if (problem != null && problem.getTimeLimitMs() == null) {
        EncodedResult again = stages.handle(Events.framed(problem));
        assertThat(encoded.status()).isEqualTo(again.status()).isNotEqualTo(Status.TIMED_OUT);
        assertThat(result.getExactTotalCost())
            .isEqualTo(results.deserialize("results", again.value()).getExactTotalCost());
      }
    }

    private TransportProblem decode(byte[] value) {
      try {
        return avro.deserialize("problems", value);
      } catch (SerializationException e) {
        return null;
      }
    }
  }
}
