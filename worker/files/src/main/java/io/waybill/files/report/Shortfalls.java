package io.waybill.files.report;

import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;

import io.waybill.files.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Who goes short in a report's plan, and what holds the goods back. */
public final class Shortfalls {
  private Shortfalls() {}

  /** Returns the bottleneck's full depots, but not one that is lost. */
  public static List<String> fullDepots(Report report) {
    Set<String> lost = report.lost();
    return Stream.ofNullable(report.solution().bottleneck())
        .flatMap(bottleneck -> bottleneck.depots().stream())
        .filter(depot -> !lost.contains(depot))
        .toList();
  }

  /** Says how a shortage is spread, if the demands are known. */
  public static Optional<String> spread(Traffic traffic) {
    List<Place.Use> wanting =
        traffic.destinations().stream().filter(use -> share(use) < 1).toList();
    long unserved = wanting.stream().filter(use -> use.amount() == 0).count();
    return wanting.stream()
        .min(comparingDouble(Shortfalls::share))
        .map(
            worst ->
                "Short at %s of %s: %s"
                    .formatted(
                        grouped(wanting.size()),
                        Text.count(traffic.destinations().size(), "destination"),
                        unserved > 1
                            ? grouped(unserved) + " get nothing"
                            : "the worst served, %s, gets %s"
                                .formatted(worst.place().name(), Wording.percent(share(worst)))));
  }

  private static double share(Place.Use use) {
    return Objects.requireNonNullElse(use.share(), 1.0);
  }
}
