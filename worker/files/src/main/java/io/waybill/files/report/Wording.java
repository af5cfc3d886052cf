package io.waybill.files.report;

import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The phrases that reports are made of. */
public final class Wording {
  private static final int MOST_NAMES = 10;

  private Wording() {}

  /** Returns a constant's name as it is typed and shown, such as {@code row-minimum}. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what a lane's figure is: a cost or a profit. */
  public static String money(Outline outline) {
    return outline.maximizes() ? "profit" : "cost";
  }

  /** Names the total. A result alone does not say whether that is a cost or a profit. */
  public static String total(Outline outline) {
    return outline.objective() == null ? "Total" : "Total " + money(outline);
  }

  /** Writes money with all its digits, and 3.2 as 3.20. */
  public static String amount(BigDecimal money) {
    return Figures.grouped(money) + (money.stripTrailingZeros().scale() == 1 ? "0" : "");
  }

  /** The same for the decimal that a double stands for. */
  public static String amount(double money) {
    return amount(Figures.decimal(money));
  }

  /** Returns what goes before a difference: a plus for a rise, since a fall has its own sign. */
  public static String plus(BigDecimal difference) {
    return difference.signum() > 0 ? "+" : "";
  }

  /** Never rounds to 100% what is not full, nor to 0% what is not empty. */
  public static String percent(double share) {
    double tenths =
        share > 0 && share < 1 ? Math.min(999, Math.max(1, 1000 * share)) : 1000 * share;
    return Figures.grouped(BigDecimal.valueOf(Math.round(tenths), 1)) + "%";
  }

  /** Writes a finite gap as a percentage of two digits, which never claims more than is proven. */
  public static String gap(double share) {
    BigDecimal percent = Figures.decimal(share).movePointRight(2);
    return Figures.grouped(percent.round(new MathContext(2, RoundingMode.UP))) + "%";
  }

  /** Explains a shadow price, which is that of one more unit of something. */
  public static String price(String price, String unit) {
    return price
        + " is the shadow price: about how much the total changes with one more unit "
        + unit
        + ". Ties and shortages can bend it; --explain gives exact margins.";
  }

  /** Begins a phrase of our own with a capital. */
  public static String capital(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  /** Names a lane. */
  public static String lane(String from, @Nullable String to, @Nullable String carrier) {
    return from + " → " + to + (carrier == null ? "" : " by " + carrier);
  }

  /** Names the place at an index, or numbers it if the problem is not at hand. */
  public static String nameAt(List<Place> places, int index) {
    return index < places.size() ? places.get(index).name() : "#" + (index + 1);
  }

  /**
   * Lists names, but says "all 40 destinations" of a long list that holds every place of its kind.
   */
  public static String names(List<String> names, List<Place> all, String noun) {
    return names.size() == all.size() && names.size() > MOST_NAMES
        ? "all " + Text.count(names.size(), noun)
        : names(names);
  }

  /** Lists the first names, and counts the rest. */
  public static String names(List<String> names) {
    if (names.size() < 2) {
      return String.join("", names);
    }
    int first = Math.min(MOST_NAMES, names.size() - 1);
    int rest = names.size() - first;
    return String.join(", ", names.subList(0, first))
        + " and "
        + (rest == 1 ? names.get(first) : Figures.grouped(rest) + " more");
  }
}
