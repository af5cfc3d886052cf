package io.waybill.solver.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transportation problem as it was given. Nothing is checked here: the solver validates it, and
 * answers an invalid one with {@link Status#REJECTED}.
 *
 * <p>The cost matrix is shared, not copied, and must not change while a solve runs.
 */
public final class Problem {
  /**
   * The absent cost: no lane in a matrix cell, and "as in the matrix" on a {@link Lane}. It is a
   * NaN with a payload of its own, because any other NaN is an error; test with {@link #isNoCost}.
   */
  public static final double NO_COST = Double.longBitsToDouble(0x7FF8_0000_4E4F_4E45L);

  private final List<Origin> origins;
  private final List<Destination> destinations;
  private final double[][] costs;
  private final List<Lane> lanes;
  private final Objective objective;
  private final Extras<Double> supplyCosts;
  private final Extras<Location> originLocations;
  private final Extras<Location> destinationLocations;
  private final Extras<String> carriers;
  private final List<Depot> depots;
  private final List<Tariff> tariffs;
  private final Sharing sharing;
  private final List<Load> previous;
  private final double changeCost;
  private final boolean explain;

  private Problem(Builder builder) {
    origins = List.copyOf(builder.origins);
    destinations = List.copyOf(builder.destinations);
    costs = builder.costs;
    lanes = List.copyOf(builder.lanes);
    objective = builder.objective;
    supplyCosts = builder.supplyCosts.copy();
    originLocations = builder.originLocations.copy();
    destinationLocations = builder.destinationLocations.copy();
    carriers = builder.carriers.copy();
    depots = List.copyOf(builder.depots);
    tariffs = List.copyOf(builder.tariffs);
    sharing = builder.sharing;
    previous = builder.previous;
    changeCost = builder.changeCost;
    explain = builder.explain;
  }

  /** Starts an empty problem that minimizes. */
  public static Builder builder() {
    return new Builder();
  }

  /** Tells whether a cost is {@link #NO_COST}. */
  public static boolean isNoCost(double cost) {
    return Double.doubleToRawLongBits(cost) == Double.doubleToRawLongBits(NO_COST);
  }

  /** Returns the origins, in the order of the matrix's rows. */
  public List<Origin> origins() {
    return origins;
  }

  /** Returns the destinations, in the order of the matrix's columns. */
  public List<Destination> destinations() {
    return destinations;
  }

  /** Returns the matrix of unit costs, which has no rows if the lanes alone are the network. */
  public double[][] costs() {
    return costs;
  }

  /** Returns the listed lanes. */
  public List<Lane> lanes() {
    return lanes;
  }

  /** Returns the direction in which the total is improved. */
  public Objective objective() {
    return objective;
  }

  /** Returns what the origin at this index pays per unit shipped. */
  public double supplyCost(int origin) {
    Double cost = supplyCosts.get(origin);
    return cost == null ? 0 : cost;
  }

  /** Returns where the origin at this index lies, if that was given. */
  public @Nullable Location originLocation(int origin) {
    return originLocations.get(origin);
  }

  /** Returns where the destination at this index lies, if that was given. */
  public @Nullable Location destinationLocation(int destination) {
    return destinationLocations.get(destination);
  }

  /** Returns the carrier of the lane at this index, or null if the lane is its pair's own cell. */
  public @Nullable String carrier(int lane) {
    return carriers.get(lane);
  }

  /** Tells whether any lane has a carrier. */
  public boolean hasCarriers() {
    return !carriers.isEmpty();
  }

  /** Returns the depots. */
  public List<Depot> depots() {
    return depots;
  }

  /** Returns the tariffs, in the order in which they are tried. */
  public List<Tariff> tariffs() {
    return tariffs;
  }

  /** Returns who goes short. */
  public Sharing sharing() {
    return sharing;
  }

  /** Returns the plan in force, which is empty if there is none. */
  public List<Load> previous() {
    return previous;
  }

  /** Returns what moving one unit off the previous plan must save. */
  public double changeCost() {
    return changeCost;
  }

  /** Tells whether margins and ranges are wanted. */
  public boolean explain() {
    return explain;
  }

  /** Returns a builder that holds this problem. */
  public Builder toBuilder() {
    return Loss.copy(this, Set.of(), null);
  }

  /**
   * Returns this problem after a loss: the origin has no supply, the depot no throughput, or the
   * carrier's lanes no capacity. Minimums on the lanes concerned lapse. A site is {@link Loss lost}
   * whole.
   *
   * @throws InvalidProblemException if there is nothing of that kind and name
   */
  public Problem without(Outage.Kind kind, String name) {
    return new Loss(kind, name)
        .applyTo(this)
        .orElseThrow(
            () -> new InvalidProblemException("there is no " + kind + " named \"" + name + "\""));
  }

  /**
   * The same for the origin, or else the depot, or else the carrier of this name.
   *
   * @throws InvalidProblemException if there is none
   */
  public Problem without(String name) {
    return Stream.of(Outage.Kind.values())
        .flatMap(kind -> new Loss(kind, name).applyTo(this).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidProblemException(
                    "there is no origin, depot or carrier named \"" + name + "\""));
  }

  /** Collects the parts of a problem, in any order. For one thread. */
  public static final class Builder {
    private final List<Origin> origins = new ArrayList<>();
    private final List<Destination> destinations = new ArrayList<>();
    private final List<Lane> lanes = new ArrayList<>();
    private double[][] costs = new double[0][];
    private Objective objective = Objective.MINIMIZE;
    private final Extras<Double> supplyCosts = new Extras<>();
    private final Extras<Location> originLocations = new Extras<>();
    private final Extras<Location> destinationLocations = new Extras<>();
    private final Extras<String> carriers = new Extras<>();
    private final List<Depot> depots = new ArrayList<>();
    private final List<Tariff> tariffs = new ArrayList<>();
    private Sharing sharing = Sharing.CHEAPEST;
    private List<Load> previous = List.of();
    private double changeCost;
    private boolean explain;

    private Builder() {}

    /** Adds an origin whose surplus costs nothing. */
    public Builder origin(String name, double supply) {
      return origin(name, supply, 0);
    }

    /** Adds an origin that pays {@code surplusCost} per unit left unshipped. */
    public Builder origin(String name, double supply, double surplusCost) {
      origins.add(new Origin(Objects.requireNonNull(name), supply, surplusCost));
      return this;
    }

    /** Adds an origin that also pays {@code supplyCost} per unit shipped. */
    public Builder origin(
        String name,
        double supply,
        double surplusCost,
        double supplyCost,
        @Nullable Location location) {
      supplyCosts.put(origins.size(), supplyCost == 0 ? null : Double.valueOf(supplyCost));
      originLocations.put(origins.size(), location);
      return origin(name, supply, surplusCost);
    }

    /** Adds a destination with a location; see {@link Destination}. */
    public Builder destination(
        String name, double demand, @Nullable Double shortageCost, @Nullable Location location) {
      destinationLocations.put(destinations.size(), location);
      destinations.add(new Destination(Objects.requireNonNull(name), demand, shortageCost));
      return this;
    }

    /** Adds a destination whose demand is firm. */
    public Builder destination(String name, double demand) {
      destinations.add(new Destination(Objects.requireNonNull(name), demand, null));
      return this;
    }

    /** Adds a destination whose demand may go unmet at {@code shortageCost} per unit. */
    public Builder destination(String name, double demand, double shortageCost) {
      destinations.add(new Destination(Objects.requireNonNull(name), demand, shortageCost));
      return this;
    }

    /** Sets the matrix: a row per origin, a cell per destination, {@link #NO_COST} for no lane. */
    public Builder costs(double[][] costs) {
      this.costs = Objects.requireNonNull(costs);
      return this;
    }

    /** Adds a lane without bounds. */
    public Builder lane(String origin, String destination, double cost) {
      return lane(origin, destination, cost, 0, Lane.UNLIMITED);
    }

    /** Adds a lane with bounds; see {@link Lane}. */
    public Builder lane(
        String origin, String destination, double cost, double minimum, double capacity) {
      lanes.add(
          new Lane(
              Objects.requireNonNull(origin),
              Objects.requireNonNull(destination),
              cost,
              minimum,
              capacity));
      return this;
    }

    /** Adds a lane that stands beside its pair's cell if it has a carrier, and else amends it. */
    public Builder lane(
        String origin,
        String destination,
        double cost,
        double minimum,
        double capacity,
        @Nullable String carrier) {
      carriers.put(lanes.size(), carrier);
      return lane(origin, destination, cost, minimum, capacity);
    }

    /** Adds a depot. */
    public Builder depot(Depot depot) {
      Objects.requireNonNull(depot.name());
      depots.add(depot);
      return this;
    }

    /** Adds a tariff, to be tried after the earlier ones of its leg. */
    public Builder tariff(Tariff tariff) {
      Objects.requireNonNull(tariff.leg());
      tariffs.add(tariff);
      return this;
    }

    /** Replaces all the tariffs. */
    public Builder tariffs(List<Tariff> tariffs) {
      this.tariffs.clear();
      tariffs.forEach(this::tariff);
      return this;
    }

    /** Sets who goes short. */
    public Builder sharing(Sharing sharing) {
      this.sharing = Objects.requireNonNull(sharing);
      return this;
    }

    /** Sets the plan in force, such as {@link Analysis#loads}. */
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

    /** Sets the objective. */
    public Builder objective(Objective objective) {
      this.objective = Objects.requireNonNull(objective);
      return this;
    }

    /** Returns the problem collected so far. */
    public Problem build() {
      return new Problem(this);
    }
  }
}
