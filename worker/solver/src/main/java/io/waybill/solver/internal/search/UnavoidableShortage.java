package io.waybill.solver.internal.search;

import io.waybill.solver.internal.design.Goods;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Names;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds why a problem with choices is short, where no choice is to blame: if it is short even with
 * every site open and no trucks, lots, minimums or single sources, that linear problem's bottleneck
 * is its own too.
 */
final class UnavoidableShortage {
  private final Goods goods;
  private final Problem problem;
  private final Search search;

  /** Takes the problem as given, since the network's may have its lanes in another form. */
  UnavoidableShortage(Problem problem, Goods goods, Search search) {
    this.goods = goods;
    this.search = search;
    this.problem = problem;
  }

  /**
   * Returns a clause on the bottleneck of all products, or else of a short one, or else nothing.
   */
  String bottleneck(Plan plan) {
    String ofAll = bottleneck(IntStream.range(0, goods.count).toArray(), "");
    if (goods.count == 1 || !ofAll.isEmpty()) {
      return ofAll;
    }
    return plan.shortages().stream()
        .filter(goods::isFirm)
        .map(it -> Objects.requireNonNull(it.product()))
        .distinct()
        .map(name -> bottleneck(new int[] {goods.numberOf(name)}, "of " + Names.quote(name) + ", "))
        .filter(clause -> !clause.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String bottleneck(int[] products, String scope) {
    if (search.mustStop()) {
      return "";
    }
    Solution best = Solve.run(of(products), search.options(), Scans.fastest(), System::nanoTime);
    return best.status() == Status.SHORT ? "; whatever is chosen, " + scope + best.message() : "";
  }

  /** Returns the linear problem of meeting some products' firm demand, as if they were one. */
  private Problem of(int[] products) {
    return problem.toBuilder()
        .origins(each(problem.origins(), at -> origin(at, products)))
        .depots(each(problem.depots(), this::depot))
        .destinations(each(problem.destinations(), at -> destination(at, products)))
        .lanes(each(problem.lanes(), at -> lane(at, products)))
        .maxOpen(null)
        .previous(List.of())
        .changeCost(0)
        .explain(false)
        .build();
  }

  private Origin origin(int at, int[] products) {
    Origin given = problem.origins().get(at);
    double stock = sum(products, product -> goods.stock(at, product));
    return Origin.of(given.name(), Math.min(given.supply(), stock)).at(given.location());
  }

  private Depot depot(int at) {
    Depot given = problem.depots().get(at);
    return Depot.of(given.name()).withThroughput(given.throughput()).at(given.location());
  }

  private Destination destination(int at, int[] products) {
    Destination given = problem.destinations().get(at);
    double firm =
        sum(
            products,
            product -> goods.shortageCost(at, product) == null ? goods.demand(at, product) : 0);
    return Destination.of(given.name(), firm).at(given.location());
  }

  private Lane lane(int at, int[] products) {
    Lane given = problem.lanes().get(at);
    boolean isOpen =
        goods.network.products.isEmpty()
            ? !Double.isInfinite(given.cost())
            : Arrays.stream(products).anyMatch(it -> Double.isFinite(goods.cost(at, it)));
    return Lane.of(given.origin(), given.destination(), 0)
        .by(given.carrier())
        .withCapacity(isOpen ? given.capacity() : 0);
  }

  private static double sum(int[] products, IntToDoubleFunction quantity) {
    return Arrays.stream(products).mapToDouble(quantity).sum();
  }

  private static <T> List<T> each(List<T> parts, IntFunction<T> relaxed) {
    return IntStream.range(0, parts.size()).mapToObj(relaxed).toList();
  }
}
