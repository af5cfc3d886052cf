package io.waybill.solver.internal.start;

import java.util.Arrays;

/**
 * Who must hear that a line has closed: the lines whose cheapest or second cell lies on it. Each
 * line has two tokens, and each token sits in the ring of the line that it watches.
 */
final class Watchers {
  static final int NOBODY = -1;

  /** Tokens 2k and 2k + 1 are line k's. After the tokens comes the head of each line's ring. */
  private final int[] next;

  private final int[] previous;
  private final int firstHead;

  Watchers(int lines) {
    firstHead = 2 * lines;
    next = new int[3 * lines];
    Arrays.setAll(next, token -> token);
    previous = next.clone();
  }

  /** Moves a line's first (0) or second (1) token to another line. */
  void watch(int line, int rank, int watched) {
    int token = 2 * line + rank;
    int head = firstHead + watched;
    release(token);
    link(token, next[head]);
    link(head, token);
  }

  /** Takes one token out of a line's ring and returns its owner, or {@link #NOBODY}. */
  int take(int watched) {
    int token = next[firstHead + watched];
    if (token >= firstHead) {
      return NOBODY;
    }
    release(token);
    return token / 2;
  }

  private void release(int token) {
    link(previous[token], next[token]);
    link(token, token);
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }
}
