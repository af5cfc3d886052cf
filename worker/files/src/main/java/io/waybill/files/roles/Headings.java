package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.QUANTITY;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Captions.Caption;
import io.waybill.files.roles.Series.Trait;
import java.util.List;

/** Gives a series the role that its heading, or failing that its caption, says. */
final class Headings {
  private Headings() {}

  static Series series(Cell heading, Keys keys, List<Cell> values, Vocabulary vocabulary) {
    Role role = vocabulary.guess(heading);
    // To take numbers for an id or a time costs nothing if no word says more. Others need all
    // words.
    boolean guessed =
        vocabulary.roleOf(heading) == OTHER
            && !role.isAny(OTHER, ASIDE, LATITUDE, LONGITUDE, FIXED_COST);
    boolean idle = role.isKey() && !role.isAny(PERIOD, PRODUCT) && !role.namesPlaces();
    return Series.of(
            idle || (guessed && role.isPassedOver()) || role.namesPlaces() ? OTHER : role,
            heading,
            keys,
            values)
        .with(Trait.GUESSED, guessed)
        .with(Trait.GIVEN, vocabulary.given(heading) != null);
  }

  /** Lets the title or the sheet's name speak for a block's only numbers. */
  static Series captioned(Series series, Captions captions) {
    Caption caption = series.keys().areLanes() ? captions.ofLanes() : captions.ofPlaces();
    boolean unheaded = series.heading().isEmpty();
    if (caption.role() == OTHER || series.is(Trait.GIVEN)) {
      return series;
    }
    if (series.role() == QUANTITY) {
      return series.keys().areLanes() && !caption.role().isAny(MINIMUM, MAXIMUM)
          ? series
          : series.as(
              caption.role().labelsQuantities() || series.keys().areLanes()
                  ? caption.role()
                  : QUANTITY);
    }
    boolean generic = unheaded || new Words(series.heading().text()).has("value");
    if (!generic && caption.role().isPassedOver()) {
      return series;
    }
    return new Series(
            caption.role(),
            unheaded ? caption.cell() : series.heading(),
            series.keys(),
            series.values(),
            series.traits(),
            series.total())
        .with(Trait.GIVEN, caption.given())
        .with(Trait.GUESSED, !generic && !caption.given());
  }
}
