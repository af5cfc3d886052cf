package io.waybill.solver.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transportation problem as it was given. Nothing is checked here: the solver validates it, and
 * answers an invalid one with {@link Status#REJECTED}. Make one with {@link #builder}.
 *
 * @param costs the matrix of unit costs: a row for each origin and a cell for each destination, or
 *     no rows. It is shared, not copied, and must not change while a solve runs
 * @param tariffs in the order in which they are tried
 * @param previous the plan in force, which is empty if there is none
 * @param changeCost what moving one unit off the previous plan must save
 * @param explain whether margins and ranges are wanted
 * @param maxOpen the most candidates that may be open, or null for all
 * @param tolerance how near to the best a plan with choices must be proven, as a share of its total
 */
@SuppressWarnings("ArrayRecordComponent") // Copying or comparing a matrix would cost a solve.
public record Problem(
    List<Origin> origins,
    List<Destination> destinations,
    List<Depot> depots,
    double[][] costs,
    Lanes lanes,
    List<Tariff> tariffs,
    Objective objective,
    Sharing sharing,
    List<Load> previous,
    double changeCost,
    boolean explain,
    @Nullable Integer maxOpen,
    double tolerance) {
  /** The tolerance of a problem that sets none. */
  public static final double DEFAULT_TOLERANCE = 0.0001;

  /**
   * The absent cost: no lane in a matrix cell, and "as in the matrix" on a {@link Lane}. It is a
   * NaN with a payload of its own, because any other NaN is an error; test with {@link #isNoCost}.
   */
  public static final double NO_COST = Double.longBitsToDouble(0x7FF8_0000_4E4F_4E45L);

  /** Starts an empty problem that minimizes. */
  public static Builder builder() {
    return new Builder();
  }

  /** Tells whether a cost is {@link #NO_COST}. */
  public static boolean isNoCost(double cost) {
    return Double.doubleToRawLongBits(cost) == Double.doubleToRawLongBits(NO_COST);
  }

  /** Returns the products that the origins and then the destinations list, each once. */
  public List<String> products() {
    Set<String> names = new LinkedHashSet<>();
    origins.forEach(origin -> origin.products().forEach(product -> names.add(product.name())));
    for (Destination destination : destinations) {
      if (!destination.products().isEmpty()) {
        destination.products().forEach(product -> names.add(product.name()));
      }
    }
    return List.copyOf(names);
  }

  /** Returns the names of the candidates: the origins, then the depots. */
  public List<String> candidates() {
    List<String> names = new ArrayList<>();
    for (Origin origin : origins) {
      if (origin.fixedCost() != null) {
        names.add(origin.name());
      }
    }
    for (Depot depot : depots) {
      if (depot.fixedCost() != null) {
        names.add(depot.name());
      }
    }
    return List.copyOf(names);
  }

  /**
   * Tells whether it has a candidate, a single source, a truck cost, a lot or several products.
   * Such a problem is proven to its tolerance, and any other exactly.
   */
  public boolean hasChoices() {
    boolean listsProducts = origins.stream().anyMatch(origin -> !origin.products().isEmpty());
    for (Destination destination : destinations) {
      if (destination.singleSource()) {
        return true;
      }
      listsProducts |= !destination.products().isEmpty();
    }
    return lanes.hasTrucksOrLots()
        || !candidates().isEmpty()
        || (listsProducts && products().size() > 1);
  }

  /** Returns a builder that holds this problem. */
  public Builder toBuilder() {
    return builder()
        .origins(origins)
        .destinations(destinations)
        .depots(depots)
        .costs(costs)
        .lanes(lanes)
        .tariffs(tariffs)
        .objective(objective)
        .sharing(sharing)
        .previous(previous)
        .changeCost(changeCost)
        .explain(explain)
        .maxOpen(maxOpen)
        .tolerance(tolerance);
  }

  /**
   * Returns this problem after a {@link Loss}.
   *
   * @throws InvalidProblemException if there is nothing of that kind and name
   */
  public Problem without(Outage.Kind kind, String name) {
    return new Loss(kind, name).applyTo(this).orElseThrow(() -> missing(kind.toString(), name));
  }

  /** The same for the origin, or else the depot, or else the carrier of this name. */
  public Problem without(String name) {
    return Stream.of(Outage.Kind.values())
        .flatMap(kind -> new Loss(kind, name).applyTo(this).stream())
        .findFirst()
        .orElseThrow(() -> missing("origin, depot or carrier", name));
  }

  private static InvalidProblemException missing(String kind, String name) {
    return new InvalidProblemException("there is no " + kind + " named \"" + name + "\"");
  }

  /**
   * Collects the parts of a problem, in any order. A method that takes a list replaces all parts of
   * that kind. For one thread.
   */
  public static final class Builder {
    private List<Origin> origins = new ArrayList<>();
    private List<Destination> destinations = new ArrayList<>();
    private List<Depot> depots = new ArrayList<>();
    private double[][] costs = new double[0][];
    private Lanes.Builder lanes = new Lanes.Builder();

    /** Another problem's lanes, which are copied only if any is added. */
    private @Nullable Lanes shared;

    private List<Tariff> tariffs = new ArrayList<>();
    private Objective objective = Objective.MINIMIZE;
    private Sharing sharing = Sharing.CHEAPEST;
    private List<Load> previous = List.of();
    private double changeCost;
    private boolean explain;
    private @Nullable Integer maxOpen;
    private double tolerance = DEFAULT_TOLERANCE;

    private Builder() {}

    /** Adds an origin that has no costs of its own. */
    public Builder origin(String name, double supply) {
      return origin(Origin.of(name, supply));
    }

    /** Adds an origin. */
    public Builder origin(Origin origin) {
      origins.add(origin);
      return this;
    }

    /** Sets the origins. */
    public Builder origins(List<Origin> origins) {
      this.origins = new ArrayList<>(origins);
      return this;
    }

    /** Adds a destination whose demand is firm. */
    public Builder destination(String name, double demand) {
      return destination(Destination.of(name, demand));
    }

    /** Adds a destination. */
    public Builder destination(Destination destination) {
      destinations.add(destination);
      return this;
    }

    /** Sets the destinations. */
    public Builder destinations(List<Destination> destinations) {
      this.destinations = new ArrayList<>(destinations);
      return this;
    }

    /** Adds a depot. */
    public Builder depot(Depot depot) {
      depots.add(depot);
      return this;
    }

    /** Sets the depots. */
    public Builder depots(List<Depot> depots) {
      this.depots = new ArrayList<>(depots);
      return this;
    }

    /** Sets the matrix: a row per origin, a cell per destination, {@link #NO_COST} for no lane. */
    public Builder costs(double[][] costs) {
      this.costs = Objects.requireNonNull(costs);
      return this;
    }

    /** Adds a lane without bounds or a carrier. */
    public Builder lane(String origin, String destination, double cost) {
      own().add(origin, destination, cost);
      return this;
    }

    /** Adds a lane. */
    public Builder lane(Lane lane) {
      own().add(lane);
      return this;
    }

    /** Sets the lanes. */
    public Builder lanes(List<Lane> lanes) {
      this.lanes = new Lanes.Builder();
      shared = lanes instanceof Lanes whole ? whole : null;
      if (shared == null) {
        lanes.forEach(this::lane);
      }
      return this;
    }

    /** Adds a tariff, to be tried after the earlier ones of its leg. */
    public Builder tariff(Tariff tariff) {
      tariffs.add(tariff);
      return this;
    }

    /** Sets the tariffs. */
    public Builder tariffs(List<Tariff> tariffs) {
      this.tariffs = new ArrayList<>(tariffs);
      return this;
    }

    /** Sets the objective. */
    public Builder objective(Objective objective) {
      this.objective = Objects.requireNonNull(objective);
      return this;
    }

    /** Sets who goes short. */
    public Builder sharing(Sharing sharing) {
      this.sharing = Objects.requireNonNull(sharing);
      return this;
    }

    /** Sets the plan in force, such as {@link Solution#loads}. */
    public Builder previous(List<Load> previous) {
      this.previous = List.copyOf(previous);
      return this;
    }

    /** Sets what moving one unit off the previous plan must save. */
    public Builder changeCost(double changeCost) {
      this.changeCost = changeCost;
      return this;
    }

    /** Asks for margins and ranges. */
    public Builder explain(boolean explain) {
      this.explain = explain;
      return this;
    }

    /** Sets the most candidates that may be open, or null for all. */
    public Builder maxOpen(@Nullable Integer maxOpen) {
      this.maxOpen = maxOpen;
      return this;
    }

    /** Sets how near to the best a plan with choices must be proven, as a share of its total. */
    public Builder tolerance(double tolerance) {
      this.tolerance = tolerance;
      return this;
    }

    /** Returns the problem collected so far. */
    public Problem build() {
      return new Problem(
          List.copyOf(origins),
          List.copyOf(destinations),
          List.copyOf(depots),
          costs,
          shared == null ? lanes.build() : shared,
          List.copyOf(tariffs),
          objective,
          sharing,
          previous,
          changeCost,
          explain,
          maxOpen,
          tolerance);
    }

    private Lanes.Builder own() {
      if (shared != null) {
        shared.forEach(lanes::add);
        shared = null;
      }
      return lanes;
    }
  }
}
