package io.waybill.files.cells;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Lists whose items are made on demand, so that a column of a million cells takes no room. */
public final class Views {
  private Views() {}

  /** Returns the list whose item at each index the function gives. */
  public static <T> List<T> of(int size, IntFunction<T> item) {
    return new View<>(size, item);
  }

  /** Returns the list of what the function makes of each item of another. */
  public static <S, T> List<T> map(List<S> items, Function<S, T> function) {
    return of(items.size(), i -> function.apply(items.get(i)));
  }

  private static final class View<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> item;

    View(int size, IntFunction<T> item) {
      this.size = size;
      this.item = item;
    }

    @Override
    public T get(int index) {
      return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
