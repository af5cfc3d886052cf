package io.waybill.service.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Load;
import org.junit.jupiter.api.Test;

class JsonResultsTest {
  private static final String REJECTED = "{\"problemId\": \"a\", \"status\": \"REJECTED\"}\n";

  @Test
  void aLonePlanIsThePreviousOneWhateverItsId() {
    assertThat(JsonResults.previousPlan("old.json", plan("monday", 5) + REJECTED, "tuesday"))
        .containsExactly(new Load("Köln", "Lyon", "rail", 5));
  }

  @Test
  void ofSeveralPlansTheLastWithTheProblemsIdIsTaken() {
    String text = plan("a", 1) + plan("a", 2) + plan("b", 3) + REJECTED;
    assertThat(JsonResults.previousPlan("old.json", text, "a"))
        .extracting(Load::quantity)
        .containsExactly(2.0);
    assertRefused(text, "old.json: none of its 3 plans has the id \"c\"");
  }

  @Test
  void whatIsNoPlanIsRefusedWithItsPlace() {
    assertRefused(REJECTED, "old.json: holds no plan");
    assertRefused(
        "{\"origins\": []}", "old.json: line 1, column 15: the result has no \"problemId\"");
    assertRefused(plan("c", 1) + "{\"problemId\": ", "the JSON ends too early");
    assertRefused(plan("c", 1).replace("quantity", "amount"), "shipments[0] has no \"quantity\"");
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> JsonResults.previousPlan("old.json", text, "c"))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageEndingWith(message);
  }

  private static String plan(String id, double quantity) {
    return """
        {"problemId": "%s", "status": "OPTIMAL", "totalCost": 1, "fromALaterVersion": [{}],
         "shipments": [{"origin": "Köln", "destination": "Lyon", "carrier": "rail",
                        "quantity": %s, "unitCost": 3}]}
        """
        .formatted(id, quantity);
  }
}
