package io.waybill.files.problem;

import java.util.Arrays;

/** Numbers the lanes by their ends and their carrier, in a few bytes each. */
final class LaneIndex {
  private int[] keys = new int[48];
  private int[] slots = new int[32];
  private int size;

  int size() {
    return size;
  }

  int from(int lane) {
    return keys[3 * lane];
  }

  int to(int lane) {
    return keys[3 * lane + 1];
  }

  int carrier(int lane) {
    return keys[3 * lane + 2];
  }

  /** Returns the lane's number, or -1. */
  int find(int from, int to, int carrier) {
    return slots[slot(from, to, carrier)] - 1;
  }

  /** Adds a lane that is not there yet, and returns its number. */
  int add(int from, int to, int carrier) {
    if (3 * size == keys.length) {
      keys = Arrays.copyOf(keys, Math.multiplyExact(2, keys.length));
      slots = new int[2 * slots.length];
      for (int lane = 0; lane < size; lane++) {
        slots[slot(from(lane), to(lane), carrier(lane))] = lane + 1;
      }
    }
    keys[3 * size] = from;
    keys[3 * size + 1] = to;
    keys[3 * size + 2] = carrier;
    slots[slot(from, to, carrier)] = size + 1;
    return size++;
  }

  /** Probes from the hash to the lane's slot or a free one. Half the slots at least are free. */
  private int slot(int from, int to, int carrier) {
    long mixed = ((((long) from << 32) | to) + carrier * 0xC2B2AE3D27D4EB4FL) * 0x9E3779B97F4A7C15L;
    int slot = (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32) & (slots.length - 1);
    for (int lane = slots[slot] - 1; lane >= 0; lane = slots[slot] - 1) {
      if (from(lane) == from && to(lane) == to && carrier(lane) == carrier) {
        break;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
