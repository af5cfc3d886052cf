package io.waybill.choices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Platform;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(EngineAlone.class)
class EngineFailuresTest {
  private static final Problem SMALL = Networks.sites(4, 10, true).build();

  @BeforeEach
  void endWaitingEngines() {
    ProcessHandle.current().children().forEach(EngineFailuresTest::kill);
  }

  @Test
  void aLinearProblemStartsNoEngine() {
    Problem linear =
        Problem.builder()
            .origin("Köln", 5)
            .destination("Lyon", 4)
            .lane("Köln", "Lyon", 2)
            .tolerance(0.5)
            .build();

    assertThat(Solver.solve(linear).prices()).isNotNull();
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aCrashCostsOnlyItsOwnSolve() {
    SolveOptions killing =
        SolveOptions.DEFAULT.withStopRequest(
            () -> {
              ProcessHandle.current().children().forEach(EngineFailuresTest::kill);
              return false;
            });

    Solution solution = Solver.solve(Networks.endless(), killing);

    assertThat(solution.status()).isEqualTo(Status.FAILED);
    assertThat(solution.message()).contains("engine crashed");
    assertThat(Solver.solve(SMALL).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anEngineThatOutgrowsItsMemoryLeavesTheBestPlanSoFar() {
    Solution solution =
        Solver.solve(Networks.endless(), SolveOptions.DEFAULT.withEngineMemory(16 << 20));

    assertThat(solution.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(solution.message()).contains("outgrew its memory of 16 MiB");
    assertThat(solution.plan().shortages()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theMemoryLimitHoldsHoweverQuickTheSolveIs() {
    Problem.Builder twoSitesOfOne = Problem.builder().destination("Lyon", 9).maxOpen(1);
    for (String site : List.of("Köln", "Gent")) {
      twoSitesOfOne
          .origin(Origin.of(site, 9).withFixedCost(1))
          .lane(Lane.of(site, "Lyon", 1).withMinimum(1));
    }
    Problem problem = twoSitesOfOne.build();
    // This leaves a warm engine waiting, which takes only a moment for the same problem.
    assertThat(Solver.solve(problem).status()).isEqualTo(Status.INFEASIBLE);

    Solution solution = Solver.solve(problem, SolveOptions.DEFAULT.withEngineMemory(16 << 20));

    assertThat(solution.status()).isEqualTo(Status.REJECTED);
    assertThat(solution.message()).contains("outgrew its memory of 16 MiB");
  }

  @Test
  void cancellingEndsTheEngine() {
    List<ProcessHandle> engines = new ArrayList<>();
    Thread solving = Thread.currentThread();
    SolveOptions cancelling =
        SolveOptions.DEFAULT.withStopRequest(
            () -> {
              if (engines.isEmpty()
                  && engines.addAll(ProcessHandle.current().children().toList())) {
                solving.interrupt();
              }
              return false;
            });

    assertThatThrownBy(() -> Solver.solve(Networks.endless(), cancelling))
        .isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(engines.get(0).onExit()).succeedsWithin(Duration.ofSeconds(30));
  }

  @Test
  void anEngineLeavesNoFiles(@TempDir Path folder) throws IOException {
    String usual = System.setProperty("java.io.tmpdir", folder.toString());
    try {
      assertThat(Solver.solve(SMALL).status()).isEqualTo(Status.OPTIMAL);
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }

    assertThat(ProcessHandle.current().children()).isNotEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void withoutTheLibraryOnlyProblemsThatNeedItAreRejected() throws Exception {
    URL[] code =
        Stream.of(Solver.class, Choices.class, Platform.class, Networks.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader elsewhere =
        new URLClassLoader(code, ClassLoader.getPlatformClassLoader()) {
          @Override
          public URL findResource(String name) {
            return name.contains("libhighs") ? null : super.findResource(name);
          }
        }) {
      Object answers = elsewhere.loadClass(Answers.class.getName()).getConstructor().newInstance();

      assertThat(answers.toString())
          .matches(
              "REJECTED .*need the MIP engine HiGHS.* no library of it for \\w+.*; OPTIMAL null");
      System.clearProperty(Choices.ENGINE_ALONE);
      assertThat(answers.toString()).isEqualTo("OPTIMAL null; OPTIMAL null");
    }
  }

  /** The answers to a problem that takes a search, and to one that takes none. */
  public static final class Answers {
    @Override
    public String toString() {
      return Stream.of(0, 0.99)
          .map(
              tolerance ->
                  Solver.solve(
                      Networks.sites(4, 10, true).tolerance(tolerance.doubleValue()).build()))
          .map(solution -> solution.status() + " " + solution.message())
          .collect(Collectors.joining("; "));
    }
  }

  static void kill(ProcessHandle engine) {
    engine.destroyForcibly();
    engine.onExit().join();
  }
}
