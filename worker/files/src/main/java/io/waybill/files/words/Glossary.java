package io.waybill.files.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The content of {@code vocabulary.txt}, which describes its own form. */
public final class Glossary {
  public static final Glossary ALL = new Glossary();

  /** What a word stands for, and the usual spelling of it. */
  record Sense(String term, String spelling) {}

  /** The terms that a heading of some role needs, and all that it may have. */
  record Combination(Role role, Set<String> needed, Set<String> allowed) {}

  /** How users are told of a role: some headings that have it, and what its cells mean. */
  public record Entry(Role role, List<String> headings, String meaning) {}

  final Map<String, Sense> senses = new HashMap<>();
  final Map<String, String> answers = new HashMap<>();
  final List<String> endings = new ArrayList<>();
  final List<Combination> combinations = new ArrayList<>();
  final Map<String, List<String>> groups = new HashMap<>();
  private final Map<Role, Entry> entries = new EnumMap<>(Role.class);

  private Glossary() {
    try (InputStream in = requireNonNull(Glossary.class.getResourceAsStream("vocabulary.txt"))) {
      new String(in.readAllBytes(), UTF_8)
          .replaceAll("\\R +", " ")
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .forEach(this::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the roles that users are told of, in the order of {@link Role}. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public Entry entry(Role role) {
    return requireNonNull(entries.get(role));
  }

  /** Returns the first role that some terms fit. */
  Role role(Set<String> terms) {
    return combinations.stream()
        .filter(one -> one.allowed().containsAll(terms) && terms.containsAll(one.needed()))
        .map(Combination::role)
        .findFirst()
        .orElse(Role.UNKNOWN);
  }

  private void add(String line) {
    String[] parts = line.split(":? ", 3);
    String name = parts[1];
    List<String> words = List.of(parts[2].split(" "));
    switch (parts[0]) {
      case "term" -> words.forEach(word -> define(word, name, word));
      case "measure" -> {
        for (String group : parts[2].split(", ", -1)) {
          List<String> spellings = List.of(group.split(" "));
          spellings.forEach(word -> define(word, name, spellings.get(0)));
        }
      }
      case "answer" -> words.forEach(word -> answers.put(word, name));
      case "endings" -> endings.addAll(words);
      case "group" -> groups.put(name, expanded(parts[2]).toList());
      case "role" -> combine(role(name), parts[2].split(" \\+ ", -1));
      case "entry" -> {
        String[] texts = parts[2].split(" = ", 2);
        entries.put(role(name), new Entry(role(name), List.of(texts[0].split("; ")), texts[1]));
      }
      default -> throw new IllegalStateException(line);
    }
  }

  private void define(String word, String term, String spelling) {
    if (senses.put(word, new Sense(term, spelling)) != null) {
      throw new IllegalStateException(word + " is in the vocabulary twice");
    }
  }

  private void combine(Role role, String[] neededAndOptional) {
    Set<String> allowed =
        expanded(String.join(" ", neededAndOptional).replace(",", "")).collect(toSet());
    for (String needed : neededAndOptional[0].split(", ", -1)) {
      combinations.add(new Combination(role, Set.of(needed.split(" ")), allowed));
    }
  }

  private Stream<String> expanded(String terms) {
    return Stream.of(terms.split(" "))
        .flatMap(term -> groups.getOrDefault(term, List.of(term)).stream());
  }

  private static Role role(String option) {
    return Role.valueOf(option.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
