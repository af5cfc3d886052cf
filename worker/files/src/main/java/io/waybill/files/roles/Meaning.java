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

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The role that the words of a heading make together. */
final class Meaning {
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
    {OTHER, DISTANCE, MINIMUM},
    {OTHER, DISTANCE, MAXIMUM},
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
    {ORIGIN, SUPPLY_COST, ORIGIN},
    {ORIGIN, SUPPLY_COST, NAME},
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

  private static final Set<String> IDS = Glossary.setOf("no nº nr number nummer id line ref");
  private static final Set<String> MAKING = Glossary.setOf("production prod produktion supply");
  private static final Set<String> BINDING =
      Glossary.setOf(
          "committed contracted guaranteed mandatory agreed must quota" + " bound restriction");

  private static final Pattern BY_THE_HOUR =
      Pattern.compile("(?:\\bper |/ ?)(?:h|hr|hour|minute)\\b");
  private static final Pattern PER_DISTANCE =
      Pattern.compile(
          "(?:\\b(?:per|pro|je|par|au|por)\\b|/)(.{0,14}?)"
              + "(?:km|kilomet(?:re|er)|distance|\\bmile|\\bmi)s?\\b"
              + "|\\b(?:t?km|kilomet(?:re|er)|mileage) ?(?:rate|price|preis|satz|kosten)"
              + "|\\b(?:cost|rate|price) (?:t?km|mile)\\b|\\bkilom[eé]trique");
  private static final Pattern MANY = Pattern.compile("\\d|hundred|thousand");

  private final Words heading;
  private final List<String> words;

  Meaning(Words heading) {
    this.heading = heading;
    this.words = heading.list();
  }

  /** Tells whether no unknown word could give the heading another role. */
  boolean isSure() {
    return words.stream()
            .allMatch(word -> Glossary.isFiller(word) || Glossary.roleOf(word) != OTHER)
        || Glossary.roleAlone(words) != OTHER
        || heading.isMoneyForEach()
        || heading.has("latitude", "longitude")
        || isSerialNumber()
        || isOrderNumber()
        || isDual();
  }

  Role role() {
    if (isOrderNumber() || isDual()) {
      return ASIDE;
    }
    if (Glossary.roleAlone(words) != OTHER) {
      return Glossary.roleAlone(words);
    }
    Set<Role> roles = rolesOfWords();
    if (roles.remove(ASIDE) && !roles.equals(Set.of(PERIOD))) {
      boolean idle = roles.stream().allMatch(r -> r.isKey() || r.isPassedOver());
      return idle && !heading.has("size") ? ASIDE : OTHER;
    }
    if (heading.has("from") != heading.has("to") && roles.stream().allMatch(Role::namesPlaces)) {
      return heading.has("from") ? ORIGIN : DESTINATION;
    }
    return qualified(roles.isEmpty() ? ofFillers() : byRules(roles));
  }

  private Set<Role> rolesOfWords() {
    List<Role> telling =
        words.stream()
            .filter(word -> !Glossary.isFiller(word))
            .map(Glossary::roleOf)
            .filter(role -> role != OTHER)
            .toList();
    Set<Role> roles = EnumSet.noneOf(Role.class);
    roles.addAll(telling);
    if (words.contains("penalty")) {
      roles.add(COST);
    }
    if (words.contains("rate")
        && Collections.frequency(telling, COST) == 1
        && heading.mentions(SUPPLY, DEMAND)) {
      roles.remove(COST); // A rate of production is a quantity.
    }
    if (roles.contains(COST) && hasAny(MAKING)) {
      roles.add(SUPPLY_COST);
    }
    if (words.contains("item") && Set.of(NAME, TYPE).containsAll(roles)) {
      roles.add(PRODUCT);
    }
    if (roles.size() > 1 && telling.get(telling.size() - 1) != NAME) {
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
    if (heading.isMoneyForEach()) {
      return COST;
    }
    if (heading.text().endsWith("(km)") || heading.text().endsWith("(miles)")) {
      return DISTANCE;
    }
    if (hasAny(Glossary.PERIODS)) {
      return words.stream().anyMatch(Glossary.PERIODS::contains) ? PERIOD : ASIDE;
    }
    if (words.stream()
        .anyMatch(word -> word.endsWith("s") && Glossary.UNITS.contains(Glossary.singular(word)))) {
      return QUANTITY;
    }
    return words.contains("no")
            || words.contains("nr")
            || heading.text().equals("#")
            || isSerialNumber()
        ? ASIDE
        : OTHER;
  }

  /** Words that have no role of their own may still overturn that of the others. */
  private Role qualified(Role role) {
    Matcher perDistance = PER_DISTANCE.matcher(heading.text());
    if (role.isAny(COST, DISTANCE, OTHER) && perDistance.find()) {
      boolean scaled = perDistance.group(1) != null && MANY.matcher(perDistance.group(1)).find();
      return scaled ? OTHER : PER_KM;
    }
    return switch (role) {
      case SUPPLY_COST, HANDLING_COST ->
          heading.isForATime() && !heading.isPerUnit() ? FIXED_COST : role;
      case FIXED_COST ->
          heading.has("stock", "inventory") && !heading.mentions(COST) ? SUPPLY : role;
      case COST -> BY_THE_HOUR.matcher(heading.text()).find() ? OTHER : role;
      case TOTAL -> heading.mentions(COST) && heading.has("unit") ? COST : role;
      case SHIPPED, QUANTITY -> heading.has(BINDING) ? OTHER : role;
      default -> role;
    };
  }

  /** Such as "S. No" and "SO number". A bare "Number" may count something. */
  private boolean isSerialNumber() {
    return words.size() == 2
        && words.get(0).length() <= 2
        && Set.of("no", "nr", "number").contains(words.get(1));
  }

  private boolean isOrderNumber() {
    return hasAny(Glossary.ORDERS)
        && !heading.mentions(QUANTITY)
        && (heading.text().contains("#") || hasAny(IDS));
  }

  /** A spreadsheet solver's report has prices and costs that are results. */
  private boolean isDual() {
    return words.contains("shadow")
        || words.contains("dual")
        || (words.contains("reduced") && words.contains("cost"));
  }

  private boolean hasAny(Set<String> wanted) {
    return words.stream().map(Glossary::singular).anyMatch(wanted::contains);
  }
}
