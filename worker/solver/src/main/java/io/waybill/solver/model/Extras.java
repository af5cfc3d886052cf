package io.waybill.solver.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of the origins, the destinations or the lanes that their records have no room for.
 * Takes no memory until some item sets it.
 */
final class Extras<T> {
  private final List<@Nullable T> values = new ArrayList<>(0);

  @Nullable T get(int index) {
    return index < values.size() ? values.get(index) : null;
  }

  /** Sets the value of the newest item. */
  void put(int index, @Nullable T value) {
    if (value != null) {
      while (values.size() < index) {
        values.add(null);
      }
      values.add(value);
    }
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  Extras<T> copy() {
    Extras<T> copy = new Extras<>();
    copy.values.addAll(values);
    return copy;
  }
}
