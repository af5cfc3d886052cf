package io.waybill.solver.internal.network;

/** Items sorted into numbered groups by a stable counting sort. */
public final class Grouping {
  private final int[] starts;
  private final int[] items;

  /** Groups the items 0 to {@code count} − 1 by {@code keys[item]}, in ascending order. */
  public static Grouping of(int[] keys, int count, int groups) {
    int[] items = new int[count];
    for (int item = 0; item < count; item++) {
      items[item] = item;
    }
    return new Grouping(items, keys, groups);
  }

  private Grouping(int[] order, int[] keys, int groups) {
    starts = new int[groups + 1];
    items = new int[order.length];
    for (int item : order) {
      starts[keys[item]]++;
    }
    for (int group = 0; order.length > 0 && group < groups; group++) {
      starts[group + 1] += starts[group];
    }
    for (int place = order.length - 1; place >= 0; place--) {
      items[--starts[keys[order[place]]]] = order[place];
    }
  }

  /** Groups the same items by other keys. Within a group they keep their present order. */
  public Grouping regroup(int[] keys, int groups) {
    return new Grouping(items, keys, groups);
  }

  /** Returns the place of a group's first item. */
  public int start(int group) {
    return starts[group];
  }

  /** Returns the place after a group's last item. */
  public int end(int group) {
    return starts[group + 1];
  }

  /** Returns the item at a place. */
  public int item(int place) {
    return items[place];
  }
}
