package io.waybill.solver.internal.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The links from one hub, the least slack first. Slacks are kept as longs where they fit. */
final class Links {
  record Link(int to, BigDecimal slack) {}

  final int[] to;

  /** The memory that they take, in links of the small kind. */
  final long weight;

  private final int places;
  private final long[] units;
  private final @Nullable BigDecimal[] others;

  Links(List<Link> links, int places) {
    this.places = places;
    links.sort((one, other) -> one.slack.compareTo(other.slack));
    to = new int[links.size()];
    units = new long[to.length];
    others = new BigDecimal[to.length];
    for (int link = 0; link < to.length; link++) {
      BigDecimal slack = links.get(link).slack;
      to[link] = links.get(link).to;
      boolean fits = slack.scale() == places && slack.precision() <= 18;
      units[link] = fits ? slack.movePointRight(places).longValue() : 0;
      others[link] = fits ? null : slack;
    }
    weight = to.length + 4 * Arrays.stream(others).filter(Objects::nonNull).count();
  }

  BigDecimal slack(int link) {
    BigDecimal other = others[link];
    return other == null ? BigDecimal.valueOf(units[link], places) : other;
  }
}
