package io.waybill.service.codec;

import io.waybill.avro.Destination;
import io.waybill.avro.Origin;
import io.waybill.avro.Source;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.ProblemSerializer;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.solver.SolveOptions;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Problems as Avro's generated classes hold them, and Avro's own way to and from bytes. */
final class Events {
  static final Source SOURCE = new Source("problems", 3, 41L);
  static final int HEADER_BYTES = 10;

  private static final ProblemSerializer PROBLEMS = new ProblemSerializer();
  private static final SolutionDeserializer RESULTS = new SolutionDeserializer();

  private Events() {}

  static EventSettings settings(SolveOptions defaults, long heapBudget, int maxResultBytes) {
    return new EventSettings(
        defaults, "worker-1", "results", heapBudget, maxResultBytes, Map.of(), ResultFormat.AVRO);
  }

  static EventSettings settings(Map<String, ?> properties, ResultFormat format) {
    return new EventSettings(
        SolveOptions.DEFAULT, "worker-1", "results", 64 << 20, 1 << 20, properties, format);
  }

  static Stages stages(SolveOptions defaults) {
    return new Stages(settings(defaults, 64 << 20, 1 << 20));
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

  static RawEvent raw(byte[] value) {
    return new RawEvent(value, null, null, SOURCE);
  }

  static byte[] framed(TransportProblem problem) {
    return PROBLEMS.serialize("problems", problem);
  }

  static byte[] bare(TransportProblem problem) {
    byte[] framed = framed(problem);
    return Arrays.copyOfRange(framed, HEADER_BYTES, framed.length);
  }

  /** Tells a result's version by its fingerprint. */
  static int versionOf(EncodedResult encoded) {
    String header = HexFormat.of().formatHex(encoded.value(), 0, HEADER_BYTES);
    return 1
        + List.of("c301341b7c0a61a4dbce", "c301670d62207a715556", "c30199afbc452841d1cf")
            .indexOf(header);
  }

  static TransportSolution result(EncodedResult encoded) {
    return RESULTS.deserialize("results", encoded.value());
  }
}
