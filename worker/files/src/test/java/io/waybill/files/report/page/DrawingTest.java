package io.waybill.files.report.page;

import static io.waybill.files.report.Reports.replanned;
import static io.waybill.files.report.Reports.solved;
import static io.waybill.files.report.Reports.towns;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.report.Report;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import java.awt.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class DrawingTest extends PageTest {
  private static final int SHORT = 0xf0655d;
  private static final int SHORT_RIM = 0xd92d2d;
  private static final int HUB = 0x2f6fde;
  private static final Report LARGE = solved("large", towns(3000, 300_000));

  /** The legend of a re-plan is long, and wraps differently at each width. */
  @ParameterizedTest
  @ValueSource(ints = {320, 360, 390, 430})
  void aTapWhereAPlaceIsDrawnChoosesIt(int width) {
    open(width, solved("week", replanned()));
    tapEach("Lyon", "Köln", "Kassel", "Berlin", "Bern");

    open(width, LARGE);
    tapEach("Town 0", "Town 59", "Town 1530", "Town 2999");
  }

  @Test
  void tapsStillLandAfterThePhoneIsTurned() {
    open(PHONE, LARGE);
    browser.resize(700, PHONE);
    browser.settle();

    tapEach("Town 61", "Town 2910");
  }

  @Test
  void evenASmallShortageIsRedOnALargeMapAndOnASmallOne() {
    open(DESK, LARGE);
    assertThat(browser.map().count(SHORT)).isZero();

    open(DESK, solved("fair", towns(5000, 500_000 - 3740).sharing(Sharing.FAIR)));
    assertThat(browser.texts(".legend li")).contains("3,740 short");
    assertThat(browser.map().count(SHORT)).isGreaterThan(3740);

    open(DESK, solved("few", towns(3, 299)));
    assertThat(browser.map().count(SHORT_RIM)).isGreaterThan(20);
  }

  @Test
  void aChosenPlaceHasAMarkerThatTheZoomKeepsInSight() {
    open(DESK, LARGE);
    assertThat(browser.map().marker()).isEmpty();
    choose("Town 2999");
    for (int step = 0; step < 3; step++) {
      browser.press("zoom", "+");
    }
    assertMarkedInTheMiddle();

    browser.key(Keys.ESCAPE);
    choose("Town 0");
    assertMarkedInTheMiddle();
  }

  @ParameterizedTest
  @ValueSource(ints = {PHONE, DESK})
  void flowsCutNoNumberAndLongNamesCanBeToldApart(int width) {
    String origin = "Antananarivo Renivohitra, Analamanga, Madagascar";
    Problem.Builder problem = Problem.builder().origin(origin, 766);
    List<String> regions = List.of("North 1", "North 12", "South 1", "South 12");
    for (String region : regions) {
      String name = "Regional distribution centre of the " + region + " (chilled and frozen goods)";
      problem.destination(name, 4674).lane(origin, name, 1 + regions.indexOf(region));
    }
    open(width, solved("relief", problem));

    assertThat(browser.texts("tspan + tspan"))
        .containsExactlyInAnyOrder(
            "766", "17,930", "766 of 4,674", "0 of 4,674", "0 of 4,674", "0 of 4,674");
    assertThat(browser.texts("tspan:first-child")).hasSize(6).doesNotHaveDuplicates();
    String inside =
        "e.getBBox().x >= 0 && e.getBBox().x + e.getBBox().width <= e.ownerSVGElement.clientWidth";
    assertThat(browser.each("svg text", inside)).containsOnly("true");
  }

  @Test
  void onAPhoneTheChosenPlacesFiguresAreInSight() {
    open(PHONE, solved("week", replanned()));
    choose("Berlin");

    assertThat(browser.texts(".chosen p")).contains("Receives 70 of 70 (100%)");
    String inSight =
        "e.getBoundingClientRect().top >= 0 && e.getBoundingClientRect().bottom <= innerHeight";
    assertThat(browser.each("canvas, .chosen", inSight)).containsExactly("true", "true");
  }

  /** Each place is found in a screenshot, by the ring that it has while it is chosen. */
  private static void tapEach(String... names) {
    for (String name : names) {
      choose(name);
      Point drawn = browser.map().marker().orElseThrow();
      browser.key(Keys.ESCAPE);
      assertThat(browser.texts(".chosen")).isEmpty();

      browser.tap(drawn);

      assertThat(browser.texts(".chosen h3")).containsExactly(name);
      browser.key(Keys.ESCAPE);
    }
  }

  private static void assertMarkedInTheMiddle() {
    Picture map = browser.map();
    Point marker = map.marker().orElseThrow();
    assertThat(marker.distance(map.middle())).isLessThan(3);
    assertThat(map.colourAt(marker)).as("the town within the ring").isEqualTo(HUB);
  }
}
