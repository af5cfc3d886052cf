package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.SHIPPED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What single words mean. Those that give a role are listed with it, in {@link Role}. */
final class Glossary {
  static final Set<String> UNITS =
      setOf("unit t ton tonne kg lb pallet case box pc piece item carton stuck");
  static final Set<String> PERIODS = setOf("day week month year");
  static final Set<String> ORDERS = setOf("order auftrag bestell bestellung commande pedido");

  /** Words that may stand in a heading without changing its role. */
  private static final Set<String> FILLERS =
      setOf(
          "of at the or de on in out per au je no nr number sl sr ship shipping transport"
              + " transportation delivery distribution trucking liefer lane route arc link truck"
              + " load inbound outbound transfer processing operating cross dock bound grand"
              + " daily weekly monthly annual usd eur gbp unitaire unitario variable value level"
              + " optimal current expected matrix table data deg degree gps geo");

  /** Words that are too common to mean anything, unless one is the whole heading. */
  private static final Map<String, Role> ALONE =
      Map.ofEntries(
          Map.entry("de", ORIGIN),
          Map.entry("start", ORIGIN),
          Map.entry("end", DESTINATION),
          Map.entry("target", DESTINATION),
          Map.entry("sales", DEMAND),
          Map.entry("ub", MAXIMUM),
          Map.entry("lange", LONGITUDE),
          Map.entry("actual", SHIPPED),
          Map.entry("row", ASIDE),
          Map.entry("line", ASIDE));

  private static final Map<String, Role> ROLES = new HashMap<>();

  static {
    Stream.of(Role.values()).forEach(role -> role.words().forEach(word -> ROLES.put(word, role)));
  }

  private Glossary() {}

  static Role roleOf(String word) {
    return ROLES.getOrDefault(word, ROLES.getOrDefault(singular(word), OTHER));
  }

  /** Returns the role of a heading that is one such word, or OTHER. */
  static Role roleAlone(List<String> words) {
    return words.size() == 1 ? ALONE.getOrDefault(words.get(0), OTHER) : OTHER;
  }

  static boolean isFiller(String word) {
    String one = singular(word);
    return FILLERS.contains(word)
        || UNITS.contains(one)
        || PERIODS.contains(one)
        || (FILLERS.contains(one) && roleOf(word) == OTHER);
  }

  static String singular(String word) {
    if (word.endsWith("ies")) {
      return word.substring(0, word.length() - 3) + "y";
    }
    return word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
  }

  static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }
}
