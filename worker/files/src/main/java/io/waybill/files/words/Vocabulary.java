package io.waybill.files.words;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a heading word by word. It is understood only if every word is, and all fit one role. */
public final class Vocabulary {
  private static final Glossary GLOSSARY = Glossary.ALL;
  private static final int LONGEST_PHRASE = 3;
  private static final Pattern YEAR = Pattern.compile("20\\d\\d");

  private final Map<String, String> terms = new HashMap<>();
  private final List<String> unknown = new ArrayList<>();
  private String lastTerm = "";

  private Vocabulary(List<String> words) {
    for (int at = 0; at < words.size(); ) {
      at += read(words.subList(at, Math.min(words.size(), at + LONGEST_PHRASE)));
    }
  }

  public static Heading heading(String text) {
    Vocabulary read = new Vocabulary(Words.of(text));
    Set<String> terms = read.terms.keySet();
    Role likely = terms.isEmpty() ? Role.UNKNOWN : GLOSSARY.role(terms);
    // A lone letter is a name, although "t" may be a unit under a heading.
    boolean isLetter = text.length() == 1 && terms.contains("unit");
    Role role = read.unknown.isEmpty() && !isLetter ? likely : Role.UNKNOWN;
    return new Heading(role, likely, read.terms, read.unknown, false);
  }

  /** Returns the usual spelling of an answer, such as yes for TRUE, or else its own words. */
  public static String answer(String text) {
    String words = String.join("_", Words.of(text));
    return GLOSSARY.answers.getOrDefault(words, words);
  }

  public static boolean isYesOrNo(String text) {
    return answer(text).equals("yes") || answer(text).equals("no");
  }

  /** Takes the longest phrase with which some words begin, and returns its length. */
  private int read(List<String> words) {
    for (int length = words.size(); length > 0; length--) {
      Glossary.Sense sense = senseOf(String.join("_", words.subList(0, length)));
      if (sense != null) {
        add(sense);
        return length;
      }
    }
    String word = words.get(0);
    if (YEAR.matcher(word).matches()
        || (lastTerm.equals("period") && Character.isDigit(word.charAt(0)))) {
      terms.merge("date", word, (one, other) -> one + " " + other);
    } else if (!addCompound(word)) {
      unknown.add(word);
      lastTerm = "";
    }
    return 1;
  }

  private boolean addCompound(String word) {
    for (String ending : GLOSSARY.endings) {
      Glossary.Sense first =
          word.endsWith(ending)
              ? senseOf(word.substring(0, word.length() - ending.length()))
              : null;
      if (first != null && word.length() > ending.length() + 1) {
        add(first);
        add(requireNonNull(senseOf(ending)));
        return true;
      }
    }
    return false;
  }

  private void add(Glossary.Sense sense) {
    String term = sense.term();
    // The last noun is the head of a phrase: a "Supply point" is a place, "Plant supply" is not.
    if (Set.of("place", "area", "plant", "depot", "store").contains(term)
        && Set.of("supply", "making", "demand").contains(lastTerm)) {
      terms.remove(lastTerm);
      terms.put(lastTerm.equals("demand") ? "to" : "from", lastTerm);
    }
    if (term.equals("length") && lastTerm.equals("per")) {
      terms.put("per", "per");
    }
    lastTerm = term;
    String known =
        term.equals("filler") || term.equals("per")
            ? null
            : terms.putIfAbsent(term, sense.spelling());
    if (known != null
        && !known.equals(sense.spelling())
        && Set.of("unit", "currency", "length", "period").contains(term)) {
      // "Unit cost per tonne" has one unit, and "Cases per pallet" has two.
      if (known.equals("unit")) {
        terms.put(term, sense.spelling());
      } else if (!sense.spelling().equals("unit")) {
        unknown.add(sense.spelling());
      }
    }
  }

  private static Glossary.@Nullable Sense senseOf(String phrase) {
    for (String singular : Words.singulars(phrase)) {
      if (GLOSSARY.senses.containsKey(singular)) {
        return GLOSSARY.senses.get(singular);
      }
    }
    return null;
  }
}
