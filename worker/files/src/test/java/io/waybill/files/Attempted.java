package io.waybill.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.cells.CellRange;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.FileOptions;
import io.waybill.files.cells.Folders;
import io.waybill.files.cells.SavedFile;
import io.waybill.files.cells.Sheet;
import io.waybill.files.roles.DistanceRate;
import io.waybill.files.roles.Edge;
import io.waybill.files.roles.Hints;
import io.waybill.files.roles.Role;
import io.waybill.files.text.Figures;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What came of reading a file or a folder, with options that are spelt as on the command line. */
record Attempted(@Nullable Reading reading, String refusal) {
  static Attempted of(Path file, String... args) {
    Map<String, List<String>> options = new HashMap<>();
    for (String arg : args) {
      String[] parts = (arg + "=").split("=", 2);
      options
          .computeIfAbsent(parts[0], key -> new ArrayList<>())
          .add(parts[1].replaceFirst("=$", ""));
    }
    FileOptions cells = fileOptions(options);
    try {
      List<Sheet> sheets =
          Files.isDirectory(file)
              ? Folders.read(file, cells)
              : SavedFile.open(file, cells).sheets();
      return new Attempted(Tables.read(file.toString(), sheets, hints(options)), "");
    } catch (InvalidProblemException e) {
      return new Attempted(null, e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads tables in which " / " ends a row. Several, parted by &&, are a folder; "name: " names
   * one.
   */
  static Attempted tables(Path folder, String tables, String... args) {
    try {
      Path own = Files.createTempDirectory(folder, "t");
      String[] files = tables.strip().split("\\s*&&\\s*", -1);
      Path last = own;
      for (int i = 0; i < files.length; i++) {
        String[] named =
            files[i].matches("(?s)\\w+: .*")
                ? files[i].split(": ", 2)
                : new String[] {"t" + i, files[i]};
        last =
            Week12.write(
                own, named[0] + ".csv", named[1].replaceAll("\\s/ (?!/)|\\s/(?= /)", "\n"));
      }
      return of(files.length == 1 ? last : own, args);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Problem problem() {
    assertThat(reading).as(refusal).isNotNull();
    return reading.problem();
  }

  String rejection() {
    assertThat(reading).as(() -> facts() + " " + notes()).isNull();
    return refusal;
  }

  /** Returns the summary and the warnings. */
  String notes() {
    problem();
    return Stream.concat(
            Stream.of(reading.summary()), reading.warnings().stream().map(w -> "warning: " + w))
        .collect(joining("\n"));
  }

  Map<String, String> facts() {
    return factsOf(problem());
  }

  /** Returns every fact of a problem, in no order and whether it came as a matrix or as lanes. */
  static Map<String, String> factsOf(Problem problem) {
    Map<String, String> facts = new TreeMap<>();
    for (int i = 0; i < problem.origins().size(); i++) {
      Origin origin = problem.origins().get(i);
      facts.put("supply " + origin.name(), Figures.plain(origin.supply()));
      put(facts, "supply cost " + origin.name(), problem.origins().get(i).supplyCost(), 0);
    }
    problem.destinations().forEach(d -> facts.put("demand " + d.name(), Figures.plain(d.demand())));
    for (Depot depot : problem.depots()) {
      facts.put("depot " + depot.name(), Figures.plain(depot.throughput()));
      put(facts, "handling " + depot.name(), depot.handlingCost(), 0);
    }
    for (int i = 0; i < problem.costs().length; i++) {
      for (int j = 0; j < problem.costs()[i].length; j++) {
        String lane = problem.origins().get(i).name() + ">" + problem.destinations().get(j).name();
        put(facts, lane, problem.costs()[i][j], Problem.NO_COST);
      }
    }
    for (int i = 0; i < problem.lanes().size(); i++) {
      Lane lane = problem.lanes().get(i);
      String name =
          lane.origin()
              + ">"
              + lane.destination()
              + (problem.lanes().carrier(i) == null ? "" : " by " + problem.lanes().carrier(i));
      put(facts, name, lane.cost(), Problem.NO_COST);
      put(facts, "minimum " + name, lane.minimum(), 0);
      put(facts, "capacity " + name, lane.capacity(), Lane.UNLIMITED);
    }
    problem
        .tariffs()
        .forEach(
            t ->
                facts.put(
                    "tariff " + t.leg(), Figures.plain(t.base()) + "+" + Figures.plain(t.perKm())));
    return facts;
  }

  private static void put(Map<String, String> facts, String key, double value, double usual) {
    if (Double.compare(value, usual) != 0) {
      facts.put(key, Figures.plain(value));
    }
  }

  private static FileOptions fileOptions(Map<String, List<String>> options) {
    return new FileOptions(
        options.getOrDefault("--sheet", List.of()),
        one(options, "--range", text -> CellRange.parse(text).orElseThrow(), null),
        one(options, "--separator", text -> text.charAt(0), null),
        one(options, "--encoding", Charset::forName, null),
        one(options, "--max-file-size", Long::valueOf, FileOptions.DEFAULT.maxBytes()));
  }

  private static Hints hints(Map<String, List<String>> options) {
    Map<String, Role> headings = new HashMap<>();
    for (String heading : options.getOrDefault("--heading", List.of())) {
      headings.put(heading.split("=", 2)[0], Role.valueOf(constant(heading.split("=", 2)[1])));
    }
    double base = one(options, "--base", Double::valueOf, 0.0);
    return new Hints(
        options.containsKey("--maximize"),
        one(options, "--decimal", text -> DecimalMark.valueOf(constant(text)), null),
        one(options, "--supply-at", text -> Edge.valueOf(constant(text)), null),
        headings,
        one(options, "--per-km", text -> new DistanceRate(Double.parseDouble(text), base), null),
        one(
            options,
            "--max-lanes",
            text -> new Limits(100, Integer.parseInt(text), 100),
            Limits.DEFAULT));
  }

  private static <T> T one(
      Map<String, List<String>> options, String name, Function<String, T> read, T otherwise) {
    return options.containsKey(name) ? read.apply(options.get(name).get(0)) : otherwise;
  }

  private static String constant(String text) {
    return text.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
