package io.waybill.files.problem;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.text.Text;
import io.waybill.files.words.Role;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of each pair of places and carrier, from all tables, in a few bytes each. */
final class LaneBook {
  /**
   * The entries that a table gives more than a distance, and those whose cost is marked as none.
   */
  final BitSet listed = new BitSet();

  final BitSet closed = new BitSet();

  private final LaneIndex index = new LaneIndex();
  private final Map<Role, double[]> figures = new EnumMap<>(Role.class);
  private final Map<Integer, Map<String, Double>> productCosts = new HashMap<>();
  private final Map<String, Integer> carrierNumbers = new HashMap<>(Map.of("", 0));
  private final List<Cell> carriers = new ArrayList<>();

  /** For the senders of each table, the entry of each of its rows or cells. */
  private final Map<Column, int[]> entries = new HashMap<>();

  private final List<Series> all;
  private final Sites sites;

  LaneBook(List<Series> all, Sites sites, Numbers numbers, Products products, Doubts doubts) {
    this.all = all;
    this.sites = sites;
    all.forEach(this::entriesOf);

    all.forEach(series -> enter(series, numbers, products, doubts));
    for (Series series : all) {
      if (mayBeRateBreaks(series)) {
        String fault =
            "may be what each lane must carry, or the quantity from which its rate holds";
        doubts.offer(series.values(), fault, Role.MINIMUM, Role.MINIMUM_LOT);
      }
    }
  }

  int size() {
    return index.size();
  }

  Site from(int lane) {
    return sites.all.get(index.from(lane));
  }

  Site to(int lane) {
    return sites.all.get(index.to(lane));
  }

  @Nullable String carrier(int lane) {
    return index.carrier(lane) == 0 ? null : Site.spelled(carriers.get(index.carrier(lane) - 1));
  }

  /** Returns the entry of two sites that has no carrier, or -1. */
  int plain(Site from, Site to) {
    return index.find(from.number, to.number, 0);
  }

  /** Returns an entry's own figure, or NaN. */
  double get(int lane, Role role) {
    double[] values = figures.get(role);
    return values == null || lane < 0 ? Double.NaN : values[lane];
  }

  boolean has(int lane, Role role) {
    return !Double.isNaN(get(lane, role));
  }

  /** Returns a lane's length, which is that of its pair of places unless it has its own. */
  double km(int lane) {
    return get(
        index.carrier(lane) == 0 || has(lane, Role.DISTANCE) ? lane : plain(from(lane), to(lane)),
        Role.DISTANCE);
  }

  /** Returns the costs that products have of their own, by their keys. NaN bars a product. */
  Map<String, Double> productCosts(int lane) {
    return productCosts.getOrDefault(lane, Map.of());
  }

  /** Returns the refusal of a lane, at the first cell that says something of it. */
  InvalidProblemException error(int lane, String fault) {
    return source(lane, role -> true).error(describe(lane) + " " + fault);
  }

  /** Returns the entry of each figure of a series. */
  int[] entriesOf(Series series) {
    return entries.computeIfAbsent(series.from(), key -> number(series));
  }

  private int[] number(Series series) {
    int[] senders = number(series.from(), "origin", series);
    int[] receivers = number(series.to(), "destination", series);
    int[] lanes = new int[series.values().cells.size()];
    for (int i = 0; i < lanes.length; i++) {
      int from = senders[series.sender(i)];
      int to = receivers[series.receiver(i)];
      String key = series.carriers().isEmpty() ? "" : series.carriers().get(i).key();
      if (carrierNumbers.putIfAbsent(key, carriers.size() + 1) == null) {
        carriers.add(series.carriers().get(i));
      }
      int carrier = requireNonNull(carrierNumbers.get(key));
      int lane = index.find(from, to, carrier);
      lanes[i] = lane >= 0 ? lane : index.add(from, to, carrier);
    }
    return lanes;
  }

  private int[] number(Column names, String what, Series series) {
    int[] numbers = new int[names.cells.size()];
    Map<Site, Cell> seen = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      Cell name = names.cells.get(i);
      Site site = sites.atEnd(name, names, what);
      Cell earlier = series.form() == Form.MATRIX ? seen.putIfAbsent(site, name) : null;
      if (earlier != null) {
        throw name.error("the " + what + " " + name + " is already in " + earlier.position());
      }
      site.mention = requireNonNullElse(site.mention, name);
      numbers[i] = site.number;
    }
    return numbers;
  }

  private void enter(Series series, Numbers numbers, Products products, Doubts doubts) {
    Role role = kept(series.role());
    boolean isMatrix = series.form() == Form.MATRIX;
    int[] lanes = entriesOf(series);
    double[] values =
        figures.computeIfAbsent(
            role, key -> DoubleStream.generate(() -> Double.NaN).limit(size()).toArray());
    Stream<Series> beside =
        all.stream().filter(other -> other.from() == series.from() && other.role() == role);
    boolean isPart = role == Role.HANDLING_COST && beside.count() > 1;
    BitSet seen = new BitSet();
    for (int i = 0; i < lanes.length; i++) {
      int lane = lanes[i];
      Cell cell = series.values().cells.get(i);
      double value = numbers.of(cell, role, () -> "the " + series.role());
      String product = products.of(series, i);
      if (cell.kind() == Cell.Kind.ABSENT && role == Role.COST) {
        throw cell.error(Numbers.notANumber(cell, "the cost"));
      }
      boolean isProductCost = role == Role.COST && !product.isEmpty();
      if ((isProductCost && productCosts(lane).containsKey(product))
          || (product.isEmpty() && seen.get(lane))) {
        throw cell.error(describe(lane) + " is already in row " + source(lane, role::equals).row());
      }
      if (isProductCost) {
        productCosts.computeIfAbsent(lane, key -> new LinkedHashMap<>()).put(product, value);
        continue;
      }
      if (isPart && !seen.get(lane)) {
        values[lane] = Numbers.sum(values[lane], value);
      } else if (Math.abs(values[lane] - value) > 0 && !isPart) {
        throw conflict(lane, role, cell, series.values(), doubts);
      }
      values[lane] = Numbers.or(values[lane], value);
      seen.set(lane);
      boolean isNone = Double.isNaN(value) && (isMatrix || !cell.isEmpty());
      closed.set(lane, closed.get(lane) || (isNone && role == Role.COST));
      listed.set(lane, listed.get(lane) || (role != Role.DISTANCE && !(isNone && isMatrix)));
    }
  }

  /** Rate cards give one pair of places several rates, each from its "Min qty" on. */
  private boolean mayBeRateBreaks(Series series) {
    return series.role() == Role.MINIMUM
        && series.values().heading.has("quantity")
        && Arrays.stream(entriesOf(series))
            .distinct()
            .boxed()
            .collect(groupingBy(lane -> List.of(index.from(lane), index.to(lane))))
            .values()
            .stream()
            .anyMatch(
                pair -> pair.size() > 1 && pair.stream().anyMatch(it -> get(it, Role.MINIMUM) > 0));
  }

  private InvalidProblemException conflict(
      int lane, Role role, Cell cell, Column column, Doubts doubts) {
    Cell earlier = source(lane, role::equals);
    Stream<Column> others =
        all.stream().map(Series::values).filter(one -> one.cells.contains(earlier));
    return doubts.conflict(
        "the " + role + " of " + describe(lane),
        cell,
        earlier,
        column,
        others.findFirst().orElseThrow());
  }

  private static Role kept(Role role) {
    return role == Role.PROFIT ? Role.COST : role == Role.CAPACITY ? Role.MAXIMUM : role;
  }

  /** Returns the first cell of a lane in a role that passes a test, a filled one if it has one. */
  private Cell source(int lane, Predicate<Role> wanted) {
    List<Cell> cells = new ArrayList<>();
    for (Series series : all) {
      int[] lanes = wanted.test(kept(series.role())) ? entriesOf(series) : new int[0];
      IntStream.range(0, lanes.length)
          .filter(i -> lanes[i] == lane)
          .forEach(i -> cells.add(series.values().cells.get(i)));
    }
    return Collections.min(cells, comparing(Cell::isEmpty));
  }

  private String describe(int lane) {
    String carrier = carrier(lane);
    return "the lane from "
        + from(lane).name
        + " to "
        + to(lane).name
        + (carrier == null ? "" : " by " + Text.quoted(carrier));
  }
}
