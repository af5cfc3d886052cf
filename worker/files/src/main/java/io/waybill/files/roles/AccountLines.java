package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.IGNORE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.TOTAL;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.SheetSource;
import io.waybill.files.roles.Series.Trait;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says of each series where it is and what became of it, so that a person can check. */
final class AccountLines {
  private static final int MOST_LINES = 40;

  private AccountLines() {}

  static List<String> of(List<Series> all, @Nullable Series rate, boolean severalSheets) {
    Set<Cell> used = all.stream().filter(Accounting::isUsed).map(Series::heading).collect(toSet());
    List<String> lines =
        all.stream()
            .filter(series -> !series.values().isEmpty())
            .filter(series -> series.role() != ASIDE || !used.contains(series.heading()))
            .map(
                series -> {
                  boolean isRate = rate != null && rate.heading().equals(series.heading());
                  return (isRate ? "Rate for the distance" : use(series))
                      + ": "
                      + place(series, severalSheets);
                })
            .distinct()
            .toList();
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(
                lines.stream().limit(MOST_LINES),
                Stream.of("And " + Figures.grouped(lines.size() - MOST_LINES) + " more"))
            .toList();
  }

  private static String place(Series series, boolean severalSheets) {
    Cell heading = series.heading();
    boolean telling =
        heading.isText()
            && heading.text().length() > 1
            && !heading.text().equals(heading.source().title());
    return (telling ? heading.quoted() + ", " : "")
        + extent(series)
        + (severalSheets ? " of " + Text.quoted(heading.source().title()) : "");
  }

  private static String use(Series series) {
    return switch (Accounting.isUsed(series) || series.role().isPassedOver()
        ? series.role()
        : OTHER) {
      case SHIPPED -> "Passed over as shipments";
      case TOTAL -> "Passed over as totals";
      case ASIDE -> "Passed over as having no bearing";
      case IGNORE -> "Passed over as told";
      case OTHER -> "Not read";
      case MAXIMUM -> "Lane capacity";
      case CAPACITY -> "Checked against the quantities";
      case PER_KM -> "Rate for the distance";
      default -> {
        String role = series.role().option().replace('-', ' ');
        yield role.substring(0, 1).toUpperCase(Locale.ROOT)
            + role.substring(1)
            + (series.is(Trait.SUMMED) ? ", added up by place" : "");
      }
    };
  }

  private static String extent(Series series) {
    if (series.heading().source().syntax() == SheetSource.Syntax.DIMACS) {
      return series.keys().areLanes() ? "the a lines" : "the n lines";
    }
    String first = series.values().get(0).address();
    String last = series.values().get(series.values().size() - 1).address();
    return first.equals(last) ? first : first + ":" + last;
  }
}
