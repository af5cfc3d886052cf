package io.waybill.service.delivery.ledger;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Holds a finished record back until the earlier ones of its key in its partition have finished.
 * Only publishing waits: records of one key are solved side by side.
 */
final class KeyOrder<T extends Tracked> {
  private final Map<ByteBuffer, Queue<T>> queues = new HashMap<>();
  private final Set<T> heldBack = new HashSet<>();

  void add(T record) {
    byte[] key = record.key();
    if (key != null) {
      queues.computeIfAbsent(ByteBuffer.wrap(key), unused -> new ArrayDeque<>(1)).add(record);
    }
  }

  /** Passes on every record that this one's end sets free, in order. */
  void finish(T record, Consumer<T> release) {
    byte[] key = record.key();
    Queue<T> queue = key == null ? null : queues.get(ByteBuffer.wrap(key));
    if (queue == null) {
      release.accept(record);
    } else if (!record.equals(queue.element())) {
      heldBack.add(record);
    } else {
      do {
        release.accept(queue.remove());
      } while (!queue.isEmpty() && heldBack.remove(queue.element()));
      if (queue.isEmpty()) {
        queues.remove(ByteBuffer.wrap(key));
      }
    }
  }
}
