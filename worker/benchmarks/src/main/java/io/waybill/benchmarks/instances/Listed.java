package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Problem;

/** A matrix's problems with every cell as a listed lane, which is how most files state them. */
public record Listed(Recipe matrix) implements Recipe {
  @Override
  public Problem generate(long seed) {
    Problem given = matrix.generate(seed);
    Problem.Builder problem = given.toBuilder().costs(new double[0][]);
    for (int from = 0; from < given.costs().length; from++) {
      for (int to = 0; to < given.costs()[from].length; to++) {
        problem.lane(
            given.origins().get(from).name(),
            given.destinations().get(to).name(),
            given.costs()[from][to]);
      }
    }
    return problem.build();
  }

  @Override
  public long lanes() {
    return matrix.lanes();
  }

  @Override
  public String toString() {
    return "listed " + matrix;
  }
}
