package io.waybill.solver.internal.network;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import org.jspecify.annotations.Nullable;

/** How messages name the parts of a problem. */
public final class Names {
  private static final int LONGEST_SHOWN = 60;

  private Names() {}

  /** Quotes a name, cutting a very long one short. */
  public static String quote(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_SHOWN
        ? '"' + name + '"'
        : '"' + name.substring(0, name.offsetByCodePoints(0, LONGEST_SHOWN)) + "…\"";
  }

  /** Names a lane. */
  public static String lane(String from, String to, @Nullable String carrier) {
    String by = carrier == null ? "" : " by " + quote(carrier);
    return "lane " + quote(from) + " to " + quote(to) + by;
  }

  static String of(Lane lane) {
    return lane(lane.origin(), lane.destination(), lane.carrier());
  }

  static String of(Load load) {
    return "previous " + load(load);
  }

  /** Names a load's lane, and its product if it has one. */
  public static String load(Load load) {
    return lane(load.origin(), load.destination(), load.carrier())
        + (load.product() == null ? "" : " of " + quote(load.product()));
  }

  static String of(Origin origin) {
    return "origin " + quote(origin.name());
  }

  static String of(Destination destination) {
    return "destination " + quote(destination.name());
  }

  static String of(Depot depot) {
    return "depot " + quote(depot.name());
  }
}
