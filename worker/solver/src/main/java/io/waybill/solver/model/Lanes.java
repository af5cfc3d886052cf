package io.waybill.solver.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's listed lanes. There may be millions, so they are kept as columns of numbers, and a
 * {@link Lane} is made when it is asked for. Each name is kept once, and lanes have its number.
 */
public final class Lanes extends AbstractList<Lane> implements RandomAccess {
  private static final int NO_NAME = -1;

  private final List<String> names;
  private final int size;
  private final int[] origins;
  private final int[] destinations;

  /** The number of a name, or {@link #NO_NAME}. */
  private final Column carriers;

  private final Column costs;
  private final Column minimums;
  private final Column capacities;
  private final Column truckCosts;
  private final Column truckSizes;
  private final Column lots;
  private final Map<Integer, List<Lane.Product>> products;
  private final BitSet detailed;

  private Lanes(Builder builder) {
    names = List.copyOf(builder.names);
    size = builder.size;
    origins = builder.origins;
    destinations = builder.destinations;
    carriers = builder.carriers.frozen();
    costs = builder.costs.frozen();
    minimums = builder.minimums.frozen();
    capacities = builder.capacities.frozen();
    truckCosts = builder.truckCosts.frozen();
    truckSizes = builder.truckSizes.frozen();
    lots = builder.lots.frozen();
    products = new HashMap<>(builder.products);
    detailed = (BitSet) builder.detailed.clone();
  }

  @Override
  public Lane get(int lane) {
    Objects.checkIndex(lane, size);
    return new Lane(
        names.get(originNumber(lane)),
        names.get(destinationNumber(lane)),
        costs.get(lane),
        minimums.get(lane),
        capacities.get(lane),
        carrier(lane),
        truckCosts.get(lane),
        truckSizes.get(lane),
        lots.get(lane),
        products.isEmpty() ? List.of() : products.getOrDefault(lane, List.of()));
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns the names of the places and the carriers, by number. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of a lane's origin. */
  public int originNumber(int lane) {
    return origins[lane];
  }

  /** Returns the number of its destination. */
  public int destinationNumber(int lane) {
    return destinations[lane];
  }

  /** Returns its cost. */
  public double cost(int lane) {
    return costs.get(lane);
  }

  /** Tells whether it has nothing but that. */
  public boolean isPlain(int lane) {
    return !detailed.get(lane);
  }

  /** Returns its carrier, if it has one. */
  public @Nullable String carrier(int lane) {
    int number = (int) carriers.get(lane);
    return number == NO_NAME ? null : names.get(number);
  }

  /** Returns how many lanes are plain. */
  public int plain() {
    return size - detailed.cardinality();
  }

  /** Tells whether any lane has a carrier. */
  public boolean hasCarriers() {
    return !carriers.isAllUsual();
  }

  /** Tells whether any lane has a truck cost or a lot. */
  public boolean hasTrucksOrLots() {
    return !truckCosts.isAllUsual() || !lots.isAllUsual();
  }

  /** Tells whether any lane lists products. */
  public boolean hasProducts() {
    return !products.isEmpty();
  }

  /** Returns the carriers, each once. */
  public List<String> carriers() {
    return IntStream.range(0, size())
        .mapToObj(this::carrier)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Large columns grow by less, since they keep their spare room. */
  static int roomFor(int lanes) {
    return lanes + Math.min(3 * lanes, Math.max(lanes / 4, 1 << 18)) + 16;
  }

  static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Column carriers = new Column(NO_NAME);
    private final Column costs = new Column(0);
    private final Column minimums = new Column(0);
    private final Column capacities = new Column(Lane.UNLIMITED);
    private final Column truckCosts = new Column(0);
    private final Column truckSizes = new Column(Lane.UNLIMITED);
    private final Column lots = new Column(0);
    private final Map<Integer, List<Lane.Product>> products = new HashMap<>();
    private final BitSet detailed = new BitSet();
    private int[] origins = {};
    private int[] destinations = {};
    private int size;

    void add(String origin, String destination, double cost) {
      if (size == origins.length) {
        origins = Arrays.copyOf(origins, roomFor(size));
        destinations = Arrays.copyOf(destinations, origins.length);
      }
      origins[size] = numberOf(origin, size == 0 ? 0 : origins[size - 1]);
      destinations[size] = numberOf(destination, size == 0 ? 0 : destinations[size - 1]);
      costs.set(size++, cost);
    }

    void add(Lane lane) {
      int at = size;
      add(lane.origin(), lane.destination(), lane.cost());
      String carrier = lane.carrier();
      boolean hasDetails = carriers.set(at, carrier == null ? NO_NAME : numberOf(carrier, 0));
      hasDetails |= minimums.set(at, lane.minimum());
      hasDetails |= capacities.set(at, lane.capacity());
      hasDetails |= truckCosts.set(at, lane.truckCost());
      hasDetails |= truckSizes.set(at, lane.truckSize());
      hasDetails |= lots.set(at, lane.minimumLot());
      if (!lane.products().isEmpty()) {
        products.put(at, List.copyOf(lane.products()));
      }
      if (hasDetails || !lane.products().isEmpty()) {
        detailed.set(at);
      }
    }

    Lanes build() {
      return new Lanes(this);
    }

    /** Lanes tend to come as a table is read: one end stays, and the other goes on to the next. */
    private int numberOf(String name, int last) {
      if (last + 1 < names.size() && isNamed(last + 1, name)) {
        return last + 1;
      }
      if (last < names.size() && isNamed(last, name)) {
        return last;
      }
      return numbers.computeIfAbsent(Objects.requireNonNull(name), this::addName);
    }

    /** A hash is kept in its string, and tells most names apart sooner than their letters do. */
    private boolean isNamed(int number, String name) {
      String known = names.get(number);
      return known.hashCode() == name.hashCode() && known.equals(name);
    }

    private int addName(String name) {
      names.add(name);
      return names.size() - 1;
    }
  }
}
