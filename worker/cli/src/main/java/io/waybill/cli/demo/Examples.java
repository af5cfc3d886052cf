package io.waybill.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.service.codec.JsonProblems;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The problems of {@code schemas/examples}, which the build copies into the jar. */
public final class Examples {
  private static final List<String> NAMES =
      List.of(
          "distribution",
          "production",
          "overtime",
          "classrooms",
          "short-supply",
          "network",
          "warehouses");

  private Examples() {}

  /** Solves each example once, so that the times of later solves hold no class loading. */
  public static void rehearse() throws IOException {
    forEach(
        input -> {
          if (input instanceof ProblemInput.Read read) {
            Solver.solve(read.event().problem());
          }
        });
  }

  /** Hands over each example, the simplest first. */
  public static void forEach(Consumer<ProblemInput> action) throws IOException {
    for (String name : NAMES) {
      try (InputStream file = Examples.class.getResourceAsStream(name + ".json")) {
        byte[] json = Objects.requireNonNull(file, name).readAllBytes();
        new JsonProblems(name, name, Limits.DEFAULT, false, action).read(new String(json, UTF_8));
      }
    }
  }
}
