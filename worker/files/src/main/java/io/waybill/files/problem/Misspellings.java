package io.waybill.files.problem;

import static java.util.function.Predicate.not;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.words.Role;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A list that repeats its quantities takes a second spelling of a name for a new place, and counts
 * its quantity twice. So two names of one quantity are in doubt if they differ only in accents,
 * punctuation and spaces, or if they differ in one letter and one of them has a single row.
 */
final class Misspellings {
  /** Not all marks, as for headings: those of Japanese or Hindi make another name. */
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");

  /** Between digits it counts: 1-12 is not 11-2. */
  private static final Pattern PUNCTUATION = Pattern.compile("(?<!\\d)[\\p{P} ]|[\\p{P} ](?!\\d)");

  /** What sets "Store 7" or "Plant B" apart from the next one on purpose. */
  private static final Pattern ON_PURPOSE = Pattern.compile("\\d|(?<!\\S)\\S{1,2}(?!\\S)");

  private static final int SHORTEST = 4;
  private static final int LONGEST = 60;

  /** A name with one of its quantities, and its key without accents or full-width letters. */
  private record Entry(Cell name, String quantity, String plain) {
    static Entry of(Cell name, Cell quantity) {
      String apart = Normalizer.normalize(name.key(), Normalizer.Form.NFKD);
      String plain =
          Normalizer.normalize(ACCENTS.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
      return new Entry(name, quantity.text(), plain);
    }

    String look() {
      return quantity + " " + PUNCTUATION.matcher(plain).replaceAll("");
    }

    String letters() {
      return ON_PURPOSE.matcher(plain).replaceAll("");
    }

    /** Returns the quantity with the letters, whole and with each one left out in turn. */
    List<String> shortenings() {
      String letters = letters();
      return IntStream.rangeClosed(0, letters.length() >= SHORTEST ? letters.length() : -1)
          .mapToObj(i -> quantity + " " + new StringBuilder(letters).delete(i, i + 1))
          .toList();
    }
  }

  private final Series series;
  private final Doubts doubts;
  private final Map<List<String>, Entry> entries = new LinkedHashMap<>();
  private final Set<String> repeatedNames = new HashSet<>();

  Misspellings(Series series, Doubts doubts) {
    this.series = series;
    this.doubts = doubts;
    Set<String> names = new HashSet<>();
    for (int row = 0; row < series.values().cells.size(); row++) {
      Cell name = series.from().cells.get(row);
      Cell quantity = series.values().cells.get(row);
      if (!names.add(name.key())) {
        repeatedNames.add(name.key());
      }
      if (quantity.isNumber() && name.text().length() <= LONGEST) {
        entries.computeIfAbsent(
            List.of(name.key(), quantity.text()), key -> Entry.of(name, quantity));
      }
    }
  }

  void check() {
    Map<String, Entry> byLook = new HashMap<>();
    for (Entry entry : entries.values()) {
      Entry other = byLook.putIfAbsent(entry.look(), entry);
      if (other != null) {
        doubt(entry, other);
      }
    }
    checkSingleRows();
  }

  private void checkSingleRows() {
    Map<String, Entry> known = new HashMap<>();
    entries.values().stream()
        .filter(this::isRepeated)
        .forEach(entry -> entry.shortenings().forEach(form -> known.put(form, entry)));
    List<Entry> singles = entries.values().stream().filter(not(this::isRepeated)).toList();
    // A slip in a place of two rows leaves two singles, which tells only where singles are few.
    boolean areFew = 2 * singles.size() <= series.values().cells.size();
    for (Entry single : singles) {
      List<String> forms = single.shortenings();
      forms.stream()
          .map(known::get)
          .filter(Objects::nonNull)
          .findFirst()
          .filter(other -> !other.letters().equals(single.letters()))
          .filter(other -> !other.look().equals(single.look()))
          .ifPresent(other -> doubt(single, other));
      if (areFew) {
        forms.forEach(form -> known.putIfAbsent(form, single));
      }
    }
  }

  private boolean isRepeated(Entry entry) {
    return repeatedNames.contains(entry.name.key());
  }

  private void doubt(Entry entry, Entry other) {
    Role side = series.side().sends() ? Role.ORIGIN : Role.DESTINATION;
    doubts.add(
        entry.name.says("may be a slip for " + other.name + "; say so if it is another place"),
        doubts.option(series.from(), side));
  }
}
