package io.waybill.service.codec;

import io.waybill.avro.Destination;
import io.waybill.avro.Lane;
import io.waybill.avro.Method;
import io.waybill.avro.Objective;
import io.waybill.avro.Origin;
import io.waybill.avro.Source;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.ProblemSerializer;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.solver.SolveOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Problems as Avro's generated classes hold them, and Avro's own way to and from bytes. */
final class Events {
  static final Source SOURCE = new Source("problems", 3, 41L);
  static final int HEADER_BYTES = 10;

  private static final List<Method> METHODS = List.of(Method.values());
  private static final ProblemSerializer PROBLEMS = new ProblemSerializer();
  private static final SolutionDeserializer RESULTS = new SolutionDeserializer();

  private Events() {}

  static EventSettings settings(SolveOptions defaults, long heapBudget, int maxResultBytes) {
    return new EventSettings(defaults, "worker-1", "results", heapBudget, maxResultBytes, Map.of());
  }

  static EventHandler handler(SolveOptions defaults) {
    return new EventHandler(settings(defaults, 64 << 20, 1 << 20));
  }

  /** The best plan ships 8 from Köln to Lyon, 2 from Köln to Nîmes and 4 from Gent, for 38. */
  static TransportProblem small() {
    return TransportProblem.newBuilder()
        .setId("week-12")
        .setOrigins(List.of(new Origin("Köln", 10.0, 0.0), new Origin("Gent", 4.0, 0.0)))
        .setDestinations(
            List.of(new Destination("Lyon", 8.0, null), new Destination("Nîmes", 6.0, null)))
        .setCosts(List.of(List.of(3.0, 5.0), List.of(4.0, 1.0)))
        .build();
  }

  /** Any problem that the schema allows, with every optional part present or absent. */
  static TransportProblem arbitrary(Random random) {
    return new TransportProblem(
        name(random),
        some(random, i -> new Origin(name(random), number(random), number(random))),
        some(random, j -> new Destination(name(random), number(random), optional(random))),
        some(random, i -> some(random, j -> optional(random))),
        some(
            random,
            k ->
                new Lane(
                    name(random),
                    name(random),
                    optional(random),
                    number(random),
                    optional(random))),
        random.nextBoolean() ? Objective.MINIMIZE : Objective.MAXIMIZE,
        random.nextBoolean() ? null : METHODS.get(random.nextInt(1, METHODS.size())),
        random.nextBoolean() ? null : random.nextLong() >> random.nextInt(64));
  }

  static byte[] framed(TransportProblem problem) {
    return PROBLEMS.serialize("problems", problem);
  }

  static byte[] bare(TransportProblem problem) {
    byte[] framed = framed(problem);
    return Arrays.copyOfRange(framed, HEADER_BYTES, framed.length);
  }

  static TransportSolution result(EncodedResult reply) {
    return RESULTS.deserialize("results", reply.result());
  }

  static <T> List<T> some(Random random, IntFunction<T> item) {
    int count = random.nextInt(20) == 0 ? 70 : random.nextInt(4);
    return IntStream.range(0, count).mapToObj(item).toList();
  }

  static String name(Random random) {
    List<String> parts = List.of("", "Gent", "Nîmes", "東京", "🚚", "\0", "\uFFFD", "x".repeat(70));
    return parts.get(random.nextInt(parts.size())) + parts.get(random.nextInt(parts.size()));
  }

  static double number(Random random) {
    double[] edges = {0, -0.0, 0.1, 1e32, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY};
    return random.nextBoolean() ? edges[random.nextInt(edges.length)] : random.nextGaussian();
  }

  static Double optional(Random random) {
    return random.nextBoolean() ? null : number(random);
  }
}
