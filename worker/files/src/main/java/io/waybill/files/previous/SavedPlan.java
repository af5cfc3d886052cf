package io.waybill.files.previous;

import static java.util.stream.Collectors.groupingBy;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shipments of one plan in a file.
 *
 * @param problemId the problem that it answers, unless the file does not say
 * @param loads the shipments, with their names as the file spells them
 */
public record SavedPlan(@Nullable String problemId, List<Load> loads) {
  /** Leading zeros, and the apostrophes that keep a name from being a formula. */
  private static final Pattern LOST_IN_FRONT = Pattern.compile("^(0+(?=\\d+$)|'+(?=[-=+@]))");

  /**
   * Returns the shipments with their names as the problem spells them. On its way through a file a
   * name can lose spaces and have its control characters escaped, and a spreadsheet turns 01067
   * into 1067.
   */
  public List<Load> loadsFor(Problem problem) {
    List<String> depots = Views.map(problem.depots(), Depot::name);
    UnaryOperator<String> from = spelling(Views.map(problem.origins(), Origin::name), depots);
    UnaryOperator<String> to =
        spelling(Views.map(problem.destinations(), Destination::name), depots);
    UnaryOperator<String> carrier =
        spelling(
            IntStream.range(0, problem.lanes().size())
                .mapToObj(problem::carrier)
                .filter(Objects::nonNull)
                .distinct()
                .toList(),
            List.of());
    return loads.stream()
        .map(
            load ->
                new Load(
                    from.apply(load.origin()),
                    to.apply(load.destination()),
                    load.carrier() == null ? null : carrier.apply(load.carrier()),
                    load.quantity()))
        .toList();
  }

  /** A name that could stand for two of the problem's is left as it is. */
  private static UnaryOperator<String> spelling(List<String> names, List<String> more) {
    Map<String, List<String>> byKey =
        Stream.concat(names.stream(), more.stream()).collect(groupingBy(SavedPlan::key));
    return name -> {
      List<String> found = byKey.getOrDefault(key(name), List.of());
      return found.size() == 1 ? found.get(0) : name;
    };
  }

  private static String key(String name) {
    return LOST_IN_FRONT
        .matcher(Cell.tidy(Text.printable(name)).replace("_x005F_", "_"))
        .replaceFirst("");
  }
}
