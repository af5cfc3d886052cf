package io.waybill.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.waybill.cli.Call;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plans under {@code released} are what a release's {@code solve --output} wrote. */
class ReleasedPlansTest {
  private static final Path PLANS = Path.of("src/test/resources/released/plans");

  /** The problem has one optimum, so a shipment that was lost or misread would show as a change. */
  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
  void aSavedPlanOpensWholeAsThePreviousPlan(String file) throws IOException {
    Call call =
        Call.of(
            "solve",
            PLANS.resolve("problem.json"),
            "--previous",
            PLANS.resolve(file),
            "--format=json");

    assertThat(call.status()).as(call.err()).isZero();
    JsonNode result = call.json().get(0);
    assertThat(result.get("shipments")).hasSize(6);
    assertThat(result.get("moved").asText()).isEqualTo("0.0");
    assertThat(result.get("changes")).isEmpty();
  }
}
