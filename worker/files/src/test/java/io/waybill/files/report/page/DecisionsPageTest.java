package io.waybill.files.report.page;

import static io.waybill.files.report.Reports.network;
import static io.waybill.files.report.Reports.replanned;
import static io.waybill.files.report.Reports.sites;
import static io.waybill.files.report.Reports.solved;
import static io.waybill.files.report.Reports.without;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.report.Report;
import io.waybill.files.report.Reports;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class DecisionsPageTest extends PageTest {
  private static final int NEW = 0x0a8f4f;
  private static final int GROWN = 0x1f5fe0;
  private static final int SWAPPED = 0x00a3b4;
  private static final int SHRUNK = 0xe08600;
  private static final int DROPPED = 0xa0259b;
  private static final int LANE_PIXELS = 100;

  @Test
  void theMapOfAReplanDrawsEachKindOfChange() {
    List<Load> previous =
        List.of(
            new Load("Lyon", "Kassel", null, 20),
            new Load("Lyon", "Kassel", "Rail", 10),
            new Load("Kassel", "Berlin", null, 90),
            new Load("Köln", "Berlin", null, 10),
            new Load("Lyon", "Bern", null, 30));
    open(DESK, solved("week", network().previous(previous)));

    assertThat(browser.texts(".legend li")).startsWith("1 new", "1 grown", "1 shrunk", "1 dropped");
    Picture changes = browser.map();
    assertThat(List.of(NEW, GROWN, SHRUNK, DROPPED))
        .allSatisfy(colour -> assertThat(changes.count(colour)).isGreaterThan(LANE_PIXELS));

    browser.press("views", "Map");
    assertThat(browser.map().count(DROPPED)).isZero();
  }

  @Test
  void withoutLocationsChangesAreFlows() {
    Problem.Builder problem =
        Reports.serving("Lyon", "Bern").previous(List.of(new Load("Gent", "Bern", null, 1)));
    open(DESK, solved("week", problem));

    assertThat(browser.texts("svg text"))
        .containsExactlyInAnyOrder("Lyon0 → 1", "Gent1 → lost", "Bern1 → 1");
    assertThat(browser.each("svg path", "e.getAttribute('stroke')"))
        .containsExactlyInAnyOrder("#0a8f4f", "#a0259b");
  }

  @Test
  void aLaneThatCarriesAsMuchOfOtherProductsHasChangedToo() {
    List<Load> previous =
        List.of(
            new Load("Köln", "Trier", null, 10).withProduct("Milk"),
            new Load("Gent", "Reims", null, 4).withProduct("Milk"));
    open(DESK, solved("week", sites().previous(previous)));

    assertThat(browser.texts(".legend li")).startsWith("1 swapped", "origin");
    assertThat(browser.map().count(SWAPPED)).isGreaterThan(LANE_PIXELS);
  }

  @Test
  void aLostCandidateIsNotCalledClosed() {
    open(DESK, without("Gent", sites()));

    assertThat(browser.texts(".gauge")).contains("SITES OPEN 1 of 3 1 closed, 1 lost");
    assertThat(browser.texts(".alert"))
        .anyMatch(it -> it.contains("4 moved off the plan that has Gent"));
  }

  @Test
  void aProductWithoutLimitHidesNeitherTheShortageNorTheSupplyCostOfAnother() {
    List<Origin.Product> stock =
        List.of(new Origin.Product("Ale", 50, 0), new Origin.Product("Ice", 10, 0.2));
    List<Destination.Product> needs =
        List.of(
            new Destination.Product("Ale", 1e30, 0.0), new Destination.Product("Ice", 40, null));
    open(
        DESK,
        solved(
            "week",
            Problem.builder()
                .origin(Origin.of("Gent", 60).withSupplyCost(0.1).withProducts(stock))
                .destination(Destination.of("Lyon", 1e30).withProducts(needs))
                .lane("Gent", "Lyon", 3)
                .objective(Objective.MAXIMIZE)));

    assertThat(browser.texts(".gauge.bad")).containsExactly("DEMAND MET 66.7% 60 of 90");
    assertThat(browser.texts("svg text")).contains("Unmet30");
    browser.select(".products", 2);
    browser.press("tabs", "Origins");
    assertThat(browser.texts("[data-heading='Supply cost']")).containsExactly("0.30");
  }

  @Test
  void aChosenPlaceGivesBeforeAndAfter() {
    open(DESK, solved("week", replanned()));
    browser.press("panel", "Lyon");

    assertThat(browser.texts(".chosen p")).contains("Before 75, after 60");
    assertThat(browser.texts(".meter")).startsWith("Bern 15 → 0dropped");
  }

  @Test
  void theTopHasThePreviousPlansCostTheSavingAndTheLimitsThatItBroke() {
    open(DESK, solved("week", replanned().destination("Graz", 1).lane("Lyon", "Graz", 1)));

    assertThat(browser.texts(".baseline"))
        .containsExactly("PREVIOUS PLAN 652.50 this one saves 50.50, and delivers 1 more");
    assertThat(browser.texts(".alert.warn"))
        .containsExactly("The previous plan no longer holds \"Graz\" gets only 0, but needs 1");
  }

  @Test
  void aTotalThatFallsWithDemandUnmetIsNoSaving() {
    open(DESK, without("Kassel", network()));

    assertThat(browser.texts(".baseline").get(0))
        .matches("WITH KASSEL 600 this one costs [\\d.]+ less, and delivers 40 less");
  }

  @Test
  void aLostPlaceIsCrossedOutAndAllKeepTheirColours() {
    String colour = "e.querySelector('.name').textContent + e.style.getPropertyValue('--colour')";
    open(DESK, solved("week", network()));
    List<String> colours = browser.each(".meter", colour);
    assertThat(browser.map().marker()).isEmpty();

    open(DESK, without("Köln", network()));

    assertThat(browser.each(".meter", colour)).hasSize(3).hasSameElementsAs(colours);
    assertThat(browser.texts(".meter")).startsWith("Köln lost before 30");
    browser.tap(browser.map().marker().orElseThrow());
    assertThat(browser.texts(".chosen h3, .chosen p")).startsWith("Köln", "Lost: it had 30");
  }

  @Test
  void candidatesAreOpenOrClosedWithTheirFixedCostAndHowFullTheyAre() {
    open(DESK, solved("sites", sites()));

    assertThat(browser.texts(".status")).containsExactly("Optimal, proven best");
    assertThat(browser.texts(".gauge")).contains("SITES OPEN 2 of 3 1 closed");
    assertThat(browser.texts(".panel > *"))
        .containsExactly(
            "OPEN SITES",
            "Köln 10 of 18 fixed cost 10",
            "Gent 4 of 12 fixed cost 10",
            "CLOSED SITES",
            "Metz 0 of 2 fixed cost 99");
    browser.press("tabs", "Sites");
    assertThat(browser.texts(ROWS))
        .containsExactly(
            "Köln open 10 18 10 55.6%", "Gent open 10 12 4 33.3%", "Metz closed 99 2 0 0%");
    browser.press("panel", "Metz");
    Picture map = browser.map();
    assertThat(map.colourAt(map.marker().orElseThrow())).as("a hollow mark").isEqualTo(0xffffff);
  }

  @Test
  void trucksHaveTheirFill() {
    open(DESK, solved("sites", sites()));

    assertThat(browser.texts(".gauge")).contains("TRUCK FILL 83.3% 3 trucks");
    browser.press("tabs", "Trucks");
    assertThat(browser.texts(ROWS)).containsExactly("Köln Trier 3 4 10 83.3% 3");
    browser.press("panel", "Köln");
    assertThat(browser.texts(".meter small")).containsExactly("3 trucks for 3, 83.3% full");
  }

  @Test
  void aPlanThatMayNotBeTheBestGivesItsGapAndItsBound() {
    Report loose = solved("sites", sites().tolerance(0.9));
    open(DESK, loose);

    double total = loose.plan().total().doubleValue();
    double bound = loose.solution().bound();
    assertThat(bound).isLessThan(total);
    assertThat(numberIn(".status", "Optimal, proven within (.*)%"))
        .isBetween(100 * (total - bound) / total, 110 * (total - bound) / total);
    assertThat(numberIn(".total p", "The optimum is no better than (.*)"))
        .isBetween(bound - 0.01, bound);
  }

  @Test
  void aProductNarrowsTheMapAndEveryTable() {
    open(DESK, solved("sites", sites()));
    int gent =
        Integer.decode(browser.each(".meter", "e.style.getPropertyValue('--colour')").get(1));
    int withMilk = browser.map().count(gent);

    browser.select(".products", 2);

    assertThat(browser.map().count(gent)).as("Reims needs no bread").isLessThan(withMilk / 2);
    Map<String, String> firstRows = new HashMap<>();
    for (String tab : browser.each(".tabs button", "e.firstChild.textContent")) {
      browser.press("tabs", tab);
      firstRows.put(tab, browser.texts(ROWS).get(0));
    }
    assertThat(firstRows)
        .containsOnly(
            entry("Shipments", "Köln Trier Bread 5 1 5"),
            entry("Sites", "Köln open 10 9 5 55.6%"),
            entry("Trucks", "Köln Trier 3 4 5 41.7% 3"),
            entry("Origins", "Köln 9 5 4 55.6%"),
            entry("Destinations", "Trier 5 5 0 100%"),
            entry("Service", "200 5 100%"));
    browser.press("filters", "Bread");
    assertThat(browser.texts(ROWS)).containsExactly("200 10 71.4%", "500 14 100%");
  }

  @Test
  void severalPlansBeginWithTheirComparison() {
    open(DESK, solved("one", sites().maxOpen(1)), solved("two", sites()));

    assertThat(browser.texts("h1, h2").get(0)).isEqualTo("COMPARISON");
    assertThat(browser.texts(".comparison p")).containsExactly("Lowest cost: two (plan 2).");
    assertThat(browser.texts(".comparison tr"))
        .containsExactly(
            "Plan Status Total cost Difference Shipments Trucks Fixed Delivered Unmet Proven gap Mean km Sites",
            "1. one OPTIMAL 43 30 3 10 14 0 0% 176 open: Köln",
            "2. two best OPTIMAL 37 -6 14 3 20 14 0 0% 153.1 opens Gent");
  }

  @Test
  void afterBackTheMenuNamesThePlanThatIsShown() {
    open(
        DESK,
        solved("one", sites().maxOpen(1)),
        solved("two", sites()),
        solved("three", network()));
    browser.select("#plans", 1);
    browser.find(By.linkText("3. three")).click();
    browser.settle();
    assertShown("three");

    browser.driver().navigate().back();
    assertShown("two");
    browser.driver().get("about:blank");
    browser.driver().navigate().back();
    assertShown("two");
    browser.driver().navigate().back();
    assertShown("one");
  }

  @Test
  void serviceIsTheMeanDistanceAndTheShareWithinEachBand() {
    open(DESK, solved("sites", sites()));

    // 10 go 134.26 km, and 4 go 200.26 km.
    assertThat(browser.texts(".gauge")).contains("MEAN DISTANCE 153.1 km last leg, by quantity");
    assertThat(browser.texts(".service li")).containsExactly("200 km 71.4%", "500 km 100%");
  }

  private static void assertShown(String id) {
    browser.settle();
    assertThat(browser.texts("h1")).containsExactly(id);
    assertThat(browser.each("#plans", "e.value").get(0)).contains(id);
  }

  private static double numberIn(String selector, String pattern) {
    return Double.parseDouble(browser.texts(selector).get(0).replaceAll(pattern, "$1"));
  }
}
