package io.waybill.files.roles;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The series that make up a problem, each with its role.
 *
 * @param rate a rate for the distance that stands alone in a table
 * @param account a line for each series of the file, used or not
 */
public record Cast(
    List<Series> series,
    @Nullable Series rate,
    Advice advice,
    List<String> account,
    List<String> warnings) {
  /** Tells whether the heading speaks of miles. */
  public static boolean isInMiles(Series series) {
    return new Words(series.heading().text()).has("mile", "mi", "mileage");
  }
}
