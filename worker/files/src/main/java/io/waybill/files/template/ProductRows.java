package io.waybill.files.template;

import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The products of a problem's places, a row for each. A zero stands where a row is needed. */
final class ProductRows {
  /** One product of a place or a lane. */
  record Of<T, P>(T owner, P product) {}

  private ProductRows() {}

  static List<Of<Origin, Origin.Product>> supplies(Problem problem) {
    List<Of<Origin, Origin.Product>> rows = new ArrayList<>();
    List<String> all = problem.products();
    Set<String> unsupplied = new LinkedHashSet<>(all);
    problem
        .origins()
        .forEach(origin -> origin.products().forEach(product -> unsupplied.remove(product.name())));
    for (Origin origin : problem.origins()) {
      origin.products().forEach(product -> rows.add(new Of<>(origin, product)));
      if (origin.products().isEmpty() && unsupplied.isEmpty()) {
        all.stream().limit(1).forEach(unsupplied::add);
      }
      unsupplied.forEach(name -> rows.add(new Of<>(origin, new Origin.Product(name, 0, 0))));
      unsupplied.clear();
    }
    return rows;
  }

  static List<Of<Destination, Destination.Product>> demands(Problem problem) {
    List<Of<Destination, Destination.Product>> rows =
        of(problem.destinations(), Destination::products);
    return !rows.isEmpty()
        ? rows
        : problem.products().stream()
            .limit(1)
            .map(
                name ->
                    new Of<>(problem.destinations().get(0), new Destination.Product(name, 0, null)))
            .toList();
  }

  static <T, P> List<Of<T, P>> of(List<T> owners, Function<T, List<P>> products) {
    return owners.stream()
        .flatMap(owner -> products.apply(owner).stream().map(product -> new Of<>(owner, product)))
        .toList();
  }
}
