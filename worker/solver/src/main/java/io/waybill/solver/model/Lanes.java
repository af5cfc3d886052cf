package io.waybill.solver.model;

import java.util.AbstractList;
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

  private static final int COST = 0;
  private static final int MINIMUM = 1;
  private static final int CAPACITY = 2;
  private static final int CARRIER = 3;
  private static final int TRUCK_COST = 4;
  private static final int TRUCK_SIZE = 5;
  private static final int LOT = 6;
  private static final double[] USUAL = {0, 0, Lane.UNLIMITED, NO_NAME, 0, Lane.UNLIMITED, 0};

  private final List<String> names;
  private final int size;
  private final int[] origins;
  private final int[] destinations;
  private final Column[] columns = new Column[USUAL.length];
  private final Map<Integer, List<Lane.Product>> products;

  /** Those that are not plain. */
  private final BitSet detailed;

  /** It shares the builder's arrays, since that only adds to them. */
  private Lanes(Builder builder) {
    names = List.of(Arrays.copyOf(builder.names, builder.numbers.size()));
    size = builder.size;
    origins = builder.origins;
    destinations = builder.destinations;
    Arrays.setAll(columns, at -> builder.columns[at].soFar());
    products = new HashMap<>(builder.products);
    detailed = (BitSet) builder.detailed.clone();
  }

  private Lanes(Lanes all, int[] kept) {
    names = all.names;
    size = kept.length;
    origins = new int[size];
    destinations = new int[size];
    Arrays.setAll(columns, at -> all.columns[at].select(kept));
    products = new HashMap<>();
    detailed = new BitSet(size);
    for (int lane = 0; lane < size; lane++) {
      origins[lane] = all.origins[kept[lane]];
      destinations[lane] = all.destinations[kept[lane]];
      detailed.set(lane, all.detailed.get(kept[lane]));
      if (all.hasProducts()) {
        products.put(lane, all.get(kept[lane]).products());
      }
    }
  }

  @Override
  public Lane get(int lane) {
    return new Lane(
        names.get(origins[Objects.checkIndex(lane, size)]),
        names.get(destinations[lane]),
        cost(lane),
        minimum(lane),
        capacity(lane),
        carrier(lane),
        columns[TRUCK_COST].get(lane),
        columns[TRUCK_SIZE].get(lane),
        columns[LOT].get(lane),
        products.isEmpty() ? List.of() : products.getOrDefault(lane, List.of()));
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns some of them, by their numbers. */
  public Lanes select(int[] kept) {
    return new Lanes(this, kept);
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
    return columns[COST].get(lane);
  }

  /** Tells whether it is <i>plain</i>: it has nothing but that. */
  public boolean isPlain(int lane) {
    return !detailed.get(lane);
  }

  /** Returns its minimum. */
  public double minimum(int lane) {
    return columns[MINIMUM].get(lane);
  }

  /** Returns its capacity. */
  public double capacity(int lane) {
    return columns[CAPACITY].get(lane);
  }

  /** Returns its carrier, if it has one. */
  public @Nullable String carrier(int lane) {
    int number = (int) columns[CARRIER].get(lane);
    return number == NO_NAME ? null : names.get(number);
  }

  /** Returns how many lanes are plain. */
  public int plain() {
    return size - detailed.cardinality();
  }

  /** Tells whether any lane has a carrier. */
  public boolean hasCarriers() {
    return !columns[CARRIER].isAllUsual();
  }

  /** Tells whether any lane has a truck cost or a lot. */
  public boolean hasTrucksOrLots() {
    return !columns[TRUCK_COST].isAllUsual() || !columns[LOT].isAllUsual();
  }

  /** Tells whether any lane lists products. */
  public boolean hasProducts() {
    return !products.isEmpty();
  }

  /** Returns the carriers, each once. */
  public List<String> carriers() {
    return IntStream.range(0, size)
        .mapToObj(this::carrier)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  static final class Builder {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Column[] columns = new Column[USUAL.length];
    private final Map<Integer, List<Lane.Product>> products = new HashMap<>();
    private final BitSet detailed = new BitSet();

    /** It has room for one more. */
    private String[] names = new String[2];

    private int[] origins = {};
    private int[] destinations = {};
    private int size;
    private int lastOrigin;
    private int lastDestination;

    Builder() {
      Arrays.setAll(columns, at -> new Column(USUAL[at]));
    }

    void add(String origin, String destination, double cost) {
      if (size == origins.length) {
        origins = Arrays.copyOf(origins, Column.roomFor(size));
        destinations = Arrays.copyOf(destinations, origins.length);
      }
      lastOrigin = numberOf(origin, lastOrigin);
      lastDestination = numberOf(destination, lastDestination);
      origins[size] = lastOrigin;
      destinations[size] = lastDestination;
      columns[COST].set(size++, cost);
    }

    void add(Lane lane) {
      add(lane.origin(), lane.destination(), lane.cost());
      String carrier = lane.carrier();
      setDetail(MINIMUM, lane.minimum());
      setDetail(CAPACITY, lane.capacity());
      setDetail(CARRIER, carrier == null ? NO_NAME : numberOf(carrier, 0));
      setDetail(TRUCK_COST, lane.truckCost());
      setDetail(TRUCK_SIZE, lane.truckSize());
      setDetail(LOT, lane.minimumLot());
      if (!lane.products().isEmpty()) {
        products.put(size - 1, List.copyOf(lane.products()));
        detailed.set(size - 1);
      }
    }

    Lanes build() {
      return new Lanes(this);
    }

    private void setDetail(int column, double value) {
      if (value != USUAL[column]) {
        columns[column].set(size - 1, value);
        detailed.set(size - 1);
      }
    }

    /**
     * Lanes tend to come as a table is read: one end stays, and the other goes on to the next. A
     * program gives the same string each time, which is quickest to tell.
     */
    @SuppressWarnings({"ReferenceEquality", "StringEquality"})
    private int numberOf(String name, int last) {
      if (name != names[last + 1] && name.equals(names[last])) {
        return last;
      }
      return name.equals(names[last + 1]) ? last + 1 : numbers.computeIfAbsent(name, this::addName);
    }

    private int addName(String name) {
      int number = numbers.size();
      names = number + 1 < names.length ? names : Arrays.copyOf(names, 2 * names.length);
      names[number] = name;
      return number;
    }
  }
}
