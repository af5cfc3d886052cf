package io.waybill.service.delivery.ledger;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Holds a finished record back until the earlier ones of its key in its partition have finished,
 * and any that it is {@linkplain Tracked#boundTo bound to}. Only publishing waits: records of one
 * key are solved side by side.
 */
final class KeyOrder<T extends Tracked> {
  private final Map<ByteBuffer, Line> lines = new HashMap<>();
  private final Set<T> heldBack = new HashSet<>();

  void add(T record) {
    byte[] key = record.key();
    if (key != null) {
      lineOf(key).waiting.add(record);
    }
  }

  /** Passes on every group that this record's end sets free, in order. */
  void finish(T record, Consumer<List<T>> release) {
    byte[] key = record.key();
    if (key == null) {
      release.accept(List.of(record));
      return;
    }
    heldBack.add(record);
    Line line = lineOf(key);
    line.advance(release);
    if (line.waiting.isEmpty()) {
      lines.remove(ByteBuffer.wrap(key));
    }
  }

  /** Undoes the release of a key's last records. The oldest must be among the unfinished. */
  void takeBack(byte[] key, List<T> released, List<T> unfinished) {
    Line line = lineOf(key);
    line.group.addAll(0, released);
    heldBack.addAll(line.group);
    unfinished.forEach(heldBack::remove);
    while (!line.group.isEmpty()) {
      line.waiting.addFirst(line.group.remove(line.group.size() - 1));
    }
    line.groupEnd = 0;
  }

  private Line lineOf(byte[] key) {
    return lines.computeIfAbsent(ByteBuffer.wrap(key), unused -> new Line());
  }

  /** One key's records that are not released: a finished but incomplete group, and the rest. */
  private final class Line {
    final List<T> group = new ArrayList<>(1);
    final Deque<T> waiting = new ArrayDeque<>(1);
    long groupEnd;

    void advance(Consumer<List<T>> release) {
      while (!waiting.isEmpty() && heldBack.remove(waiting.element())) {
        T next = waiting.remove();
        group.add(next);
        groupEnd = Math.max(groupEnd, next.boundTo());
        if (groupEnd == next.offset()) {
          release.accept(List.copyOf(group));
          group.clear();
        }
      }
    }
  }
}
