package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.files.cells.Views;
import io.waybill.files.report.ReportTable;
import io.waybill.files.template.Example;
import io.waybill.files.template.Template;
import io.waybill.files.template.TemplateFiles;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Status;
import io.waybill.solver.model.Tariff;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For a longer run, pass {@code -Dtemplates=20000}. */
class TemplateTest {
  private static final int PROBLEMS = Integer.getInteger("templates", 150);

  @TempDir Path folder;

  @Test
  void anyProblemSurvivesTheTemplate() throws IOException {
    int valid = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = new DrawnProblem(new Random(seed * 7919L)).problem();
      if (isValid(problem)) {
        Path saved =
            save(Template.of(problem, null, null), seed % 3 == 0 ? seed + ".xlsx" : "f" + seed);
        Attempted outcome = Attempted.of(saved);
        assertThat(outcome.refusal()).as("seed %d: %s", seed, problem).isEmpty();
        assertThat(Facts.of(outcome.problem())).as("seed %d", seed).isEqualTo(Facts.of(problem));
        assertThat(rest(outcome.problem())).as("seed %d", seed).isEqualTo(rest(problem));
        assertThat(isValid(outcome.problem())).as("seed %d", seed).isTrue();
        valid++;
      }
    }
    assertThat(valid).isGreaterThan(PROBLEMS * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"example.xlsx", "example"})
  void theExampleIsReadWithoutOptionsOrWarningsAndSolves(String name) throws IOException {
    Reading reading =
        Attempted.of(save(Template.of(Example.problem(), Method.VOGEL, 2500L), name)).reading();
    assertThat(Facts.of(reading.problem())).isEqualTo(Facts.of(Example.problem()));
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.method()).isEqualTo(Method.VOGEL);
    assertThat(reading.timeLimitMs()).isEqualTo(2500L);
    assertThat(Solver.solve(reading.problem()).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aLaneWithoutACostKeepsThatOfItsCellOrItsTariff() throws IOException {
    Problem.Builder places =
        Problem.builder()
            .origin(Origin.of("A", 9).at(new Location(50, 7)))
            .destination(Destination.of("P", 8).at(new Location(51, 7)))
            .lane(Lane.of("A", "P", Problem.NO_COST).withCapacity(3))
            .lane(Lane.of("A", "P", Problem.NO_COST).by("Rail").withCapacity(4));
    Problem matrix = places.costs(new double[][] {{2}}).build();
    assertThat(Attempted.of(save(Template.of(matrix, null, null), "matrix")).facts())
        .isEqualTo(
            Facts.parse(
                "supply A=9, demand P=8, A>P=2, capacity A>P=3, A>P by Rail=2, capacity A>P by Rail=4"));
    Tariff tariff = new Tariff(Leg.DIRECT, 1, 0, Tariff.ANY_DISTANCE);
    Problem.Builder priced = places.costs(new double[0][]).tariff(tariff);
    Map<String, String> facts = Facts.of(priced.build());
    Problem withHiddenBand = priced.tariff(new Tariff(Leg.DIRECT, 5, 5, 900)).build();
    assertThat(Attempted.of(save(Template.of(withHiddenBand, null, null), "tariff")).facts())
        .isEqualTo(facts);
  }

  @Test
  void theGuideExplainsEveryHeading() {
    List<ReportTable> tables = Template.of(Example.problem(), null, null);
    ReportTable guide = tables.get(0);
    List<String> explained =
        Views.of(
            guide.rows(),
            row ->
                guide.allColumns().get(0).cell(row) + ": " + guide.allColumns().get(1).cell(row));
    for (ReportTable table : tables.subList(1, tables.size() - 1)) {
      assertThat(explained)
          .containsAll(
              Views.map(table.allColumns(), column -> table.title() + ": " + column.heading()));
    }
    assertThat(explained).contains("Settings: Max open", "Settings: Objective");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine.xlsx", "mine"})
  void nothingIsReplaced(String name) throws IOException {
    Problem mine = Example.problem().toBuilder().changeCost(7).build();
    Path saved = save(Template.of(mine, null, null), name);
    assertThatThrownBy(() -> save(Template.of(Example.problem(), null, null), name))
        .isInstanceOf(IOException.class);
    assertThat(Attempted.of(saved).problem().changeCost()).isEqualTo(7);
  }

  private Path save(List<ReportTable> tables, String name) throws IOException {
    Path path = folder.resolve(name);
    if (name.endsWith(".xlsx")) {
      TemplateFiles.writeWorkbook(tables, path);
    } else {
      TemplateFiles.writeFolder(tables, path);
    }
    return path;
  }

  /**
   * Returns what the facts leave out: the order of the places, their locations, and the switches.
   */
  private static List<Object> rest(Problem problem) {
    return List.of(
        Views.map(problem.origins(), place -> place.name() + place.location()),
        Views.map(problem.depots(), place -> place.name() + place.location()),
        Views.map(problem.destinations(), place -> place.name() + place.location()),
        Set.copyOf(problem.products()),
        problem.objective(),
        problem.sharing(),
        problem.explain());
  }

  /** An appraisal checks choices too, for which this module has no solver. */
  private static boolean isValid(Problem problem) {
    try {
      Solver.appraise(problem, SolveOptions.DEFAULT);
      return true;
    } catch (InvalidProblemException e) {
      return false;
    }
  }
}
