package io.waybill.release;

import io.waybill.service.metrics.Health;
import io.waybill.service.metrics.Telemetry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a dashboard can rely on: each meter's name, its type, and the values of its labels. */
final class MeterSurface {
  private static final Pattern TYPE = Pattern.compile("# TYPE (waybill_\\w+) (\\w+)");
  private static final Pattern SERIES = Pattern.compile("(waybill_\\w+)(\\{.*})? .*");
  private static final Pattern LABEL = Pattern.compile("\\b(?!le=)\\w+=\"[^\"]*\"");

  private MeterSurface() {}

  static List<String> facts() {
    List<String> facts = new ArrayList<>();
    try (Telemetry telemetry = new Telemetry(1, new Health(() -> 0, Duration.ofSeconds(1)))) {
      for (String line : telemetry.scrape().lines().toList()) {
        Matcher type = TYPE.matcher(line);
        Matcher series = SERIES.matcher(line);
        if (type.matches()) {
          facts.add(type.group(1) + ": is a " + type.group(2));
        } else if (series.matches()) {
          facts.add(series.group(1) + ": is served");
          for (String label : LABEL.matcher(line).results().map(MatchResult::group).toList()) {
            facts.add(series.group(1) + ": has " + label);
          }
        }
      }
    }
    return facts;
  }
}
