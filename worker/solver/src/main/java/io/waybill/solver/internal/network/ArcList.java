package io.waybill.solver.internal.network;

import java.util.Arrays;

/** Listed arcs, as they are collected. {@link Arcs} then takes the arrays over. */
final class ArcList {
  final int[] tail;
  final int[] head;
  final double[] cost;
  final long[] minimum;
  final long[] room;
  int size;

  ArcList(int capacity) {
    tail = new int[capacity];
    head = new int[capacity];
    cost = new double[capacity];
    minimum = new long[capacity];
    room = new long[capacity];
  }

  /** Copies a list, with space for more arcs. */
  ArcList(ArcList first, int more) {
    size = first.size;
    tail = Arrays.copyOf(first.tail, size + more);
    head = Arrays.copyOf(first.head, size + more);
    cost = Arrays.copyOf(first.cost, size + more);
    minimum = Arrays.copyOf(first.minimum, size + more);
    room = Arrays.copyOf(first.room, size + more);
  }

  /** Adds an arc, and returns its number. */
  int add(int sender, int receiver, double itsCost, long itsMinimum, long itsRoom) {
    tail[size] = sender;
    head[size] = receiver;
    cost[size] = itsCost;
    minimum[size] = itsMinimum;
    room[size] = itsRoom;
    return size++;
  }
}
