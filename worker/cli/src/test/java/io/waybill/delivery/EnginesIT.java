package io.waybill.delivery;

import static io.waybill.delivery.JavaProcess.QUICK_START;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.waybill.avro.Status;
import io.waybill.avro.TransportSolution;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.SolveOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The MIP engines of a worker that runs as a process. */
@EnabledOnOs(OS.LINUX)
class EnginesIT {
  private static final Map<String, String> PATIENT =
      Map.of("WAYBILL_THREADS", "2", "WAYBILL_TIME_LIMIT", "1h", "WAYBILL_ENGINE_MEMORY", "1g");

  private final List<ProcessHandle> seen = new ArrayList<>();

  @AfterEach
  void endEngines() {
    seen.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void anEngineThatCrashesOverrunsOrIsSupersededCostsItsEventAlone() throws Exception {
    try (Stage stage = new Stage(1)) {
      WorkerProcess worker = stage.launch(QUICK_START, PATIENT);
      stage.send("key", Problems.encode(endless("crashes", null)));
      stage.send("key", Problems.tiny("beside"));
      nextEngine(worker).destroyForcibly();

      stage.send("key", Problems.encode(endless("overruns", 15_000L)));
      ProcessHandle frozen = nextEngine(worker);
      JavaProcess.signal(frozen.pid(), "STOP");
      awaitEnd(frozen);

      stage.send("key", Problems.supersedable(endless("outdated", null)));
      ProcessHandle needless = nextEngine(worker);
      stage.send("key", Problems.encode("newer", Problems.sites(4, 10)));
      awaitEnd(needless);

      Audit audit = stage.drain().assertExactlyOnce(5);
      assertThat(audit.solutions())
          .extracting(TransportSolution::getProblemId, TransportSolution::getStatus)
          .containsExactly(
              tuple("crashes", Status.FAILED),
              tuple("beside", Status.OPTIMAL),
              tuple("overruns", Status.TIMED_OUT),
              tuple("outdated", Status.SUPERSEDED),
              tuple("newer", Status.OPTIMAL));
      assertThat(audit.solutions().get(0).getMessage()).contains("engine crashed");
      assertThat(audit.solutions().get(2).getBound())
          .isLessThan(audit.solutions().get(2).getTotalCost());
      Endpoints meters = worker.endpoints();
      Await.until("searches are counted", () -> meters.meter("waybill_search_gap_ppm_count") == 2);
      assertThat(meters.meter("waybill_search_seconds_count")).isEqualTo(3);
      assertThat(meters.meter("waybill_search_seconds_count{status=\"FAILED\"")).isEqualTo(1);
    }
  }

  @Test
  void anEngineThatOutgrowsItsMemoryCostsItsEventAlone() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.launch(QUICK_START, Map.of("WAYBILL_ENGINE_MEMORY", "16m"));
      stage.send("key", Problems.encode(endless("with a plan", null)));
      stage.send("key", Problems.encode("without", Problems.withoutAnEasyPlan()));
      stage.send("key", Problems.tiny("beside"));

      Audit audit = stage.drain().assertExactlyOnce(3);
      assertThat(audit.solutions())
          .extracting(TransportSolution::getStatus)
          .containsExactly(Status.TIMED_OUT, Status.REJECTED, Status.OPTIMAL);
      assertThat(audit.solutions().get(0).getMessage()).contains("outgrew its memory of 16 MiB");
      assertThat(audit.solutions().get(0).getOpen()).isNotEmpty();
      assertThat(Audit.header(audit.deadLetterAt(1), "waybill.cause")).isEqualTo("too_large");
    }
  }

  @Test
  void anEngineEndsWhenItsPartitionMovesAndWhenItsWorkerIsKilled() throws Exception {
    try (Stage stage = new Stage(2)) {
      WorkerProcess worker = stage.launch(QUICK_START, PATIENT);
      for (int partition = 0; partition < 2; partition++) {
        byte[] value = Problems.encode(endless("endless", null));
        stage.send(
            new ProducerRecord<>(stage.topics.problems(), partition, "key".getBytes(UTF_8), value));
        nextEngine(worker);
      }

      SolveOptions hasty = SolveOptions.DEFAULT.withTimeLimit(Duration.ofMillis(1));
      stage.start(stage.settings().solveOptions(hasty));
      Await.until("one engine is left", () -> seen.stream().filter(EnginesIT::runs).count() == 1);
      Await.until("the other worker has answered", () -> stage.lag() == 1);

      ProcessHandle last = seen.stream().filter(EnginesIT::runs).findAny().orElseThrow();
      worker.signal("KILL");
      awaitEnd(last);
    }
  }

  private static ProblemEvent endless(String id, Long timeLimitMs) {
    return new ProblemEvent(id, Problems.endlessSearch(), null, timeLimitMs);
  }

  private ProcessHandle nextEngine(WorkerProcess worker) throws Exception {
    ProcessHandle parent = ProcessHandle.of(worker.pid()).orElseThrow();
    Await.until(
        "an engine starts, see " + worker.logFile,
        () ->
            parent
                .children()
                .filter(child -> child.info().commandLine().orElse("").endsWith("EngineMain"))
                .filter(child -> !seen.contains(child))
                .findAny()
                .map(seen::add)
                .isPresent());
    return seen.get(seen.size() - 1);
  }

  private static void awaitEnd(ProcessHandle engine) throws Exception {
    Await.until("the engine has ended", () -> !runs(engine));
  }

  /** An orphan that has ended counts as alive until it is reaped, but has no program any more. */
  private static boolean runs(ProcessHandle engine) {
    return engine.isAlive() && engine.info().command().isPresent();
  }
}
