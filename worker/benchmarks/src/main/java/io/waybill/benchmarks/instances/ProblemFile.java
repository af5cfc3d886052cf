package io.waybill.benchmarks.instances;

import io.waybill.service.codec.JsonProblems;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The first problem of a JSON file, whatever the seed. */
public record ProblemFile(Path file) implements Recipe {

  @Override
  public Problem generate(long seed) {
    List<ProblemInput> found = new ArrayList<>();
    try {
      new JsonProblems(toString(), file.toString(), Limits.DEFAULT, false, found::add)
          .read(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!found.isEmpty() && found.get(0) instanceof ProblemInput.Read read) {
      return read.event().problem();
    }
    throw new IllegalArgumentException(file + " holds no problem: " + found);
  }

  @Override
  public long lanes() {
    Dimensions size = Dimensions.of(generate(0));
    return size.cells() + size.lanes() + size.tariffPairs();
  }

  @Override
  public String toString() {
    return String.valueOf(file.getFileName());
  }
}
