package io.waybill.files.report;

import static io.waybill.files.report.Reports.serving;
import static io.waybill.files.report.Reports.solved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.waybill.files.Reading;
import io.waybill.files.Tables;
import io.waybill.files.cells.FileOptions;
import io.waybill.files.cells.SavedFile;
import io.waybill.files.problem.Hints;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceTest {
  private static final double KM_PER_DEGREE = 111.195;

  @TempDir Path folder;

  @Test
  void onlyTheLastLegCountsAndEachByItsQuantity() {
    Problem.Builder problem =
        Problem.builder()
            .origin(Origin.of("Plant", 9).at(new Location(30, 0)))
            .depot(Depot.of("Hub").at(new Location(0, 0)))
            .destination(Destination.of("Near", 3).at(new Location(0, 1)))
            .destination(Destination.of("Far", 1).at(new Location(0, 3)))
            .destination("Somewhere", 1)
            .lane("Plant", "Hub", 1);
    Stream.of("Near", "Far", "Somewhere").forEach(town -> problem.lane("Hub", town, 1));

    Service service = service(solved("a", problem)).orElseThrow();

    assertThat(service.mean()).isCloseTo(1.5 * KM_PER_DEGREE, within(0.1));
    assertThat(service.scope()).endsWith("for the 80% whose distance is known");
    assertThat(service.bands())
        .extracting(Service.Band::within, Service.Band::share)
        .containsExactly(tuple(200.0, 0.75), tuple(500.0, 1.0));
  }

  @ParameterizedTest
  @CsvSource({"Road km, 65 km", "Miles, 65 miles", "Distance, 65"})
  void aFilesOwnDistancesKeepTheirUnit(String heading, String mean) throws IOException {
    String tables =
        """
        Plant,Supply,,Store,Demand
        Köln,3,,Bonn,3
        Lyon,1,,Bern,1

        From,To,Cost,%s
        Köln,Bonn,1,20
        Köln,Bern,9,600
        Lyon,Bern,1,200
        """;
    Path file = Files.writeString(folder.resolve("p.csv"), tables.formatted(heading));
    Reading reading =
        Tables.read("p.csv", SavedFile.open(file, FileOptions.DEFAULT).sheets(), Hints.NONE);
    Problem problem = reading.problem();
    Outline outline = Outline.of(problem, reading.roads(), List.of(), List.of());

    Service service =
        service(new Report("a", "OPTIMAL", null, Solver.solve(problem), outline, null))
            .orElseThrow();

    assertThat(service.length(service.mean())).isEqualTo(mean);
    assertThat(service.bands()).extracting(Service.Band::within).containsExactly(20.0, 200.0);
  }

  @Test
  void withoutDistancesThereIsNone() {
    assertThat(service(solved("a", serving("Lyon", "Bern")))).isEmpty();
  }

  private static Optional<Service> service(Report report) {
    return Service.of(report.outline(), Traffic.of(report));
  }
}
