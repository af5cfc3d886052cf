package io.waybill.solver.internal.start;

/**
 * The cheapest cells of one line, each known by the line that crosses there and by its listed arc,
 * if it is one. It is filled as a heap with the dearest on top, then sorted and used up from the
 * cheap end.
 */
final class Shortlist {
  /** Stands for the listed arc of a cell that has none. It comes before all in a tie. */
  static final int CELL = -1;

  private final double[] keys;

  /** The crossing in the high half, and one more than the arc in the low one. */
  private final long[] cells;

  private int first;
  private int end;

  Shortlist(int capacity) {
    keys = new double[capacity];
    cells = new long[capacity];
  }

  int capacity() {
    return keys.length;
  }

  /** Tells whether it was filled to the brim, so that dearer cells may have been left out. */
  boolean overflowed() {
    return end == keys.length;
  }

  /** While filling, returns the key that a cell must beat. */
  double threshold() {
    return overflowed() ? keys[0] : Double.POSITIVE_INFINITY;
  }

  /** While filling, keeps a cell if it is among the cheapest so far. */
  void offer(double key, int crossing, int listed) {
    long cell = (long) crossing << 32 | (listed + 1);
    if (!overflowed()) {
      siftUp(end++, key, cell);
    } else if (isDearer(0, key, cell)) {
      siftDown(end, key, cell);
    }
  }

  /** Ends the filling. */
  void sort() {
    for (int last = end - 1; last > 0; last--) {
      double key = keys[last];
      long cell = cells[last];
      put(last, keys[0], cells[0]);
      siftDown(last, key, cell);
    }
  }

  int size() {
    return end - first;
  }

  double key(int rank) {
    return keys[first + rank];
  }

  int crossing(int rank) {
    return (int) (cells[first + rank] >> 32);
  }

  int listed(int rank) {
    return (int) cells[first + rank] - 1;
  }

  /** Removes a cell near the cheap end. */
  void remove(int rank) {
    for (int place = first + rank; place > first; place--) {
      put(place, keys[place - 1], cells[place - 1]);
    }
    first++;
  }

  private void siftUp(int hole, double key, long cell) {
    while (hole > 0 && !isDearer((hole - 1) / 2, key, cell)) {
      int parent = (hole - 1) / 2;
      put(hole, keys[parent], cells[parent]);
      hole = parent;
    }
    put(hole, key, cell);
  }

  /** Replaces the top of a heap of {@code size} cells. */
  private void siftDown(int size, double key, long cell) {
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && isDearer(child + 1, keys[child], cells[child])) {
        child++;
      }
      if (!isDearer(child, key, cell)) {
        break;
      }
      put(hole, keys[child], cells[child]);
      hole = child;
    }
    put(hole, key, cell);
  }

  private boolean isDearer(int place, double key, long cell) {
    return keys[place] > key || (keys[place] == key && cells[place] > cell);
  }

  private void put(int place, double key, long cell) {
    keys[place] = key;
    cells[place] = cell;
  }
}
