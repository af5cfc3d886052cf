package io.waybill.files.words;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the words of a heading, a label or a title say.
 *
 * @param role {@link Role#UNKNOWN} unless every word is understood
 * @param likelyRole the role of the known words alone, which is good only for advice
 * @param terms each term that occurs, with the first word that stands for it
 * @param unknown the words that the vocabulary lacks
 * @param told whether the user gave the role, by {@code --heading}
 */
public record Heading(
    Role role, Role likelyRole, Map<String, String> terms, List<String> unknown, boolean told) {
  /** The terms that say how figures are counted. All figures must agree in each. */
  public static final List<String> MEASURES =
      List.of("unit", "period", "date", "currency", "length", "scale");

  /** Returns the heading that the user has given a role, whatever its words. */
  public static Heading told(Role role) {
    return new Heading(role, role, Map.of(), List.of(), true).naming(role);
  }

  /** Returns this heading with another role. */
  public Heading as(Role other) {
    return new Heading(other, other, terms, List.of(), told);
  }

  /** Returns this heading as if it were the plainest one for a kind of place. */
  public Heading naming(Role kind) {
    String term = kind == Role.ORIGIN ? "from" : kind == Role.DESTINATION ? "to" : kind.option();
    return new Heading(
        kind, kind, kind.namesPlaces() ? Map.of(term, term) : Map.of(), unknown, told);
  }

  /** Tells whether any of these terms of the vocabulary occurs. */
  public boolean has(String... wanted) {
    return Stream.of(wanted).anyMatch(terms::containsKey);
  }

  /** Tells whether, understood or not, it is likely to bear on a plan. */
  public boolean isTelling() {
    return requireNonNull(Glossary.ALL.groups.get("TELLING")).stream().anyMatch(this::has);
  }

  public boolean isIgnored() {
    return told && role == Role.IGNORE;
  }

  /** Tells whether it states units and nothing else, as a second row of headings may. */
  public boolean isOnlyMeasures() {
    return unknown.isEmpty()
        && !terms.isEmpty()
        && terms.keySet().stream().allMatch(term -> MEASURES.contains(term) || term.equals("per"));
  }

  /** Tells whether, with one value, it makes a line of its own. */
  public boolean standsAlone() {
    return role.isSetting()
        || role.isAny(Role.IGNORE, Role.NOTE, Role.PERIOD, Role.UNIT)
        || (role == Role.TOTAL && has("cost", "profit", "objective", "maximize"));
  }

  /** Returns the kind of place that it speaks of: a depot for "From warehouse". */
  public Kind kind() {
    return has("depot")
        ? Kind.DEPOT
        : has("plant") ? Kind.PLANT : has("store") ? Kind.STORE : direction();
  }

  /** Returns the end of a lane that it speaks of: the sender for "From warehouse". */
  public Kind end() {
    return has("from", "to") ? direction() : kind();
  }

  /** Returns what "Plant ID" and "Plant name" have in common; a bare "Name" has nothing. */
  public String noun() {
    Stream<String> nouns =
        Stream.of("depot", "plant", "store", "place", "letter").filter(this::has);
    return has("from", "to") ? end().name() : nouns.findFirst().map(terms::get).orElse("");
  }

  private Kind direction() {
    return has("from") == has("to") ? Kind.ANY : has("from") ? Kind.SENDER : Kind.RECEIVER;
  }
}
