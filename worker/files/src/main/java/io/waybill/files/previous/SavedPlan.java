package io.waybill.files.previous;

import io.waybill.files.cells.Views;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shipments of one plan in a file.
 *
 * @param problemId the problem that it answers, unless the file does not say
 * @param loads the shipments, with their names as the file spells them
 */
public record SavedPlan(@Nullable String problemId, List<Load> loads) {
  /** Returns the shipments with their names in the problem's {@link Spelling}, or throws. */
  public List<Load> loadsFor(Problem problem) {
    List<String> depots = Views.map(problem.depots(), Depot::name);
    Spelling from = spelling(Views.map(problem.origins(), Origin::name), depots, Load::origin);
    Spelling to =
        spelling(Views.map(problem.destinations(), Destination::name), depots, Load::destination);
    // A cell of spaces is no carrier or product, unless one has that very name.
    Spelling by = spelling(problem.lanes().carriers(), List.of(""), Load::carrier);
    Spelling of = spelling(problem.products(), List.of(""), Load::product);
    return loads.stream()
        .map(
            load ->
                new Load(
                    from.apply(load.origin()),
                    to.apply(load.destination()),
                    optional(by, load.carrier()),
                    optional(of, load.product()),
                    load.quantity()))
        .toList();
  }

  private static @Nullable String optional(Spelling spelling, @Nullable String name) {
    String spelt = spelling.apply(Objects.requireNonNullElse(name, ""));
    return spelt.isEmpty() ? null : spelt;
  }

  private Spelling spelling(
      List<String> names, List<String> more, Function<Load, @Nullable String> part) {
    return new Spelling(
        Stream.concat(names.stream(), more.stream()).toList(),
        loads.stream().map(part).filter(Objects::nonNull).toList());
  }
}
