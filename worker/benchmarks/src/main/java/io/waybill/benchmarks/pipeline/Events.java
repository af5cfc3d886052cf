package io.waybill.benchmarks.pipeline;

import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.service.codec.ProblemEncoder;
import io.waybill.service.codec.ProblemEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The seeded events that the pipeline is measured on. */
final class Events {
  private static final ProblemEncoder ENCODER = new ProblemEncoder("any", Map.of());

  private Events() {}

  /** 24×24, both kinds of cost, and too many for a branch predictor to learn. */
  static List<byte[]> tiny() {
    return Stream.of(Kind.UNIFORM, Kind.GEOGRAPHIC)
        .flatMap(kind -> encode(new Family(kind, 24, 24), 250).stream())
        .toList();
  }

  /** A problem that takes far longer to solve than to move and commit. */
  static List<byte[]> solveBound() {
    return encode(new Family(Kind.SPARSE, 12_000, 12_000), 1);
  }

  static List<byte[]> encode(Recipe recipe, int count) {
    return recipe.generate(1, count).stream()
        .map(problem -> ENCODER.encode(new ProblemEvent(recipe.toString(), problem, null, null)))
        .toList();
  }
}
