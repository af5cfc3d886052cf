package io.waybill.service.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.SearchEnd;
import io.waybill.service.delivery.Vitals;
import io.waybill.service.delivery.Vitals.Readiness;
import io.waybill.service.delivery.port.Obstacle;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatusServerTest {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private final AtomicLong clock = new AtomicLong();
  private final Health health = new Health(clock::get, Duration.ofSeconds(10));
  private final Telemetry telemetry = new Telemetry(2, health);
  private StatusServer server;

  @BeforeEach
  void serve() throws IOException {
    server = new StatusServer("127.0.0.1", 0, telemetry);
  }

  @AfterEach
  void stop() {
    server.close();
    telemetry.close();
  }

  @Test
  void livenessFailsOnlyWhenTheLoopIsStuck() throws Exception {
    health.turned(Vitals.outsideTheLoop(Readiness.OUT_OF_GROUP, List.of()));
    assertThat(get("/health/live").statusCode()).isEqualTo(200);
    assertThat(get("/health/ready").statusCode()).isEqualTo(503);

    health.turned(Vitals.outsideTheLoop(Readiness.READY, List.of()));
    clock.addAndGet(Duration.ofSeconds(11).toNanos());
    assertThat(get("/health/live").statusCode()).isEqualTo(503);
    assertThat(get("/health/ready").body()).startsWith("stuck");
  }

  @Test
  void aStallFailsReadinessWithItsReasonAndRaisesItsMeter() throws Exception {
    Obstacle stall = new Obstacle(Obstacle.Cause.OPEN_TRANSACTION, "results-10 is blocked", 0);

    telemetry.turned(Vitals.outsideTheLoop(Readiness.READY, List.of(stall)));

    assertThat(get("/health/live").statusCode()).isEqualTo(200);
    assertThat(get("/health/ready").statusCode()).isEqualTo(503);
    assertThat(get("/health/ready").body()).contains("stalled: results-10 is blocked");
    assertThat(get("/metrics").body())
        .contains(
            "waybill_stalled{cause=\"open_transaction\"} 1.0",
            "waybill_stalled{cause=\"commit\"} 0.0",
            "waybill_ready 0.0");
  }

  @Test
  void countersExistBeforeAnythingIsCounted() throws Exception {
    assertThat(get("/metrics").body())
        .contains(
            "waybill_problems_total{status=\"FAILED\"} 0.0",
            "waybill_rejections_total{cause=\"too_large\"} 0.0",
            "waybill_race_wins_total{method=\"ROW_MINIMUM\",size=\"large\"} 0.0",
            "waybill_problems_total{status=\"SUPERSEDED\"} 0.0",
            "waybill_solve_iterations_count{method=\"AUTO\",size=\"large\"} 0",
            "waybill_search_seconds_count{status=\"FAILED\"} 0",
            "waybill_registry_retries_total 0.0",
            "waybill_aborts_total 0.0",
            "jvm_memory_used_bytes");
  }

  @Test
  void aRaceIsCountedUnderItsWinnerAndItsSize() throws Exception {
    Effort effort = new Effort(Method.ROW_MINIMUM, 9.0, 40, 2_000, 5_000_000, 6_000_000);

    telemetry.answered(
        new EncodedResult(
            "p",
            io.waybill.avro.Status.OPTIMAL,
            null,
            Method.RACE,
            effort,
            576,
            null,
            null,
            new byte[0]),
        1,
        1);

    assertThat(get("/metrics").body())
        .contains(
            "waybill_race_wins_total{method=\"ROW_MINIMUM\",size=\"tiny\"} 1.0",
            "waybill_solve_seconds_sum{method=\"ROW_MINIMUM\",phase=\"modi\",size=\"tiny\"} 0.005",
            "phase=\"start\",size=\"tiny\",le=\"3.0E-6\"} 1",
            "waybill_solve_iterations_sum{method=\"ROW_MINIMUM\",size=\"tiny\"} 40");
  }

  @Test
  void aSearchIsCountedByItsOutcomeWithItsTimeAndGap() throws Exception {
    SearchEnd end = new SearchEnd(OptionalDouble.of(0.002));
    Effort effort = Effort.withoutStart(3_000_000_000L);

    telemetry.answered(
        new EncodedResult(
            "p", io.waybill.avro.Status.TIMED_OUT, null, null, effort, 9, null, end, new byte[0]),
        1,
        1);

    assertThat(get("/metrics").body())
        .contains(
            "waybill_search_seconds_sum{status=\"TIMED_OUT\"} 3.0",
            "waybill_search_gap_ppm_bucket{le=\"1000.0\"} 0",
            "waybill_search_gap_ppm_bucket{le=\"3000.0\"} 1");
  }

  @Test
  void anUnknownPathNamesTheKnownOnes() throws Exception {
    assertThat(get("/metrics/more").statusCode()).isEqualTo(404);
    assertThat(get("/").body()).contains("/health/ready");
  }

  @Test
  void aPortInUseIsNamed() {
    assertThatThrownBy(() -> new StatusServer("127.0.0.1", server.port(), telemetry))
        .hasMessageStartingWith("cannot serve metrics on 127.0.0.1:" + server.port());
  }

  private HttpResponse<String> get(String path) throws Exception {
    URI uri = URI.create("http://127.0.0.1:" + server.port() + path);
    return HTTP.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
  }
}
