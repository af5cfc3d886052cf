package io.waybill.files.problem;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.PER_KM;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Advice;
import io.waybill.files.roles.Keys;
import io.waybill.files.roles.Role;
import io.waybill.files.roles.Series;
import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every lane that the tables name, with what they say of it. */
final class LaneBook {
  private static final int NO_CARRIER = 0;

  private final LaneIndex index = new LaneIndex();
  private final List<String> carriers = new ArrayList<>(List.of(""));
  private final Map<String, Integer> carriersByKey = new HashMap<>(Map.of("", NO_CARRIER));

  /** For the pairs that have carriers: their one lane, or -1 if they have several. */
  private final LaneIndex carriedPairs = new LaneIndex();

  private final List<Integer> onlyLanes = new ArrayList<>();
  private final PlaceBook places;
  private final Numbers numbers;
  private final Limits limits;
  private final Facts facts;

  LaneBook(PlaceBook places, Numbers numbers, Advice advice, Limits limits) {
    this.places = places;
    this.numbers = numbers;
    this.limits = limits;
    this.facts = new Facts(this::find, advice);
  }

  LaneIndex index() {
    return index;
  }

  Facts facts() {
    return facts;
  }

  @Nullable String carrier(int lane) {
    return index.carrier(lane) == NO_CARRIER ? null : carriers.get(index.carrier(lane));
  }

  boolean hasCarriers() {
    return carriers.size() > 1;
  }

  /** Tells whether a table gives the lane a cost, or a distance to make one of. */
  boolean isPriced(int lane) {
    return facts.has(COST, lane) || facts.has(DISTANCE, lane);
  }

  String describe(int lane) {
    String carrier = carrier(lane);
    return "the lane from %s to %s%s"
        .formatted(
            Text.shortened(places.name(index.from(lane)).text()),
            Text.shortened(places.name(index.to(lane)).text()),
            carrier == null ? "" : " by " + Text.shortened(carrier));
  }

  /** Returns the first cell with a number for a lane. */
  Facts.Statement source(int lane) {
    return Stream.of(COST, DISTANCE, PER_KM, MINIMUM, MAXIMUM, HANDLING_COST)
        .flatMap(role -> facts.find(role, lane, cell -> true).stream())
        .findFirst()
        .orElseThrow();
  }

  void read(Series series) {
    Keys keys = series.keys();
    if (keys.shape() == Keys.Shape.MATRIX) {
      limits.checkLanes(series.values().size());
    }
    BitSet seen = new BitSet();
    facts.open(series);
    for (int i = 0; i < series.values().size(); i++) {
      Cell cell = series.values().get(i);
      if (cell.isEmpty() && (keys.from(i).isEmpty() || keys.to(i).isEmpty())) {
        continue;
      }
      int lane = lane(series, i);
      if (seen.get(lane)) {
        throw repeated(series, i, lane);
      }
      seen.set(lane);
      facts.state(
          series,
          i,
          lane,
          valueOf(series.role(), cell),
          () -> "the " + noun(series.role()) + " of " + describe(lane));
    }
  }

  private int lane(Series series, int position) {
    Keys keys = series.keys();
    int from = places.named(keys.from(position), "origin");
    int to = places.named(keys.to(position), "destination");
    int carrier = keys.carriers().isEmpty() ? NO_CARRIER : carrier(keys.carriers().get(position));
    int lane = find(series, from, to, carrier);
    if (lane >= 0) {
      return lane;
    }
    int pair = carriedPairs.find(from, to, NO_CARRIER);
    if (pair >= 0 && amends(series) && series.values().get(position).isNumber()) {
      throw series
          .values()
          .get(position)
          .error("this lane has several carriers; say in a column Carrier which one is meant");
    }
    limits.checkLanes(index.size() + 1L);
    lane = index.add(from, to, carrier);
    if (carrier != NO_CARRIER && pair >= 0) {
      onlyLanes.set(pair, -1);
    } else if (carrier != NO_CARRIER) {
      carriedPairs.add(from, to, NO_CARRIER);
      onlyLanes.add(lane);
    }
    return lane;
  }

  private int find(Series series, int position) {
    Keys keys = series.keys();
    int carrier =
        keys.carriers().isEmpty()
            ? NO_CARRIER
            : carriersByKey.getOrDefault(keys.carriers().get(position).key(), -1);
    return find(series, places.find(keys.from(position)), places.find(keys.to(position)), carrier);
  }

  /** A table without carriers speaks of a pair's one lane, whoever carries it. */
  private int find(Series series, int from, int to, int carrier) {
    int lane = index.find(from, to, carrier);
    int pair = lane < 0 && amends(series) ? carriedPairs.find(from, to, NO_CARRIER) : -1;
    return pair >= 0 ? onlyLanes.get(pair) : lane;
  }

  private static boolean amends(Series series) {
    return series.keys().carriers().isEmpty() && series.role() != COST;
  }

  private int carrier(Cell name) {
    return carriersByKey.computeIfAbsent(
        name.key(),
        key -> {
          carriers.add(name.text());
          return carriers.size() - 1;
        });
  }

  private double valueOf(Role role, Cell cell) {
    Supplier<String> what = () -> "the lane's " + noun(role);
    return switch (role) {
      case COST, DISTANCE -> numbers.cost(cell);
      case MAXIMUM -> numbers.limit(cell, what);
      case MINIMUM -> cell.isNumber() || cell.isText() ? numbers.quantity(cell, what) : Double.NaN;
      default -> cell.isEmpty() ? Double.NaN : numbers.amount(cell, what);
    };
  }

  private static String noun(Role role) {
    return role == MAXIMUM ? "capacity" : role == PER_KM ? "rate" : role.option().replace('-', ' ');
  }

  private InvalidProblemException repeated(Series series, int position, int lane) {
    int first =
        IntStream.range(0, position).filter(i -> find(series, i) == lane).findFirst().orElse(0);
    Keys keys = series.keys();
    if (keys.shape() == Keys.Shape.MATRIX) {
      Cell name =
          keys.from(position).equals(keys.from(first)) ? keys.to(position) : keys.from(position);
      return name.error(name.quoted() + " is in the matrix twice");
    }
    return keys.from(position)
        .error(
            "%s is already in row %d; if a column names the carriers or modes, head it Carrier"
                .formatted(describe(lane), keys.from(first).row()));
  }
}
