package io.waybill.cli.input;

import static java.util.stream.Collectors.toSet;

import io.waybill.cli.options.MethodConverter;
import io.waybill.cli.options.ShareConverter;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} and {@code submit} that override a problem's own fields. */
public final class PlanningOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      completionCandidates = MethodConverter.Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. Overrides a file's own.")
  private @Nullable Method method;

  @Option(
      names = "--previous",
      paramLabel = "RESULT",
      description = "Re-plan, changing the least of this plan: JSON, CSV or xlsx as solve writes.")
  private @Nullable Path previous;

  @Option(
      names = "--change-cost",
      paramLabel = "X",
      description = "What moving one unit off the previous plan must save (default: 0).")
  private @Nullable Double changeCost;

  @Option(
      names = "--sharing",
      paramLabel = "RULE",
      description = "Who goes short: cheapest (the default), or fair for even shares of demand.")
  private @Nullable Sharing sharing;

  @Option(
      names = "--explain",
      description = "Say what one more unit is worth at each place, and at what cost a lane pays.")
  private boolean explain;

  @Option(names = "--single-source", description = "Serve each destination from one place.")
  private boolean singleSource;

  @Option(
      names = "--max-open",
      paramLabel = "N",
      description = "Open at most this many of the sites that have a fixed cost.")
  private @Nullable Integer maxOpen;

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      converter = ShareConverter.class,
      description = "How near to the best a plan with choices must be proven (default: 0.01%%).")
  private @Nullable Double tolerance;

  /** Returns every file and folder that the command reads. */
  public List<String> inputs(ProblemFiles files) {
    return Stream.concat(files.names().stream(), Stream.ofNullable(previous).map(Path::toString))
        .toList();
  }

  /** Hands over each problem of the files, as these options change it. */
  public void forEach(ProblemFiles files, Consumer<ProblemInput> action) {
    Optional<PreviousFile> plans = Optional.ofNullable(previous).map(PreviousFile::read);
    files.forEach(
        input ->
            action.accept(input instanceof ProblemInput.Read read ? apply(read, plans) : input));
  }

  private ProblemInput apply(ProblemInput.Read read, Optional<PreviousFile> plans) {
    ProblemEvent event = read.withMethod(method);
    if (plans.isPresent()
        || changeCost != null
        || sharing != null
        || explain
        || singleSource
        || maxOpen != null
        || tolerance != null) {
      Problem.Builder problem = event.problem().toBuilder();
      try {
        plans.ifPresent(file -> problem.previous(file.planFor(read.event())));
      } catch (InvalidProblemException e) {
        return new ProblemInput.Rejected(read.id(), "--previous " + e.getMessage());
      }
      Optional.ofNullable(changeCost).ifPresent(problem::changeCost);
      Optional.ofNullable(sharing).ifPresent(problem::sharing);
      Optional.ofNullable(maxOpen).ifPresent(problem::maxOpen);
      Optional.ofNullable(tolerance).ifPresent(problem::tolerance);
      if (singleSource) {
        problem.destinations(
            event.problem().destinations().stream().map(it -> it.withSingleSource(true)).toList());
      }
      event = event.withProblem(problem.explain(explain || event.problem().explain()).build());
    }
    List<String> warnings = new ArrayList<>(read.warnings());
    if (plans.isPresent() && isForeign(event.problem())) {
      warnings.add(
          "--previous "
              + previous
              + " ships to none of this problem's destinations; is it another network's plan?");
    }
    return new ProblemInput.Read(event, read.account(), warnings, read.roads());
  }

  private static boolean isForeign(Problem problem) {
    Set<String> served = problem.previous().stream().map(Load::destination).collect(toSet());
    return !served.isEmpty()
        && problem.destinations().stream().noneMatch(place -> served.contains(place.name()));
  }
}
