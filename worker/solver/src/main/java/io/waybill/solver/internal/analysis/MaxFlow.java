package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Watch;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A maximum flow in exact numbers, by Dinic's method. Edges may be added between runs. */
final class MaxFlow {
  private static final int NONE = -1;

  /** Edge e ^ 1 is the reverse of edge e. A null room has no end. */
  private int[] head = new int[16];

  private int[] nextEdge = new int[16];
  private @Nullable BigDecimal[] room = new BigDecimal[16];
  private int edges;

  private final int[] firstEdge;
  private final int[] tried;
  private final int[] queue;

  /** By node, how many edges away the sink is; or NONE. */
  private final int[] distance;

  MaxFlow(int nodes) {
    firstEdge = new int[nodes];
    tried = new int[nodes];
    queue = new int[nodes];
    distance = new int[nodes];
    Arrays.fill(firstEdge, NONE);
  }

  /** Adds an edge, and returns its number. */
  int add(int from, int to, @Nullable BigDecimal capacity) {
    if (edges == head.length) {
      head = Arrays.copyOf(head, 2 * edges);
      nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
      room = Arrays.copyOf(room, 2 * edges);
    }
    link(from, to, capacity);
    link(to, from, BigDecimal.ZERO);
    return edges - 2;
  }

  /** Sends as much more as it can. Returns that, or null if there is no end to it. */
  @Nullable BigDecimal fill(int source, int sink, Watch watch) {
    BigDecimal sent = BigDecimal.ZERO;
    watch.spend(tried.length + 8L * edges);
    while (measure(source, sink)) {
      watch.spend(tried.length + 8L * edges);
      System.arraycopy(firstEdge, 0, tried, 0, tried.length);
      for (int length = findPath(source, sink); length > 0; length = findPath(source, sink)) {
        watch.spend(16L * length);
        BigDecimal amount = push(length);
        if (amount == null) {
          return null;
        }
        sent = sent.add(amount);
      }
    }
    return sent;
  }

  /** The same, but leaves all edges as they were. */
  @Nullable BigDecimal tryOut(int source, int sink, Watch watch) {
    @Nullable BigDecimal[] before = room.clone();
    BigDecimal sent = fill(source, sink, watch);
    room = before;
    return sent;
  }

  /** After a run, tells whether a node could still send to the sink. */
  boolean reachesSink(int node) {
    return distance[node] != NONE;
  }

  /** Returns what an edge carries. */
  BigDecimal on(int edge) {
    return Objects.requireNonNull(room[edge ^ 1]);
  }

  private void link(int from, int to, @Nullable BigDecimal capacity) {
    head[edges] = to;
    room[edges] = capacity;
    nextEdge[edges] = firstEdge[from];
    firstEdge[from] = edges++;
  }

  private boolean isOpen(int edge) {
    BigDecimal left = room[edge];
    return left == null || left.signum() > 0;
  }

  /** Sets the distances, as far as the source's. Tells whether it has one. */
  private boolean measure(int source, int sink) {
    Arrays.fill(distance, NONE);
    distance[sink] = 0;
    queue[0] = sink;
    for (int next = 0, queued = 1; next < queued && distance[source] == NONE; next++) {
      for (int edge = firstEdge[queue[next]]; edge != NONE; edge = nextEdge[edge]) {
        if (distance[head[edge]] == NONE && isOpen(edge ^ 1)) {
          distance[head[edge]] = distance[queue[next]] + 1;
          queue[queued++] = head[edge];
        }
      }
    }
    return distance[source] != NONE;
  }

  /**
   * Puts the edges of a shortest path in the queue, and returns their number; 0 if none is left.
   */
  private int findPath(int source, int sink) {
    int length = 0;
    for (int node = source; node != sink; ) {
      int edge = tried[node];
      while (edge != NONE && (distance[head[edge]] != distance[node] - 1 || !isOpen(edge))) {
        edge = nextEdge[edge];
      }
      tried[node] = edge;
      if (edge != NONE) {
        queue[length++] = edge;
        node = head[edge];
      } else if (length == 0) {
        return 0;
      } else {
        distance[node] = NONE;
        node = head[queue[--length] ^ 1];
      }
    }
    return length;
  }

  private @Nullable BigDecimal push(int length) {
    BigDecimal amount = null;
    for (int place = 0; place < length; place++) {
      BigDecimal left = room[queue[place]];
      amount = amount == null || (left != null && left.compareTo(amount) < 0) ? left : amount;
    }
    for (int place = 0; amount != null && place < length; place++) {
      int edge = queue[place];
      BigDecimal ahead = room[edge];
      BigDecimal back = room[edge ^ 1];
      room[edge] = ahead == null ? null : ahead.subtract(amount);
      room[edge ^ 1] = back == null ? null : back.add(amount);
    }
    return amount;
  }
}
