package io.waybill.solver.internal.network;

/** Turns the rows of a matrix into columns, tile by tile so that both sides stay in the cache. */
final class Transposition {
  private static final int TILE = 64;

  private Transposition() {}

  /**
   * Writes rows of one length as the columns from {@code first} on, in lines {@code stride} apart.
   */
  static void copy(int[] from, int rows, int length, int[] to, int first, int stride) {
    for (int begin = 0; begin < length; begin += TILE) {
      int columns = Math.min(TILE, length - begin);
      int row = 0;
      for (; row + 4 <= rows; row += 4) {
        copyFour(
            from, row * length + begin, length, columns, to, begin * stride + first + row, stride);
      }
      for (; row < rows; row++) {
        for (int column = begin; column < begin + columns; column++) {
          to[column * stride + first + row] = from[row * length + column];
        }
      }
    }
  }

  private static void copyFour(
      int[] from, int offset, int length, int columns, int[] to, int target, int stride) {
    for (int cell = offset, at = target; cell < offset + columns; cell++, at += stride) {
      to[at + 3] = from[cell + 3 * length];
      to[at + 2] = from[cell + 2 * length];
      to[at + 1] = from[cell + length];
      to[at] = from[cell];
    }
  }
}
