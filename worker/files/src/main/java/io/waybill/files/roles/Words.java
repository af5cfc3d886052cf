package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.CARRIER;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DATE;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.NAME;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.SHORTAGE_COST;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;
import static io.waybill.files.roles.Role.SWITCH;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TOTAL;
import static io.waybill.files.roles.Role.TYPE;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of one heading or title, and the role that they make together. */
final class Words {
  /** No heading is longer, and the patterns below must not run over a whole document. */
  private static final int LONGEST = 200;

  private static final Map<String, Role> ROLES = new HashMap<>();
  private static final Set<String> UNITS =
      Set.of("unit t ton tonne kg lb pallet case box pc piece item carton stuck".split(" "));
  private static final Set<String> PERIODS = Set.of("day", "week", "month", "year");
  private static final Set<String> FILLERS =
      Set.of(
          ("of at the or de on ship shipping transport transportation delivery distribution lane route"
                  + " arc truck load bound grand in out no nr number daily weekly monthly annual usd"
                  + " eur gbp variable value level optimal current inbound outbound link expected"
                  + " transfer processing operating trucking matrix table data liefer unitaire unitario"
                  + " per au je cross dock deg degree gps geo s sl sr")
              .split(" "));
  private static final Set<String> ID_WORDS =
      Set.of("no", "nº", "nr", "number", "nummer", "id", "line", "ref");
  private static final String[] BINDING =
      "committed contracted guaranteed mandatory agreed must quota".split(" ");
  private static final Set<String> MAKING = Set.of("production", "produktion", "supply");
  private static final Set<String> ORDERS =
      Set.of("order", "auftrag", "bestell", "bestellung", "commande", "pedido");

  /** Words that are too common to mean anything, unless one is the whole heading. */
  private static final Map<String, Role> ALONE =
      Map.of(
          "de",
          ORIGIN,
          "start",
          ORIGIN,
          "end",
          DESTINATION,
          "target",
          DESTINATION,
          "ub",
          MAXIMUM,
          "lange",
          LONGITUDE,
          "row",
          ASIDE,
          "sales",
          DEMAND,
          "actual",
          SHIPPED);

  /** The first rule whose kinds of word all occur gives the role, which is its first item. */
  private static final Role[][] RULES = {
    {FIXED_COST},
    {FIXED_COST, COST, SWITCH},
    {DATE},
    {LATITUDE},
    {LONGITUDE},
    {TOTAL, COST, TOTAL},
    {TOTAL, PROFIT, TOTAL},
    {SURPLUS_COST, COST, SURPLUS_COST},
    {SHORTAGE_COST, COST, SHORTAGE_COST},
    {SUPPLY_COST, COST, SUPPLY_COST},
    {HANDLING_COST, COST, THROUGHPUT},
    {THROUGHPUT, HANDLING_COST, CAPACITY},
    {THROUGHPUT, HANDLING_COST, MAXIMUM},
    {HANDLING_COST},
    {OTHER, COST, SUPPLY},
    {OTHER, COST, PRODUCT},
    {COST},
    {PROFIT},
    {CAPACITY, SURPLUS_COST, CAPACITY},
    {OTHER, SURPLUS_COST},
    {OTHER, SHORTAGE_COST},
    {BALANCE, SUPPLY, DEMAND},
    {OTHER, CAPACITY, DEMAND},
    {OTHER, SUPPLY, MINIMUM},
    {DEMAND, DEMAND, MINIMUM},
    {MINIMUM},
    {MAXIMUM, MAXIMUM, SHIPPED},
    {CAPACITY, CAPACITY, SHIPPED},
    {SHIPPED},
    {ORIGIN, SUPPLY, NAME},
    {DESTINATION, DEMAND, NAME},
    {SUPPLY},
    {DEMAND},
    {BALANCE},
    {THROUGHPUT},
    {SUPPLY, CAPACITY, ORIGIN},
    {THROUGHPUT, CAPACITY, DEPOT},
    {DEMAND, CAPACITY, DESTINATION},
    {CAPACITY},
    {MAXIMUM},
    {SUPPLY_COST},
    {TOTAL},
    {PRODUCT},
    {PERIOD},
    {CARRIER},
    {TYPE},
    {SWITCH},
    {OTHER, ORIGIN, DESTINATION},
    {SUPPLY, QUANTITY, ORIGIN},
    {DEMAND, QUANTITY, DESTINATION},
    {DISTANCE},
    {ORIGIN},
    {DESTINATION},
    {QUANTITY},
    {DEPOT},
    {NAME}
  };

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern GLUED = Pattern.compile("(cost|rate|price)per(km|mile|unit)");
  private static final Pattern ASIDES =
      Pattern.compile("\\p{M}|\\(.*?\\)|\\[.*?\\]|[ _](per|in|pro|je|par|por)[ _].*| 20\\d\\d$");

  /** Brackets mostly hold a unit, but these words change the meaning. A time's "min" is minutes. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "^(?!.*(?:time|duration|transit|zeit|dauer))([^(\\[]*)[(\\[](m(?:ax|in)(?:imum)?|limit|fixed)\\.?[)\\]]");

  private static final Pattern FOR_A_TIME =
      Pattern.compile(
          "(?:\\bper |/ ?)(?:h|hr|hour|day|week|month|year)\\b|\\b(?:annual|yearly|monthly|weekly|daily)\\b");
  private static final Pattern BY_THE_HOUR =
      Pattern.compile("(?:\\bper |/ ?)(?:h|hr|hour|minute)\\b");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern PER_DISTANCE =
      Pattern.compile(
          "(?:\\b(?:per|pro|je|par|au|por)\\b|/)(.{0,14}?)(?:km|kilomet(?:re|er)|distance|\\bmile|\\bmi)s?\\b"
              + "|\\b(?:t?km|kilomet(?:re|er)|mileage) ?(?:rate|price|preis|satz|kosten)"
              + "|\\b(?:cost|rate|price) (?:t?km|mile)\\b|\\bkilom[eé]trique");
  private static final Pattern MONEY_FOR_EACH =
      Pattern.compile("(?:\\p{Sc}|usd|eur|gbp|chf) ?(?:/|per |pro |par |por )");
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?<=\\p{L}{3})(?=(?:kosten|preis|satz|menge|bestand|bedarf|kapazitat|nummer|zeit|cost|capacity)\\b)");
  private static final Pattern MANY = Pattern.compile("\\d|hundred|thousand");

  static {
    Stream.of(Role.values()).forEach(role -> role.words().forEach(word -> ROLES.put(word, role)));
  }

  private final String text;
  private final List<String> words;

  Words(String heading) {
    String start = heading.substring(0, Math.min(heading.length(), LONGEST));
    String spaced = CAMEL_HUMP.matcher(start).replaceAll(" ").toLowerCase(Locale.ROOT);
    spaced = GLUED.matcher(spaced).replaceAll("$1 per $2");
    this.text = spaced.replace('_', ' ');
    String unbracketed =
        QUALIFIER.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFD)).replaceAll("$1 $2");
    String bare = ASIDES.matcher(unbracketed).replaceAll("");
    this.words =
        split(bare).stream()
            .flatMap(word -> roleOf(word) == OTHER ? COMPOUND.splitAsStream(word) : Stream.of(word))
            .toList();
  }

  /**
   * Returns the role if every word is known, so that "Plant capacity (t)" is a supply but "Supply
   * Depot 2" is a name.
   */
  Role role() {
    boolean known = words.stream().allMatch(word -> isFiller(word) || roleOf(word) != OTHER);
    return known || isOrderNumber() || isDual() || isAlone() || isMoneyForEach() ? guess() : OTHER;
  }

  /** Returns the role that the known words make, whatever else there is. */
  Role guess() {
    Set<Role> roles = roles();
    if (isOrderNumber() || isDual()) {
      return ASIDE;
    }
    if (isAlone()) {
      return ALONE.getOrDefault(words.get(0), OTHER);
    }
    if (roles.remove(ASIDE) && !roles.equals(Set.of(PERIOD))) {
      return roles.stream().allMatch(r -> r.isKey() || r.isPassedOver()) ? ASIDE : OTHER;
    }
    if (has("from") != has("to") && roles.stream().allMatch(Role::namesPlaces)) {
      return has("from") ? ORIGIN : DESTINATION;
    }
    Role role = roles.isEmpty() ? ofFillers() : byRules(roles);
    Matcher perDistance = PER_DISTANCE.matcher(text);
    if (role.isAny(COST, DISTANCE, OTHER) && perDistance.find()) {
      boolean scaled = perDistance.group(1) != null && MANY.matcher(perDistance.group(1)).find();
      return scaled ? OTHER : PER_KM;
    }
    return qualified(role);
  }

  /** Words that have no role of their own may still overturn that of the others. */
  private Role qualified(Role role) {
    return switch (role) {
      case SUPPLY_COST, HANDLING_COST -> isForATime() && !isPerUnit() ? FIXED_COST : role;
      case COST -> BY_THE_HOUR.matcher(text).find() ? OTHER : role;
      case TOTAL -> mentions(COST) && has("unit") ? COST : role;
      case SHIPPED, QUANTITY -> has(BINDING) ? OTHER : role;
      default -> role;
    };
  }

  /** Tells whether the numbers are for each day, month or the like. */
  boolean isForATime() {
    return FOR_A_TIME.matcher(text).find();
  }

  boolean mentions(Role... roles) {
    return words.stream().anyMatch(word -> roleOf(word).isAny(roles));
  }

  /** Tells whether any of these words occurs, in the singular or the plural, even in brackets. */
  boolean has(String... wanted) {
    return split(text).stream().map(Words::singular).anyMatch(Arrays.asList(wanted)::contains);
  }

  /** Tells whether a cost is said to be paid for each unit, and so is no fixed charge. */
  boolean isPerUnit() {
    return has(
            "variable",
            "transfer",
            "transshipment",
            "dock",
            "crossdock",
            "processing",
            "unitaire",
            "unitario")
        || isMoneyForEach()
        || words.contains("stuck")
        || has(UNITS.toArray(String[]::new));
  }

  private Set<Role> roles() {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    List<String> telling =
        words.stream().filter(word -> !isFiller(word) && roleOf(word) != OTHER).toList();
    telling.forEach(word -> roles.add(roleOf(word)));
    if (words.contains("penalty")) {
      roles.add(COST);
    }
    if (roles.contains(COST) && words.stream().map(Words::singular).anyMatch(MAKING::contains)) {
      roles.add(SUPPLY_COST);
    }
    if (words.contains("item") && Set.of(NAME, TYPE).containsAll(roles)) {
      roles.add(PRODUCT);
    }
    if (roles.size() > 1 && roleOf(telling.get(telling.size() - 1)) != NAME) {
      roles.remove(NAME); // "Site supply" is a quantity, and "Supply site" a place.
    }
    return roles;
  }

  private static Role byRules(Set<Role> roles) {
    for (Role[] rule : RULES) {
      if (roles.containsAll(Arrays.asList(rule).subList(rule.length == 1 ? 0 : 1, rule.length))) {
        return rule[0];
      }
    }
    return OTHER;
  }

  /** Words that say nothing beside others may say something alone, as "Week" and "Pallets" do. */
  private Role ofFillers() {
    if (isMoneyForEach()) {
      return COST;
    }
    if (words.stream().anyMatch(PERIODS::contains)) {
      return PERIOD;
    }
    if (words.stream().map(Words::singular).anyMatch(PERIODS::contains)) {
      return ASIDE;
    }

    if (words.stream().anyMatch(word -> word.endsWith("s") && UNITS.contains(singular(word)))) {
      return QUANTITY;
    }
    return words.contains("no") || words.contains("nr") || text.equals("#") ? ASIDE : OTHER;
  }

  /** Tells whether the heading could be that of an order's number, as "Sales order" could. */
  boolean endsInOrder() {
    return !words.isEmpty()
        && ORDERS.contains(words.get(words.size() - 1))
        && (words.size() == 1 || has("sale", "purchase", "customer"));
  }

  private boolean isAlone() {
    return words.size() == 1 && ALONE.containsKey(words.get(0));
  }

  private boolean isMoneyForEach() {
    return MONEY_FOR_EACH.matcher(text).lookingAt();
  }

  private boolean isOrderNumber() {
    return words.stream().map(Words::singular).anyMatch(ORDERS::contains)
        && !mentions(QUANTITY)
        && (text.contains("#") || words.stream().anyMatch(ID_WORDS::contains));
  }

  /** A spreadsheet solver's report has prices and costs that are results. */
  private boolean isDual() {
    return words.contains("shadow")
        || words.contains("dual")
        || (words.contains("reduced") && words.contains("cost"));
  }

  private static List<String> split(String text) {
    return BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static boolean isFiller(String word) {
    String one = singular(word);
    return FILLERS.contains(word)
        || UNITS.contains(one)
        || PERIODS.contains(one)
        || (FILLERS.contains(one) && roleOf(word) == OTHER);
  }

  private static Role roleOf(String word) {
    return ROLES.getOrDefault(word, ROLES.getOrDefault(singular(word), OTHER));
  }

  private static String singular(String word) {
    if (word.endsWith("ies")) {
      return word.substring(0, word.length() - 3) + "y";
    }
    return word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
  }
}
