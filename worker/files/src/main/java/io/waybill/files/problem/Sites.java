package io.waybill.files.problem;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Contents;
import io.waybill.files.words.Kind;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Matches names across tables, without regard to letter case. */
final class Sites {
  final List<Site> all = new ArrayList<>();
  private final Map<String, Site> byKey = new HashMap<>();
  private final Limits limits;

  /** Names that the headings of lanes give both to a depot and to a plant or a store. */
  private final Set<String> namesakes = new HashSet<>();

  Sites(Contents contents, Limits limits) {
    this.limits = limits;
    if (contents.lanes.stream().anyMatch(series -> series.to().heading.kind() == Kind.DEPOT)) {
      namesakes.addAll(keysAtEnds(contents, Set.of(Kind.DEPOT)));
      namesakes.retainAll(keysAtEnds(contents, Set.of(Kind.PLANT, Kind.STORE)));
    }
    for (Column names : contents.listed) {
      names.filled().forEach(name -> of(name, names, "place").listedAs.add(names.heading.kind()));
    }
  }

  /** Returns the site of one of some names, which messages call the {@code what}. */
  Site of(Cell name, Column names, String what) {
    if (name.isEmpty()) {
      throw name.error("the name of the " + what + " is missing");
    }
    boolean isRenamed = namesakes.contains(name.key()) && names.heading.kind() == Kind.DEPOT;
    Cell own = isRenamed ? name.holding(Depot.nameAt(name.text())) : name;
    if (!byKey.containsKey(own.key())) {
      limits.checkNodes(all.size() + 1L);
      all.add(new Site(all.size(), own));
    }
    return byKey.computeIfAbsent(own.key(), key -> all.get(all.size() - 1));
  }

  /** The same for the end of a lane, whose heading must tell two places of one name apart. */
  Site atEnd(Cell name, Column names, String what) {
    if (namesakes.contains(name.key()) && !names.heading.has("plant", "depot", "store")) {
      throw ambiguous(name);
    }
    return of(name, names, what);
  }

  static InvalidProblemException ambiguous(Cell name) {
    return name.error(
        name
            + " names a depot and another place; rename one, or head the lanes' ends Plant, Depot and Store");
  }

  private static Set<String> keysAtEnds(Contents contents, Set<Kind> kinds) {
    Stream<Column> ends =
        contents.lanes.stream().flatMap(lanes -> Stream.of(lanes.from(), lanes.to()));
    return ends.filter(end -> kinds.contains(end.heading.kind()))
        .flatMap(Column::filled)
        .map(Cell::key)
        .collect(toSet());
  }
}
