package io.waybill.solver.internal.number;

import static io.waybill.solver.testing.ExactProblem.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PriceTreeTest {
  /** Deep trees pile up the errors of doubles, and each kind of cost takes its own way. */
  @Test
  void eachPriceIsExactlyItsArcsCostLessItsParents() {
    Seeds.forEach(
        300,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int nodes = 200;
          int kinds = 1 + (int) (seed % 7);
          int[] parent = new int[nodes];
          double[] cost = new double[nodes];
          double[] rebate = new double[nodes];
          BigDecimal[] expected = new BigDecimal[nodes];
          expected[0] = BigDecimal.ZERO;
          for (int node = 1; node < nodes; node++) {
            parent[node] = random.nextInt(Math.max(0, node - 3), node);
            cost[node] =
                cost(random.nextInt(random.nextInt(8) == 0 ? kinds : Math.min(2, kinds)), random);
            rebate[node] = random.nextInt(50) == 0 ? cost(0, random) : 0;
            expected[node] =
                exact(cost[node]).subtract(exact(rebate[node])).subtract(expected[parent[node]]);
          }

          Duals duals =
              new PriceTree(IntStream.range(1, nodes).toArray(), parent, cost, rebate).duals(2);

          for (int node = 0; node < nodes; node++) {
            assertThat(duals.nearest(node) + 0.0).isEqualTo(expected[node].doubleValue());
            assertThat(duals.get(node)).isEqualByComparingTo(expected[node]);
          }
        });
  }

  private static double cost(int kind, SplittableRandom random) {
    return switch (kind) {
      case 0 -> random.nextInt(-100, 100_000) / 100.0;
      case 1 -> random.nextDouble(1000);
      case 2 -> 0;
      case 3 -> random.nextDouble(-9e8, 9e8);
      case 4 -> -random.nextDouble(1e-6);
      case 5 -> random.nextDouble(1e-12);
      default -> 1e32;
    };
  }
}
