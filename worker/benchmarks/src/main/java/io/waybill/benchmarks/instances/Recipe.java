package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.stream.LongStream;

/** Makes a problem for each seed. Its {@code toString} is its name in tables and options. */
public interface Recipe {
  /** Returns the problem for a seed. */
  Problem generate(long seed);

  /** Returns the problems for consecutive seeds. */
  default List<Problem> generate(long firstSeed, int count) {
    return LongStream.range(firstSeed, firstSeed + count).mapToObj(this::generate).toList();
  }

  /** Returns about how many lanes a problem has, stored or not. */
  long lanes();
}
