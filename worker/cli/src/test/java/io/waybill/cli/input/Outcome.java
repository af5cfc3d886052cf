package io.waybill.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.text.Figures;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a command gets from a file, and what it tells the user meanwhile. */
record Outcome(List<ProblemInput> inputs, String notes) {
  @Command
  static final class Reader {
    @Mixin ProblemFiles files;
  }

  static Outcome of(Path file, String... options) {
    Reader reader = new Reader();
    StringWriter err = new StringWriter();
    List<String> args = new ArrayList<>(List.of(options));
    args.add(file.toString());
    new CommandLine(reader)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setErr(new PrintWriter(err, true))
        .parseArgs(args.toArray(String[]::new));
    List<ProblemInput> inputs = new ArrayList<>();
    reader.files.forEach(inputs::add);
    return new Outcome(inputs, err.toString());
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Problem problem() {
    assertThat(inputs).singleElement().isInstanceOf(ProblemInput.Read.class);
    return ((ProblemInput.Read) inputs.get(0)).event().problem();
  }

  String rejection() {
    assertThat(inputs).as(notes).singleElement().isInstanceOf(ProblemInput.Rejected.class);
    return ((ProblemInput.Rejected) inputs.get(0)).message();
  }

  /** Returns every fact of the problem, in no order and whether it came as a matrix or as lanes. */
  Map<String, String> facts() {
    Problem problem = problem();
    Map<String, String> facts = new TreeMap<>();
    problem.origins().forEach(o -> facts.put("supply " + o.name(), Figures.plain(o.supply())));
    problem.destinations().forEach(d -> facts.put("demand " + d.name(), Figures.plain(d.demand())));
    for (int i = 0; i < problem.costs().length; i++) {
      for (int j = 0; j < problem.costs()[i].length; j++) {
        String lane = problem.origins().get(i).name() + ">" + problem.destinations().get(j).name();
        put(facts, lane, problem.costs()[i][j], Problem.NO_COST);
      }
    }
    for (Lane lane : problem.lanes()) {
      String name = lane.origin() + ">" + lane.destination();
      put(facts, name, lane.cost(), Problem.NO_COST);
      put(facts, "minimum " + name, lane.minimum(), 0);
      put(facts, "capacity " + name, lane.capacity(), Lane.UNLIMITED);
    }
    return facts;
  }

  private static void put(Map<String, String> facts, String key, double value, double usual) {
    if (Double.compare(value, usual) != 0) {
      facts.put(key, Figures.plain(value));
    }
  }
}
