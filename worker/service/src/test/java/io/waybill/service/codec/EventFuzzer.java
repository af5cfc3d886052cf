package io.waybill.service.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.BugDetectors;
import com.code_intelligence.jazzer.api.SilentCloseable;
import io.waybill.avro.Depot;
import io.waybill.avro.Lane;
import io.waybill.avro.Leg;
import io.waybill.avro.Load;
import io.waybill.avro.Location;
import io.waybill.avro.Method;
import io.waybill.avro.Sharing;
import io.waybill.avro.Status;
import io.waybill.avro.Tariff;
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
import java.util.Random;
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
    // A result of each version.
    withRegistry.check(inNewerSchema(new byte[0]));
    byte[] body = Events.bare(network());
    withRegistry.check(inNewerSchema(Arrays.copyOf(body, body.length + 1)));
  }

  /** Tries the bytes as a record's value, and as a body in the newer schema. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    plain.check(bytes);
    withRegistry.check(inNewerSchema(bytes));
  }

  /** Each problem framed, in JSON, bare, and as a body in the newer schema. */
  static List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (Method method : Method.values()) {
      for (TransportProblem problem : List.of(Events.small(), bounded(), network(), replan())) {
        problem.setMethod(method);
        seeds.add(Events.framed(problem));
        seeds.add(JsonEventsTest.json(problem, new Random(seeds.size())).getBytes(UTF_8));
        byte[] body = Events.bare(problem);
        seeds.add(problem.getDepots().isEmpty() ? body : Arrays.copyOf(body, body.length + 1));
      }
    }
    return seeds;
  }

  private static TransportProblem bounded() {
    TransportProblem problem = Events.small();
    problem.getDestinations().get(1).setShortageCost(7.0);
    problem.setLanes(List.of(new Lane("Köln", "Nîmes", 2.5, 1.0, 3.0)));
    return problem;
  }

  private static TransportProblem network() {
    TransportProblem problem = Events.small();
    problem.getOrigins().get(0).setSupplyCost(1.5);
    problem.getOrigins().get(0).setLocation(new Location(50.9, 7.0));
    problem.getOrigins().get(1).setLocation(new Location(51.1, 3.7));
    problem.getDestinations().get(0).setLocation(new Location(45.8, 4.8));
    problem.getDestinations().get(1).setLocation(new Location(43.8, 4.4));
    problem.setCosts(List.of());
    problem.setDepots(
        List.of(
            new Depot("Metz", 9.0, 0.25, new Location(49.1, 6.2)),
            new Depot("Dijon", null, 0.5, new Location(47.3, 5.0))));
    problem.setTariffs(
        List.of(
            new Tariff(Leg.DIRECT, 0.02, 1.0, 700.0),
            new Tariff(Leg.INBOUND, 0.01, 0.0, null),
            new Tariff(Leg.TRANSFER, 0.0, 1.0, 300.0),
            new Tariff(Leg.OUTBOUND, 0.015, 0.5, null)));
    problem.setLanes(List.of(new Lane("Metz", "Lyon", 2.0, 1.0, 3.0, "rail")));
    problem.setExplain(true);
    return problem;
  }

  private static TransportProblem replan() {
    TransportProblem problem = network();
    problem.getOrigins().get(0).setSupply(7);
    problem.setSharing(Sharing.FAIR);
    problem.setPrevious(
        List.of(new Load("Köln", "Metz", null, 3.0), new Load("Metz", "Lyon", "rail", 3.0)));
    problem.setChangeCost(0.5);
    problem.setSupersedable(true);
    return problem;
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

      if (encoded.cause() == null) {
        assertThat(stages.heapEstimate(value)).isGreaterThan(value.length);
      }

      TransportProblem problem = decode(value);
      if (problem == null) {
        assertThat(encoded.status()).isEqualTo(Status.REJECTED);
      } else {
        assertThat(encoded.cause()).isNotIn(UNREAD);
      }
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
