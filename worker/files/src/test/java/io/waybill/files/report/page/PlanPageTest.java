package io.waybill.files.report.page;

import static io.waybill.files.report.Reports.replanned;
import static io.waybill.files.report.Reports.serving;
import static io.waybill.files.report.Reports.solved;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;

class PlanPageTest extends PageTest {

  @Test
  void itShowsTheTotalTheLoadsTheChangesAndTheMargins() {
    open(DESK, solved("week", replanned().explain(true)));
    assertThat(browser.texts(".total strong")).containsExactly("600");
    assertThat(browser.texts(".total li"))
        .containsExactly("shipments 510", "supply 60", "handling 30");
    assertThat(browser.texts(".meter"))
        .containsExactly(
            "Köln 30 of 30full before 15", "Lyon 60 of 100 before 75", "Kassel 60 of 60full");
    assertThat(browser.texts(".findings li"))
        .contains(
            "Lyon → Bern goes from 15 to 0",
            "One more unit through Kassel saves 1.50, for the next 10");
    assertThat(browser.texts("footer p")).contains("read two lists");
    browser.press("tabs", "Changes");
    assertThat(browser.texts(ROWS))
        .containsExactlyInAnyOrder("Lyon Bern 15 0 -15", "Köln Bern 5 20 +15");
  }

  @Test
  void theMapHasLandAndSeaAndAClickOnAPlaceShowsItsLanes() {
    // Helgoland lies midway between the other two, and so in the middle of the map.
    open(
        DESK,
        solved(
            "coast",
            Problem.builder()
                .origin(Origin.of("Helgoland", 3).at(new Location(54.18, 7.89)))
                .destination(Destination.of("Kassel", 1).at(new Location(51.18, 7.89)))
                .destination(Destination.of("Skagerrak", 2).at(new Location(57.18, 7.89)))
                .costs(new double[][] {{4, 5}})));
    String blueLessRed =
        "(c => (p => p[2] - p[0])(c.getContext('2d').getImageData(c.width * %s, c.height * %s, 1, 1).data))(document.querySelector('canvas'))";
    assertThat(browser.number(blueLessRed.formatted(0.3, 0.35))).as("the North Sea").isPositive();
    assertThat(browser.number(blueLessRed.formatted(0.62, 0.8))).as("Lower Saxony").isNegative();
    assertThat(folder.resolve("plan.html")).content(UTF_8).contains("Plotly, Inc", "MIT License");

    new Actions(browser.driver())
        .moveToElement(browser.find(By.tagName("canvas")), 0, 10)
        .click()
        .perform();
    assertThat(browser.texts(".panel h3, .meter"))
        .containsExactly("Helgoland", "Skagerrak 2 at 5", "Kassel 1 at 4");
    browser.press("panel", "Kassel");
    assertThat(browser.texts(ROWS)).containsExactly("Helgoland Kassel 1 4 4");
    browser.press("panel", "All places");
    assertThat(browser.texts(ROWS)).hasSize(2);
  }

  @Test
  void withoutLocationsItDrawsFlowsEvenRoundARingAndShowsWhatIsUnmet() {
    open(
        DESK,
        solved(
            "ring",
            Problem.builder()
                .origin("Lyon", 10)
                .depot(Depot.of("North"))
                .depot(Depot.of("South"))
                .destination("Lyon", 14)
                .lane("Lyon", "North", 1)
                .lane("North", "South", 1)
                .lane(Lane.of("South", "North", 1).withMinimum(2))
                .lane("South", "Lyon", 1)));
    assertThat(browser.texts("svg text"))
        .containsExactlyInAnyOrder("Lyon10", "North12", "South12", "Lyon10 of 14", "Unmet4");
    assertThat(browser.texts(".alert").get(0)).contains("Lyon needs 14 but can get only 10");
    browser.find(By.xpath("//*[name()='tspan'][starts-with(., 'South')]")).click();
    assertThat(browser.texts(".panel h3")).containsExactly("South");
    assertThat(browser.texts(ROWS)).hasSize(3);
  }

  @Test
  void namesStayText() {
    String[] names = {"</script><img src=x>", "<!--<script>", "{{id}} &amp;", "__proto__"};
    open(DESK, solved("</title><i>", serving("<b>Lyon", names).explain(true)));
    assertThat(browser.texts(ROWS + " td:nth-child(2)")).containsExactly(names);
    assertThat(browser.texts("h1")).containsExactly("</title><i>");
    assertThat(browser.driver().getTitle()).startsWith("</title><i>");
    assertThat(browser.texts(".findings li")).anyMatch(line -> line.contains(names[0]));
    assertThat(browser.number("document.images.length")).isZero();
  }

  @Test
  void fiftyThousandDestinationsMakeFewElementsAndEachCanBeFound() {
    Problem.Builder problem =
        Problem.builder().origin(Origin.of("Hub", 50_000).at(new Location(28, -16)));
    for (int j = 0; j < 50_000; j++) {
      problem.destination(
          Destination.of("Store " + j, 1).at(new Location(44 + j % 200 / 25.0, j / 2400.0)));
    }
    double[] costs = new double[50_000];
    Arrays.fill(costs, 2);
    open(DESK, solved("continent", problem.costs(new double[][] {costs})));
    String zoomedIn = "+(document.querySelector('canvas').__zoom.k > 1)";
    assertThat(browser.number(zoomedIn)).as("the far hub is out of sight at first").isOne();
    browser.press("zoom", "Fit");
    assertThat(browser.number(zoomedIn)).isZero();
    browser.press("panel", "Hub");
    browser.press("views", "Flows");
    assertThat(browser.number("document.querySelectorAll('*').length")).isLessThan(2000);
    browser.find(By.cssSelector("input")).sendKeys("49999");
    assertThat(browser.texts(ROWS)).containsExactly("Hub Store 49999 1 2 2");
  }

  @Test
  void onAPhoneNothingSticksOutAndSeveralPlansTakeTurns() {
    open(
        PHONE,
        solved("bad", Problem.builder()),
        solved("week-" + "x".repeat(80), replanned().explain(true)));
    assertThat(browser.texts(".status")).containsExactly("Rejected");
    browser.select("#plans", 1);
    assertThat(browser.texts(".total strong")).containsExactly("600");
    assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(PHONE);
    assertThat(browser.number("document.querySelector('canvas').clientWidth")).isGreaterThan(300);
  }
}
