package io.waybill.cli.options;

import io.waybill.solver.model.Limits;
import picocli.CommandLine.Option;

/** The largest problem that a command accepts. */
public final class LimitOptions {
  @Option(
      names = "--max-nodes",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The most origins, depots and destinations (default: ${DEFAULT-VALUE}).")
  private int maxNodes = Limits.DEFAULT.maxNodes();

  @Option(
      names = "--max-lanes",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The most matrix cells and lanes together (default: ${DEFAULT-VALUE}).")
  private int maxLanes = Limits.DEFAULT.maxLanes();

  @Option(
      names = "--max-name-length",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The most characters in a name (default: ${DEFAULT-VALUE}).")
  private int maxNameLength = Limits.DEFAULT.maxNameLength();

  /** Returns the limits as set. */
  public Limits limits() {
    return new Limits(maxNodes, maxLanes, maxNameLength);
  }
}
