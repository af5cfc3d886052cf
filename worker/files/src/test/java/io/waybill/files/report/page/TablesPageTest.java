package io.waybill.files.report.page;

import static io.waybill.files.report.Reports.network;
import static io.waybill.files.report.Reports.serving;
import static io.waybill.files.report.Reports.solved;
import static io.waybill.files.report.Reports.towns;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.report.Reports;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class TablesPageTest extends PageTest {
  private static final String TO = ROWS + " td:nth-child(2)";

  @Test
  void shipmentsCanBeSortedAndSearched() {
    open(DESK, solved("week", network()));

    browser.press("rows", "Quantity");
    assertThat(browser.texts(ROWS + " td:nth-child(4)"))
        .containsExactly("60", "40", "20", "20", "10");
    browser.press("rows", "Quantity");
    browser.search("koln");
    assertThat(browser.texts(ROWS)).containsExactly("Köln Berlin 10 9 90", "Köln Bern 20 5 100");
  }

  @Test
  void aSearchTakesWholeNamesBeforeTheirParts() {
    Problem.Builder problem = Problem.builder();
    for (String pair : List.of("7 1", "7 2", "70 3", "17 4", "1 7")) {
      String plant = "Plant " + pair.substring(0, pair.indexOf(' '));
      String store = "Store" + pair.substring(pair.indexOf(' '));
      problem.destination(store, 1).lane(plant, store, 7);
    }
    Stream.of(7, 70, 17, 1).forEach(plant -> problem.origin("Plant " + plant, 2));
    open(DESK, solved("week", problem));

    browser.search("Plant 7");
    assertThat(browser.texts(TO)).containsExactly("Store 1", "Store 2");
    browser.search("plant7");
    assertThat(browser.texts(TO)).containsExactly("Store 1", "Store 2");
    browser.search("sto 17");
    assertThat(browser.texts(TO)).containsExactly("Store 4");
    browser.search("pla");
    assertThat(browser.texts(TO)).hasSize(5);
  }

  @Test
  void aSearchNeedsNoLetterThatAKeyboardLacks() {
    open(
        DESK,
        solved("week", serving("Lyon", "Wrocław", "Tromsø", "Gießen", "Saint-Étienne", "Köln")));

    Map.of(
            "Koeln",
            "Köln",
            "Wroclaw",
            "Wrocław",
            "tromso",
            "Tromsø",
            "GIESSEN",
            "Gießen",
            "saint eti",
            "Saint-Étienne")
        .forEach(
            (typed, name) -> {
              browser.search(typed);
              assertThat(browser.texts(TO)).containsExactly(name);
            });
  }

  @Test
  void aChosenPlaceAndTheSearchSayWhatTheyHide() {
    open(DESK, solved("week", network()));
    browser.press("panel", "Lyon");
    browser.search("Bern");

    assertThat(browser.texts(ROWS)).isEmpty();
    assertThat(browser.texts(".remarks li"))
        .containsExactly(
            "The choice of Lyon hides 1 row that the search finds. Show all places",
            "The search hides 2 rows of Lyon. Clear the search");
    browser.press("remarks", "Show all places");
    assertThat(browser.texts(ROWS)).containsExactly("Köln Bern 20 5 100");
  }

  @Test
  void aTownThatGetsNothingIsFoundFromShipments() {
    open(DESK, solved("week", network().destination("Graz", 7)));
    browser.search("graz");

    assertThat(browser.texts(".remarks li"))
        .containsExactly("Graz has no shipments. Receives 0 of 7.");
    browser.press("remarks", "Graz");
    assertThat(browser.texts(".chosen h3")).containsExactly("Graz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"panel", "tables"})
  void theFocusFollowsAChoiceAndEscapeTakesBothBack(String within) {
    open(DESK, solved("week", network()));
    browser.button(within, "Kassel").sendKeys(Keys.ENTER);
    assertThat(browser.texts(".chosen h3:focus")).containsExactly("Kassel");

    browser.key(Keys.ESCAPE);

    assertThat(browser.texts(".chosen")).isEmpty();
    assertThat(browser.texts("." + within + " :focus"))
        .singleElement()
        .asString()
        .startsWith("Kassel");
  }

  @Test
  void onAPhoneEveryFigureOfARowIsInSight() {
    open(
        320,
        solved(
            "week",
            network()
                .origin("Köln-Niehl, Hafenbecken " + "4".repeat(30), 1)
                .lane("Köln-Niehl, Hafenbecken " + "4".repeat(30), "Bern", 0.123456789)));

    assertThat(browser.texts("[data-heading=Amount]")).contains("0.123456789");
    assertThat(browser.each(ROWS + " td", "e.getBoundingClientRect().right <= innerWidth"))
        .containsOnly("true");
  }

  @Test
  void inPrintEveryTableIsWholeAndHasItsHeadingsOnEachPage() throws IOException {
    open(DESK, solved("week", towns(150, 15_000)));
    assertThat(browser.texts(ROWS)).hasSize(20);

    List<String> pages = browser.print();

    assertThat(pages.stream().filter(page -> page.contains("Hub Town ")))
        .hasSizeGreaterThan(2)
        .allSatisfy(page -> assertThat(page).contains("From To Quantity Unit cost Amount"));
    assertThat(String.join("", pages))
        .contains("Hub Town 149 ", "\nTown 149 ")
        .doesNotContain("Search");
  }

  @Test
  void priceIsExplainedWhereItStands() {
    open(DESK, solved("week", network()));

    for (String tab : List.of("Origins", "Depots", "Destinations")) {
      browser.press("tabs", tab);
      assertThat(browser.texts(".listing .note").get(0)).contains("is the shadow price");
    }
  }

  @Test
  void aStandInSupplyIsNoLimit() {
    open(
        DESK,
        solved(
            "week",
            Problem.builder()
                .origin("Lyon", 1e30)
                .destination("Bern", 10)
                .lane("Lyon", "Bern", 2)));

    assertThat(browser.texts(".meter")).containsExactly("Lyon 10, no limit");
    assertThat(browser.texts(".gauge")).contains("SUPPLY USED 10 with no limit");
    browser.press("tabs", "Origins");
    assertThat(browser.texts("body").get(0))
        .doesNotContainIgnoringCase("e+")
        .doesNotContain(",000");
  }

  @Test
  void aLostOriginLeavesNoFullGaugeBesideAnUnlimitedOne() {
    open(
        DESK,
        Reports.without(
            "Lyon", serving("Lyon", "Bern").origin("Gent", 1e30).lane("Gent", "Bern", 9)));

    assertThat(browser.texts(".gauge")).contains("SUPPLY USED 1 with no limit");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShortageNamesTheFullLaneThatCausesIt(boolean hasChoices) {
    Origin lyon = Origin.of("Lyon", 100);
    open(
        DESK,
        solved(
            "week",
            Problem.builder()
                .origin(hasChoices ? lyon.withFixedCost(1) : lyon)
                .destination("Bern", 10)
                .lane(Lane.of("Lyon", "Bern", 2).withCapacity(6).by("Rail"))));

    assertThat(browser.texts(".alert.bad").get(0))
        .contains("Lyon → Bern by Rail (capacity 6) can carry no more");
  }
}
