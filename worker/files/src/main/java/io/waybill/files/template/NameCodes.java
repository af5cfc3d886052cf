package io.waybill.files.template;

import static java.util.stream.Collectors.joining;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Lines;
import io.waybill.files.text.Escapes;
import io.waybill.files.text.Literal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes names so that they are read back as they are. The reader tidies spaces and ignores letter
 * case, so a character that would be lost is written as its code.
 */
final class NameCodes {
  private final Map<String, Literal> written = new HashMap<>();
  private final Set<String> keys = new HashSet<>();

  @Nullable Literal of(@Nullable String name) {
    return name == null ? null : written.computeIfAbsent(name, this::write);
  }

  private Literal write(String name) {
    String text = Escapes.escaped(name);
    if (!Cell.tidy(text).equals(text)) {
      text = coded(text, c -> c <= ' ' || c > '~');
    }
    if (!Escapes.guarded(text).equals(text) || Lines.couldBeNoName(text)) {
      text =
          coded(name.substring(0, 1), c -> true)
              + coded(Escapes.escaped(name.substring(1)), c -> c <= ' ' || c > '~');
    }
    return new Literal(keys.add(text.toUpperCase(Locale.ROOT)) ? text : coded(name, c -> true));
  }

  private static String coded(String text, IntPredicate needsCode) {
    return text.chars()
        .mapToObj(c -> needsCode.test(c) ? "\\u%04X".formatted(c) : Character.toString(c))
        .collect(joining());
  }
}
