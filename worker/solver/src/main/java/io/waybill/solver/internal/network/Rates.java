package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Tariff;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** One leg's tariffs, as a cost for each distance. Distances are hundredths of a kilometre. */
public final class Rates {
  /** Half the way round the earth. */
  public static final long FARTHEST = 2_001_509;

  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  /**
   * The distances that one tariff prices. Its costs never fall, and where they are whole in few
   * enough places, {@code base} and {@code rate} hold them in units of 1 ÷ {@code factor}.
   */
  private record Band(long farthest, Tariff tariff, double base, double rate, double factor) {
    static Band of(long farthest, Tariff tariff) {
      int places = Decimals.places(tariff.base(), placesOfRate(tariff));
      double factor = places > Decimals.MAX_PLACES ? Double.NaN : Decimals.power(places);
      double base = Math.rint(tariff.base() * factor);
      double rate = Math.rint(tariff.perKm() * (factor / 100));
      boolean isWhole = Math.abs(base) + rate * FARTHEST < Decimals.WHOLE_LIMIT;
      return new Band(farthest, tariff, base, rate, isWhole ? factor : 0);
    }

    double cost(long distance) {
      if (factor > 0) {
        return (base + rate * (double) distance) / factor;
      }
      BigDecimal freight = Decimals.exact(tariff.perKm()).multiply(BigDecimal.valueOf(distance, 2));
      return Decimals.nearest(freight.add(Decimals.exact(tariff.base())).round(DIGITS));
    }
  }

  private final List<Band> bands = new ArrayList<>();

  /** A tariff that reaches no farther than an earlier one is never used. */
  Rates(List<Tariff> tariffs) {
    long reached = -1;
    for (Tariff tariff : tariffs) {
      long farthest =
          tariff.maxKm() > FARTHEST
              ? FARTHEST
              : Math.min(FARTHEST, Decimals.exact(tariff.maxKm()).movePointRight(2).longValue());
      if (farthest > reached) {
        bands.add(Band.of(farthest, tariff));
        reached = farthest;
      }
    }
  }

  /** Returns the cost at a distance, or infinity if no tariff reaches that far. */
  public double cost(long distance) {
    int band = bandOf(distance);
    return band < bands.size() ? bands.get(band).cost(distance) : Double.POSITIVE_INFINITY;
  }

  /** Returns the least cost at any distance from one to another. */
  public double least(long from, long to) {
    double least = cost(from);
    for (int band = bandOf(from); band < bands.size() && bands.get(band).farthest < to; band++) {
      least = Math.min(least, cost(bands.get(band).farthest + 1));
    }
    return least;
  }

  /** Returns the farthest distance of each tariff that is ever used, in order. */
  public long[] reaches() {
    return bands.stream().mapToLong(Band::farthest).toArray();
  }

  boolean hasOneBand() {
    return bands.size() == 1;
  }

  /** Returns what a hundredth of a kilometre more costs, from a distance on. */
  double slope(long distance) {
    int band = bandOf(distance);
    return band < bands.size() ? bands.get(band).tariff.perKm() / 100 : 0;
  }

  /** Tells whether the same tariff, or none, prices two distances. */
  boolean isOneTariff(long distance, long other) {
    return bandOf(distance) == bandOf(other);
  }

  /** Returns places in which all costs are whole, or more than {@link Decimals#MAX_PLACES}. */
  int places() {
    int places = 0;
    for (Band band : bands) {
      places = Decimals.places(band.tariff.base(), Math.max(places, placesOfRate(band.tariff)));
    }
    return places;
  }

  private static int placesOfRate(Tariff tariff) {
    return tariff.perKm() == 0 ? 0 : Decimals.places(tariff.perKm(), 0) + 2;
  }

  private int bandOf(long distance) {
    int low = 0;
    int high = bands.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (bands.get(middle).farthest < distance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
