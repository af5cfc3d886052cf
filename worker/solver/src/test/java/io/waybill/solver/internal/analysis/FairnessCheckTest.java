package io.waybill.solver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FairnessCheckTest {
  @Test
  void sharesThatCouldBeMoreEvenAreCaught() {
    Problem.Builder problem =
        Problem.builder().origin("A", 4).destination("X", 4).destination("Y", 4);
    Network network = new Network(problem.costs(new double[][] {{1, 1}}).build(), Limits.DEFAULT);
    Layout layout = network.layout;
    int a = layout.ofSender(0);
    int x = layout.ofReceiver(0);
    int y = layout.ofReceiver(1);
    BigDecimal four = BigDecimal.valueOf(4);
    BigDecimal[] stock = new BigDecimal[layout.nodes];
    BigDecimal[] demands = new BigDecimal[layout.nodes];
    Arrays.setAll(stock, node -> node == a ? four : BigDecimal.ZERO);
    Arrays.setAll(demands, node -> node == x || node == y ? four : BigDecimal.ZERO);
    FillLevel.Passage all = new FillLevel.Passage(a, x, Arcs.cell(0, 0), four.pow(2));
    List<FillLevel> levels =
        List.of(
            new FillLevel(new int[] {y}, BigDecimal.ZERO, four, List.of()),
            new FillLevel(new int[] {a, x, layout.root}, four, four, List.of(all)));

    assertThatThrownBy(
            () -> new FairnessCheck(network, levels, Watch.endless()).run(stock, demands))
        .hasMessageContaining("a lane could raise a lower level");
  }
}
