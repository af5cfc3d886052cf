package io.waybill.solver.internal.simplex;

import static io.waybill.solver.internal.kernel.Minima.STRIP;

/**
 * How the rounds go through the strips of bundles, and how many strips each takes. A longer round
 * finds better arcs, and so saves pivots. The weights are fitted by measurement, and the result
 * depends on the problem alone, never on the machine.
 */
final class Sweep {
  /** Steps of this share of a circle spread over it most evenly. */
  private static final double GOLDEN_SECTION = 0.382;

  /** A round was too long if it had this many offers for each that it took. */
  private static final int WASTEFUL = 32;

  final int strips;

  /** Neighbours are alike, so a round takes strips that lie far apart. */
  private final int stride;

  private final int longest;
  private int length;

  Sweep(int bundles, int hubs) {
    strips = (bundles + STRIP - 1) / STRIP;
    stride = goldenStride(strips);
    double wanted = Math.max(5 * Math.sqrt(bundles), Math.max(0.1 * bundles, 0.4 * hubs));
    longest = (int) Math.min(strips, Math.ceil(wanted / STRIP));
    length = longest;
  }

  /** Returns the number of strips in the next round. */
  int length() {
    return length;
  }

  /** Returns the next strip. All are reached before any is repeated. */
  int after(int strip) {
    return strip + stride < strips ? strip + stride : strip + stride - strips;
  }

  /** Shortens the rounds while a few pivots outdate all offers, as with very few hubs they can. */
  void adapt(int offered, int taken) {
    if (offered > WASTEFUL * (long) taken) {
      length = Math.max(1, length / 2);
    } else if (offered <= WASTEFUL / 4 * (long) taken) {
      length = Math.min(longest, 2 * length);
    }
  }

  private static int goldenStride(int strips) {
    int stride = (int) Math.ceil(GOLDEN_SECTION * strips);
    while (greatestCommonDivisor(stride, strips) > 1) {
      stride++;
    }
    return stride;
  }

  private static int greatestCommonDivisor(int a, int b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
