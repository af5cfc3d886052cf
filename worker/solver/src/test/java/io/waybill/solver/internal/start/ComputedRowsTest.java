package io.waybill.solver.internal.start;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import io.waybill.solver.testing.Seeds;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Rows that are computed from tariffs, in floats, against the exact costs. */
class ComputedRowsTest {
  @Test
  void aRowHasEachCostToAFewMetresAndNoneWhereThereIsNoLane() {
    Seeds.forEach(
        60,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          double spread = seed % 3 == 0 ? 89 : 12;
          int origins = seed % 2 == 0 ? 21 : 70;
          Problem.Builder problem = Problem.builder();
          for (int from = 0; from < origins; from++) {
            problem.origin(Origin.of("O" + from, 5).at(place(spread, random)));
          }
          for (int to = 0; to < 40; to++) {
            problem.destination(Destination.of("D" + to, 5).at(place(spread, random)));
          }
          for (int depot = 0; seed % 4 > 1 && depot < 3; depot++) {
            problem.depot(Depot.of("H" + depot).withThroughput(9).at(place(spread, random)));
          }
          for (Leg leg : seed % 4 > 1 ? Leg.values() : new Leg[] {Leg.DIRECT}) {
            int bands = random.nextInt(1, 12);
            for (int band = 1; band <= bands; band++) {
              double reach =
                  band == bands && random.nextBoolean()
                      ? Tariff.ANY_DISTANCE
                      : spread * 150 * band / bands;
              problem.tariff(
                  new Tariff(leg, random.nextInt(3) / 100.0, random.nextInt(20, 90), reach));
            }
          }
          check(new Network(problem.build(), Limits.DEFAULT), seed % 3 == 0);
        });
  }

  /** The towns lie a metre apart, on both sides of the last tariff's end. */
  @Test
  void manyTariffsAreMergedButNoneReachesFarther() {
    Problem.Builder problem =
        Problem.builder().origin(Origin.of("O", 1000).at(new Location(10, 20)));
    double degreesPerKm = 180 / Math.PI / 6371;
    for (int metre = -100; metre < 100; metre++) {
      problem.destination(
          Destination.of("D" + metre, 1)
              .withShortageCost(1000.0)
              .at(new Location(10 + (3000 + metre / 1000.0) * degreesPerKm, 20)));
    }
    for (int band = 1; band <= 300; band++) {
      problem.tariff(new Tariff(Leg.DIRECT, 0, band, 10 * band));
    }
    Network network = new Network(problem.build(), Limits.DEFAULT);
    ComputedRows rows =
        new ComputedRows(
            network, ScaledCosts.of(network, Scans.fastest()), Scans.fastest().distances());

    for (int town = 0; town < 200; town++) {
      int cost = rows.cells[rows.row(town)];
      assertThat(rows.cost(town, 0)).isEqualTo(cost);
      if (!network.arcs.hasCell(0, town)) {
        assertThat(cost).isEqualTo(SpokeRows.NO_ARC);
      } else if (town < 80) {
        assertThat(cost / rows.factor / 2).isBetween(299.0, 301.0);
      }
    }
    assertThat(network.arcs.hasCell(0, 79)).isTrue();
    assertThat(network.arcs.hasCell(0, 120)).isFalse();
  }

  /** Far pairs have their floors, which a small block keeps coarse. */
  private static void check(Network network, boolean spansGlobe) {
    Layout layout = network.layout;
    ScaledCosts costs = ScaledCosts.of(network, Scans.fastest());
    ComputedRows rows = new ComputedRows(network, costs, Scans.fastest().distances());
    ComputedRows plain = new ComputedRows(network, costs, Scans.scalar().distances());

    double unit = 2 * rows.factor;
    for (int spoke = 0; spoke < layout.spokes; spoke++) {
      assertThat(rows.row(spoke)).isEqualTo(plain.row(spoke));
      assertThat(rows.cells).isEqualTo(plain.cells);
      for (int hub = 0; hub < layout.hubs; hub++) {
        long arc = rows.arc(spoke, hub);
        double exact = network.arcs.cost(arc);
        assertThat(rows.cost(spoke, hub)).isEqualTo(rows.cells[hub]);
        if (Double.isFinite(exact)) {
          double floor = network.arcs.cells.floor(network.arcs.tail(arc), network.arcs.head(arc));
          double least = spansGlobe && !Arcs.isListed(arc) ? floor : exact;
          assertThat((double) rows.cells[hub])
              .isBetween((least - 0.001) * unit - 4, (exact + 0.001) * unit + 4);
        } else {
          assertThat(rows.cells[hub]).isEqualTo(SpokeRows.NO_ARC);
        }
      }
    }
  }

  private static Location place(double spread, SplittableRandom random) {
    return new Location(random.nextDouble(-spread, spread), random.nextDouble(-spread, spread));
  }
}
