package io.waybill.solver.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** For each lane: its origin, its destination and its carrier. */
  private static final int NAMES_PER_LANE = 3;

  private final List<String> names;
  private final int[] numbers;
  private final Column costs;
  private final Column minimums;
  private final Column capacities;
  private final Column truckCosts;
  private final Column truckSizes;
  private final Column lots;
  private final Map<Integer, List<Lane.Product>> products;
  private final boolean hasCarriers;

  private Lanes(Builder builder) {
    names = List.copyOf(builder.names);
    numbers = Arrays.copyOf(builder.numbers, NAMES_PER_LANE * builder.size);
    costs = builder.costs.copy(builder.size);
    minimums = builder.minimums.copy(builder.size);
    capacities = builder.capacities.copy(builder.size);
    truckCosts = builder.truckCosts.copy(builder.size);
    truckSizes = builder.truckSizes.copy(builder.size);
    lots = builder.lots.copy(builder.size);
    products = new HashMap<>(builder.products);
    hasCarriers = builder.hasCarriers;
  }

  @Override
  public Lane get(int lane) {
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
    return numbers.length / NAMES_PER_LANE;
  }

  /** Returns the names of the places and the carriers, by number. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of a lane's origin. */
  public int originNumber(int lane) {
    return numbers[NAMES_PER_LANE * lane];
  }

  /** Returns the number of its destination. */
  public int destinationNumber(int lane) {
    return numbers[NAMES_PER_LANE * lane + 1];
  }

  /** Returns its carrier, if it has one. */
  public @Nullable String carrier(int lane) {
    int number = numbers[NAMES_PER_LANE * lane + 2];
    return number == NO_NAME ? null : names.get(number);
  }

  /** Tells whether any lane has a carrier. */
  public boolean hasCarriers() {
    return hasCarriers;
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

  static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numberOf = new HashMap<>();
    private final Column costs = new Column(0);
    private final Column minimums = new Column(0);
    private final Column capacities = new Column(Lane.UNLIMITED);
    private final Column truckCosts = new Column(0);
    private final Column truckSizes = new Column(Lane.UNLIMITED);
    private final Column lots = new Column(0);
    private final Map<Integer, List<Lane.Product>> products = new HashMap<>();
    private int[] numbers = {};
    private boolean hasCarriers;
    private int size;

    void add(Lane lane) {
      int first = NAMES_PER_LANE * size;
      if (first == numbers.length) {
        numbers = Arrays.copyOf(numbers, NAMES_PER_LANE * (size + size / 2 + 16));
      }
      setName(first, Objects.requireNonNull(lane.origin()));
      setName(first + 1, Objects.requireNonNull(lane.destination()));
      setName(first + 2, lane.carrier());
      costs.set(size, lane.cost());
      minimums.set(size, lane.minimum());
      capacities.set(size, lane.capacity());
      truckCosts.set(size, lane.truckCost());
      truckSizes.set(size, lane.truckSize());
      lots.set(size, lane.minimumLot());
      if (!lane.products().isEmpty()) {
        products.put(size, List.copyOf(lane.products()));
      }
      hasCarriers |= lane.carrier() != null;
      size++;
    }

    Lanes build() {
      return new Lanes(this);
    }

    /** Lanes tend to come as a table is read: one end stays, and the other goes on to the next. */
    private void setName(int place, @Nullable String name) {
      int last = size == 0 ? NO_NAME : numbers[place - NAMES_PER_LANE];
      if (name == null) {
        numbers[place] = NO_NAME;
      } else if (last != NO_NAME && name.equals(names.get(last))) {
        numbers[place] = last;
      } else if (last + 1 < names.size() && name.equals(names.get(last + 1))) {
        numbers[place] = last + 1;
      } else {
        numbers[place] = numberOf.computeIfAbsent(name, this::addName);
      }
    }

    private int addName(String name) {
      names.add(name);
      return names.size() - 1;
    }
  }
}
