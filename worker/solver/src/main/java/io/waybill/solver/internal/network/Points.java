package io.waybill.solver.internal.network;

import io.waybill.solver.model.Location;
import java.util.function.IntFunction;

/** Some places as points on the unit sphere, computed alike on every machine. */
public final class Points {
  private static final double HUNDREDTHS_OF_KM_ACROSS = 2 * 637_100;

  public final double[] x;
  public final double[] y;
  public final double[] z;

  /** Every location must be there. */
  Points(int count, IntFunction<Location> locationOf) {
    x = new double[count];
    y = new double[count];
    z = new double[count];
    for (int place = 0; place < count; place++) {
      Location location = locationOf.apply(place);
      double latitude = Math.toRadians(location.latitude());
      double longitude = Math.toRadians(location.longitude());
      double fromAxis = StrictMath.cos(latitude);
      x[place] = fromAxis * StrictMath.cos(longitude);
      y[place] = fromAxis * StrictMath.sin(longitude);
      z[place] = StrictMath.sin(latitude);
    }
  }

  /** Returns the great circle between two places, in hundredths of a kilometre. */
  public static long distance(Location one, Location other) {
    Points both = new Points(2, place -> place == 0 ? one : other);
    return distance(both.squaredChord(0, both, 1));
  }

  /** Returns the great circle over a chord, given its square, in hundredths of a kilometre. */
  public static long distance(double squaredChord) {
    return (long) Math.rint(arc(squaredChord));
  }

  /** Returns the chord under a great circle of so many hundredths of a kilometre. */
  public static double chord(double distance) {
    return 2 * StrictMath.sin(distance / HUNDREDTHS_OF_KM_ACROSS);
  }

  /** Returns the great circle before it is rounded. */
  static double arc(double squaredChord) {
    return HUNDREDTHS_OF_KM_ACROSS * StrictMath.asin(Math.min(1, Math.sqrt(squaredChord) / 2));
  }

  /** Returns the number of places. */
  public int size() {
    return x.length;
  }

  /** Returns the square of the straight line from one of these places to one of some others. */
  double squaredChord(int place, Points others, int other) {
    double dx = x[place] - others.x[other];
    double dy = y[place] - others.y[other];
    double dz = z[place] - others.z[other];
    return dx * dx + dy * dy + dz * dz;
  }

  /** Writes the same for all the others, from the array's start. The compiler vectorizes this. */
  void squaredChords(int place, Points others, double[] into) {
    double ownX = x[place];
    double ownY = y[place];
    double ownZ = z[place];
    double[] xs = others.x;
    double[] ys = others.y;
    double[] zs = others.z;
    for (int other = 0; other < xs.length; other++) {
      double dx = ownX - xs[other];
      double dy = ownY - ys[other];
      double dz = ownZ - zs[other];
      into[other] = dx * dx + dy * dy + dz * dz;
    }
  }
}
