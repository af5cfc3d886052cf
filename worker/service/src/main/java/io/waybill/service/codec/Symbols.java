package io.waybill.service.codec;

import org.jspecify.annotations.Nullable;

/** Converts between the schemas' enums and the solver's, whose symbols have the same names. */
final class Symbols {
  private Symbols() {}

  static <T extends Enum<T>> T as(Class<T> type, Enum<?> symbol) {
    return Enum.valueOf(type, symbol.name());
  }

  /** Returns null for null, and for a symbol that the type lacks, such as {@code UNKNOWN}. */
  static <T extends Enum<T>> @Nullable T find(Class<T> type, @Nullable Enum<?> symbol) {
    for (T candidate : type.getEnumConstants()) {
      if (symbol != null && candidate.name().equals(symbol.name())) {
        return candidate;
      }
    }
    return null;
  }
}
