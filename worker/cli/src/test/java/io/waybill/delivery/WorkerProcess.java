package io.waybill.delivery;

import io.waybill.cli.Waybill;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;

/** {@code waybill worker} as a real process, set up by variables. */
final class WorkerProcess extends JavaProcess {
  /** The shortest session that a broker allows. */
  static final Map<String, String> SHORT_SESSION =
      Map.of("WAYBILL_KAFKA_SESSION_TIMEOUT_MS", "6000");

  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)/metrics");

  WorkerProcess(String javaOptions, Map<String, String> variables) throws IOException {
    super(
        variables.get("WAYBILL_GROUP"),
        javaOptions,
        variables,
        Waybill.class.getName(),
        "worker",
        "--http-port=0");
  }

  Endpoints endpoints() throws Exception {
    awaitLog("/metrics");
    String port = ADDRESS.matcher(liveLog()).results().findFirst().orElseThrow().group(1);
    return new Endpoints(Integer.parseInt(port));
  }

  /** Waits until it has committed a result after this call. */
  WorkerProcess awaitWork() throws Exception {
    Endpoints endpoints = endpoints();
    double before = endpoints.meter("waybill_problems_total");
    Await.until(
        "it answers, see " + logFile, () -> endpoints.meter("waybill_problems_total") > before);
    return this;
  }
}
