package io.waybill.benchmarks.solver;

import io.waybill.benchmarks.instances.Suite;
import java.util.ArrayList;
import java.util.List;

/** A bar for each family: how many times faster Waybill is than a peer. */
final class Chart {
  private static final int LEFT = 270;
  private static final int LONGEST = 380;
  private static final int TOP = 44;
  private static final int ROW = 20;

  private record Bar(Suite suite, String name, double ratio, boolean isMore) {}

  private final String peer;

  private final List<Bar> bars = new ArrayList<>();

  Chart(String peer) {
    this.peer = peer;
  }

  /**
   * Takes the set whose colour it has, and whether the peer was stopped, so that the true ratio is
   * more.
   */
  void add(Suite suite, String name, double ratio, boolean isMore) {
    bars.add(new Bar(suite, name, ratio, isMore));
  }

  String toSvg() {
    double scale = LONGEST / bars.stream().mapToDouble(Bar::ratio).reduce(1, Math::max);
    int bottom = TOP + ROW * bars.size();
    long one = LEFT + Math.round(scale);
    StringBuilder rows = new StringBuilder();
    for (int index = 0; index < bars.size(); index++) {
      rows.append(draw(bars.get(index), TOP + ROW * index, scale));
    }
    return """
    <svg xmlns="http://www.w3.org/2000/svg" width="720" height="%1$s" font-family="sans-serif" font-size="12">
    <rect width="720" height="%1$s" fill="white"/>
    <text x="12" y="24" font-size="15" font-weight="bold">Waybill's speed ÷ %7$s's</text>
    %2$s<line x1="%3$s" x2="%3$s" y1="%4$s" y2="%5$s" stroke="black" stroke-dasharray="3"/>
    <text x="%3$s" y="%6$s" text-anchor="middle">%7$s = 1</text>
    </svg>
    """
        .formatted(bottom + 28, rows, one, TOP - 4, bottom + 2, bottom + 16, peer);
  }

  private static String draw(Bar bar, int top, double scale) {
    long length = Math.round(bar.ratio * scale);
    String colour =
        switch (bar.suite) {
          case FREIGHT -> "#1f8a5b";
          case LISTS, NETWORKS -> "#7fc4a4";
          case TINY -> "#9db8d2";
          case MAIN -> "#2a6fb0";
          case HARD -> "#d98c3f";
        };

    return """
    <text x="%1$s" y="%2$s" text-anchor="end">%3$s</text>
    <rect x="%4$s" y="%5$s" width="%6$s" height="14" fill="%7$s"/>
    <text x="%8$s" y="%2$s">%9$s</text>
    """
        .formatted(
            LEFT - 8,
            top + 11,
            bar.name,
            LEFT,
            top,
            length,
            colour,
            LEFT + length + 6,
            (bar.isMore ? "over " : "") + Table.figure(bar.ratio));
  }
}
