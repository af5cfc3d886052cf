package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Problem;

/** The problems of one kind and shape, on no real map. */
public record Family(Kind kind, int origins, int destinations) implements Recipe {

  @Override
  public Problem generate(long seed) {
    return new Generator(this, seed).generate();
  }

  @Override
  public long lanes() {
    return switch (kind) {
      case SPARSE -> (long) origins * Generator.SPARSE_DEGREE;
      case CHAIN -> 2L * origins;
      default -> (long) origins * destinations;
    };
  }

  @Override
  public String toString() {
    return kind + " " + origins + "×" + destinations;
  }
}
