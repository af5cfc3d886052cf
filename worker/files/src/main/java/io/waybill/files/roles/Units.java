package io.waybill.files.roles;

import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.THROUGHPUT;

import io.waybill.files.cells.Cell;
import io.waybill.files.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Nothing is converted, so numbers that are said to be in different units are refused. */
final class Units {
  private static final Pattern WEIGHT =
      Pattern.compile("(?<![\\p{L}/])(kt|kg|lb|t)(?:on(?:ne)?)?s?(?![\\p{L}'])");
  private static final Set<String> HEADINGS =
      Set.of("CURRENCY", "WÄHRUNG", "DEVISE", "MONEDA", "UNIT", "UOM", "EINHEIT");

  private Units() {}

  static boolean headsUnits(Cell heading) {
    return HEADINGS.contains(heading.key());
  }

  /** Checks a column that names each row's unit or currency. */
  static void checkOne(Cell heading, List<Cell> units) {
    Set<String> all = Keys.setOf(units);
    if (all.size() > 1) {
      throw heading.error(
          "%s has %s; convert the numbers to one of them, or if that is done, pass %s"
              .formatted(
                  heading.quoted(),
                  Text.some(all.stream().sorted().toList()),
                  Advice.ignoring(heading)));
    }
  }

  /** Checks the weights that the headings of quantities name. */
  static void checkWeights(List<Series> used) {
    List<Series> weighed =
        used.stream()
            .filter(
                s ->
                    s.role().isAny(SUPPLY, DEMAND, THROUGHPUT, MINIMUM, MAXIMUM)
                        && !weight(s).isEmpty())
            .toList();
    for (Series series : weighed) {
      if (!weight(series).equals(weight(weighed.get(0)))) {
        throw series
            .heading()
            .error(
                "%s and %s are not in the same unit; convert one of them"
                    .formatted(series.label(), weighed.get(0).label()));
      }
    }
  }

  private static String weight(Series series) {
    Matcher unit = WEIGHT.matcher(series.heading().text().toLowerCase(Locale.ROOT));
    return unit.find() ? unit.group(1) : "";
  }
}
