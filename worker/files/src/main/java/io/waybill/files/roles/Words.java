package io.waybill.files.roles;

import static io.waybill.files.roles.Role.OTHER;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of one heading or title, without its accents, units and years. */
final class Words {
  /** No heading is longer, and no pattern may run over a whole document. */
  private static final int LONGEST = 200;

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern GLUED = Pattern.compile("(cost|rate|price)per(km|mile|unit)");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?<=\\p{L}{3})(?=(?:kosten|preis|satz|menge|bestand|bedarf|kapazitat|nummer|zeit"
              + "|cost|capacity)$)");
  private static final Pattern ASIDES =
      Pattern.compile("\\p{M}|\\(.*?\\)|\\[.*?\\]|[ _](per|in|pro|je|par|por)[ _].*| 20\\d\\d$");

  /** Brackets mostly hold a unit, but these words change the meaning. A time's "min" is minutes. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "^(?!.*(?:time|duration|transit|zeit|dauer))([^(\\[]*)"
              + "[(\\[](m(?:ax|in)(?:imum)?|limit|fixed)\\.?[)\\]]");

  private static final Pattern FOR_A_TIME =
      Pattern.compile(
          "(?:\\bper |/ ?)(?:h|hr|hour|day|week|month|year)\\b"
              + "|\\b(?:annual|yearly|monthly|weekly|daily)\\b");
  private static final Pattern MONEY_FOR_EACH =
      Pattern.compile("(?:\\p{Sc}|usd|eur|gbp|chf) ?(?:/|per |pro |par |por )");
  private static final Set<String> FOR_EACH_UNIT =
      Glossary.setOf("variable transfer transshipment dock crossdock processing unitaire unitario");

  private final String text;
  private final List<String> words;

  Words(String heading) {
    String start = heading.substring(0, Math.min(heading.length(), LONGEST));
    String lower = CAMEL_HUMP.matcher(start).replaceAll(" ").toLowerCase(Locale.ROOT);
    String spaced = GLUED.matcher(lower).replaceAll("$1 per $2");
    String decomposed = Normalizer.normalize(spaced, Normalizer.Form.NFD);
    String bare = ASIDES.matcher(QUALIFIER.matcher(decomposed).replaceAll("$1 $2")).replaceAll("");
    this.text = spaced.replace('_', ' ');
    this.words = split(bare).flatMap(Words::parts).toList();
  }

  /** Returns the whole heading in lower case, with its brackets. */
  String text() {
    return text;
  }

  List<String> list() {
    return words;
  }

  /**
   * Returns the role if every word is known, so that "Plant capacity (t)" is a supply but "Supply
   * Depot 2" is a name.
   */
  Role role() {
    Meaning meaning = new Meaning(this);
    return meaning.isSure() ? meaning.role() : OTHER;
  }

  /** Returns the role that the known words make, whatever else there is. */
  Role guess() {
    return new Meaning(this).role();
  }

  boolean mentions(Role... roles) {
    return words.stream().anyMatch(word -> Glossary.roleOf(word).isAny(roles));
  }

  /** Tells whether any of these words occurs, in the singular or the plural, even in brackets. */
  boolean has(String... wanted) {
    return has(Set.copyOf(Arrays.asList(wanted)));
  }

  boolean has(Set<String> wanted) {
    return split(text).map(Glossary::singular).anyMatch(wanted::contains);
  }

  /** Tells whether a cost is said to be paid for each unit, and so is no fixed charge. */
  boolean isPerUnit() {
    return has(Glossary.UNITS) || has(FOR_EACH_UNIT) || words.contains("stuck") || isMoneyForEach();
  }

  /** Tells whether the heading begins as "€/pallet" does. */
  boolean isMoneyForEach() {
    return MONEY_FOR_EACH.matcher(text).lookingAt();
  }

  /** Tells whether the numbers are for each day, month or the like. */
  boolean isForATime() {
    return FOR_A_TIME.matcher(text).find();
  }

  /** Tells whether the heading could be that of an order's number, as "Sales order" could. */
  boolean endsInOrder() {
    return !words.isEmpty()
        && Glossary.ORDERS.contains(words.get(words.size() - 1))
        && (words.size() == 1 || has("sale", "purchase", "customer"));
  }

  private static Stream<String> split(String text) {
    return BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty());
  }

  private static Stream<String> parts(String word) {
    return Glossary.roleOf(word) == OTHER ? COMPOUND.splitAsStream(word) : Stream.of(word);
  }
}
