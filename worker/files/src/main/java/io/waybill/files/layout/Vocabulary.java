package io.waybill.files.layout;

import static io.waybill.files.layout.Role.CAPACITY;
import static io.waybill.files.layout.Role.COST;
import static io.waybill.files.layout.Role.DEMAND;
import static io.waybill.files.layout.Role.DEPOT;
import static io.waybill.files.layout.Role.DESTINATION;
import static io.waybill.files.layout.Role.DISTANCE;
import static io.waybill.files.layout.Role.MAXIMUM;
import static io.waybill.files.layout.Role.MINIMUM;
import static io.waybill.files.layout.Role.NAME;
import static io.waybill.files.layout.Role.ORIGIN;
import static io.waybill.files.layout.Role.OTHER;
import static io.waybill.files.layout.Role.PROFIT;
import static io.waybill.files.layout.Role.QUANTITY;
import static io.waybill.files.layout.Role.SHIPPED;
import static io.waybill.files.layout.Role.SHORTAGE_COST;
import static io.waybill.files.layout.Role.SUPPLY;
import static io.waybill.files.layout.Role.SURPLUS_COST;
import static io.waybill.files.layout.Role.TOTAL;

import io.waybill.files.cells.Cell;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the role of a heading. Every word must be known, so that "Plant capacity (t)" is a supply
 * but "Supply Depot 2" is a name.
 */
final class Vocabulary {
  private static final Map<String, Role> WORDS = new HashMap<>();
  private static final Set<String> FILLERS =
      Set.of(
          ("unit of at the de ship shipping transport transportation delivery distribution lane"
                  + " route truck load bound grand in out no day daily week weekly month monthly year"
                  + " annual t ton tonne kg lb pallet case box pc piece item usd eur gbp")
              .split(" "));

  private static final Set<Role> PLACES = EnumSet.of(ORIGIN, DESTINATION, DEPOT, NAME);

  /** The first rule whose kinds of word all occur in a heading gives its role. */
  private static final List<Rule> RULES =
      List.of(
          Rule.of(TOTAL, COST, TOTAL),
          Rule.of(TOTAL, PROFIT, TOTAL),
          Rule.of(SURPLUS_COST, COST, SURPLUS_COST),
          Rule.of(SHORTAGE_COST, COST, SHORTAGE_COST),
          Rule.of(OTHER, COST, SUPPLY),
          Rule.of(COST),
          Rule.of(PROFIT),
          Rule.of(OTHER, SURPLUS_COST),
          Rule.of(OTHER, SHORTAGE_COST),
          Rule.of(OTHER, SUPPLY, DEMAND),
          Rule.of(OTHER, CAPACITY, DEMAND),
          Rule.of(OTHER, SUPPLY, MINIMUM),
          Rule.of(MINIMUM),
          Rule.of(MAXIMUM, MAXIMUM, SHIPPED),
          Rule.of(SHIPPED),
          Rule.of(ORIGIN, SUPPLY, NAME),
          Rule.of(DESTINATION, DEMAND, NAME),
          Rule.of(SUPPLY),
          Rule.of(DEMAND),
          Rule.of(SUPPLY, CAPACITY, ORIGIN),
          Rule.of(SUPPLY, CAPACITY, DEPOT),
          Rule.of(DEMAND, CAPACITY, DESTINATION),
          Rule.of(CAPACITY),
          Rule.of(MAXIMUM),
          Rule.of(TOTAL),
          Rule.of(OTHER, ORIGIN, DESTINATION),
          Rule.of(SUPPLY, QUANTITY, ORIGIN),
          Rule.of(DEMAND, QUANTITY, DESTINATION),
          Rule.of(ORIGIN),
          Rule.of(DESTINATION),
          Rule.of(DISTANCE),
          Rule.of(QUANTITY),
          Rule.of(DEPOT),
          Rule.of(NAME));

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ASIDES =
      Pattern.compile("\\p{M}|\\(.*?\\)|\\[.*?\\]|[ _](per|in|pro|par|por)[ _].*| 20\\d\\d$");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");

  static {
    for (Role role : Role.values()) {
      role.words().forEach(word -> WORDS.put(word, role));
    }
  }

  private record Rule(Role role, List<Role> words) {
    /** A rule without words asks for its own role's. */
    static Rule of(Role role, Role... words) {
      return new Rule(role, words.length == 0 ? List.of(role) : List.of(words));
    }
  }

  private final Map<String, Role> known = new HashMap<>();

  /** The user's own headings come before the usual words. */
  Vocabulary(Map<String, Role> headings) {
    headings.forEach((heading, role) -> known.put(heading.strip().toLowerCase(Locale.ROOT), role));
  }

  Role roleOf(Cell cell) {
    return cell.isText() ? roleOf(cell.text()) : OTHER;
  }

  Role roleOf(String heading) {
    return known.computeIfAbsent(heading.toLowerCase(Locale.ROOT), key -> resolve(heading));
  }

  /** Tells whether any word of a title has one of these roles. */
  static boolean mentions(String title, Role... roles) {
    return wordsOf(title).stream().map(Vocabulary::roleOfWord).anyMatch(List.of(roles)::contains);
  }

  private static Role resolve(String heading) {
    List<String> words = wordsOf(heading).stream().filter(word -> !isFiller(word)).toList();
    Set<Role> roles = EnumSet.noneOf(Role.class);
    words.forEach(word -> roles.add(roleOfWord(word)));
    if (roles.isEmpty() || roles.contains(OTHER)) {
      return OTHER;
    }
    if (words.contains("penalty")) {
      roles.add(COST);
    }
    if (words.contains("from") != words.contains("to") && PLACES.containsAll(roles)) {
      return words.contains("from") ? ORIGIN : DESTINATION;
    }
    if (roleOfWord(words.get(words.size() - 1)) != NAME && roles.size() > 1) {
      roles.remove(NAME); // "Site supply" is a quantity, and "Supply site" a place.
    }
    return RULES.stream()
        .filter(rule -> roles.containsAll(rule.words()))
        .map(Rule::role)
        .findFirst()
        .orElse(OTHER);
  }

  private static List<String> wordsOf(String text) {
    String spaced = CAMEL_HUMP.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT);
    String bare = ASIDES.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFD)).replaceAll("");
    return BETWEEN_WORDS.splitAsStream(bare).filter(word -> !word.isEmpty()).toList();
  }

  private static boolean isFiller(String word) {
    return FILLERS.contains(word) || FILLERS.contains(singular(word));
  }

  private static Role roleOfWord(String word) {
    return WORDS.getOrDefault(word, WORDS.getOrDefault(singular(word), OTHER));
  }

  private static String singular(String word) {
    if (word.endsWith("ies")) {
      return word.substring(0, word.length() - 3) + "y";
    }
    return word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
  }
}
