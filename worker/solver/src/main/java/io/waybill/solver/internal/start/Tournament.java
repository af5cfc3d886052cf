package io.waybill.solver.internal.start;

import java.util.Arrays;

/** Knows the best of some numbered lines while their standing changes. Ties go to the lowest. */
final class Tournament {
  static final int NOBODY = -1;

  /** The order of the lines. */
  interface Rule {
    /** Tells whether a line is strictly better than another. */
    boolean beats(int line, int other);
  }

  private final Rule rule;
  private final int firstLeaf;

  /** A complete binary tree: match k is played by the winners of 2k and 2k + 1. */
  private final int[] winners;

  Tournament(int lines, Rule rule) {
    this.rule = rule;
    firstLeaf = Integer.highestOneBit(2 * lines - 1);
    winners = new int[2 * firstLeaf];
    Arrays.fill(winners, NOBODY);
  }

  /** Returns the best line, or {@link #NOBODY}. */
  int winner() {
    return winners[1];
  }

  /** Enters a line, or tells of its new standing. */
  void enter(int line) {
    winners[firstLeaf + line] = line;
    replay(line);
  }

  void withdraw(int line) {
    winners[firstLeaf + line] = NOBODY;
    replay(line);
  }

  private void replay(int line) {
    for (int match = (firstLeaf + line) / 2; match > 0; match /= 2) {
      int low = winners[2 * match];
      int high = winners[2 * match + 1];
      int winner = low == NOBODY || (high != NOBODY && rule.beats(high, low)) ? high : low;
      if (winner == winners[match] && winner != line) {
        return;
      }
      winners[match] = winner;
    }
  }
}
