package io.waybill.files.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.github.mustachejava.DefaultMustacheFactory;
import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.Report;
import io.waybill.files.report.Scenarios;
import io.waybill.files.report.Traffic;
import io.waybill.files.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Plans as one HTML file. The template holds the headline figures, which need no script; scripts
 * draw the plan and its tables from {@link PageData}. The page's policy lets it fetch nothing, and
 * run no script but that one.
 */
public final class PlanPage implements PlanWriter {
  private static final List<String> LIBRARIES = List.of("d3", "d3-sankey");
  private static final List<String> STYLES =
      List.of("base", "headlines", "drawing", "panel", "tables", "phone", "print");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .* from '\\./(.+)';$");
  private static final Pattern EXPORT = Pattern.compile("(?m)^export ");

  private final OutputStream out;
  private final List<Map<String, Object>> plans = new ArrayList<>();
  private final Scenarios scenarios = new Scenarios();
  private final Colours colours = new Colours();
  private boolean mapped;

  /** Writes to {@code out} at the end. */
  public PlanPage(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(Report report) throws IOException {
    Traffic traffic = report.hasPlan() ? Traffic.of(report) : null;
    Map<String, Object> plan = Headlines.of(report, traffic);
    plan.put("number", plans.size() + 1);
    scenarios.add(report);
    if (traffic != null) {
      plan.put("data", PageData.of(report, traffic, colours));
      mapped |= PageData.isMapped(report.outline());
    }
    plans.add(plan);
  }

  @Override
  public void finish() throws IOException {
    String script = script();
    Map<String, Object> page = new HashMap<>();
    page.put(
        "title", plans.size() == 1 ? plans.get(0).get("id") : Text.count(plans.size(), "plan"));
    page.put("several", plans.size() > 1);
    page.put("plans", plans);
    scenarios
        .table()
        .ifPresent(table -> page.put("comparison", ComparisonView.of(scenarios, table)));
    page.put(
        "style",
        STYLES.stream().map(name -> resource("styles/" + name + ".css")).collect(joining()));
    page.put("script", script);
    page.put("scriptHash", "'sha256-" + hashOf(script) + "'");
    page.put("atlas", mapped ? resource("lib/plotly.js/world_50m.json") : "");
    page.put("atlasLicence", resource("lib/plotly.js/LICENSE"));
    new DefaultMustacheFactory()
        .compile(new StringReader(resource("page.mustache")), "page")
        .execute(new OutputStreamWriter(out, UTF_8), page)
        .flush();
  }

  /** Browsers hash a script after turning its line ends to LF, whatever the checkout has. */
  private static String script() {
    Stream<String> libraries =
        LIBRARIES.stream()
            .map(
                name ->
                    "/*\n%s*/\n%s"
                        .formatted(
                            resource("lib/" + name + "/LICENSE"),
                            resource("lib/" + name + "/" + name + ".min.js")));
    return Stream.concat(libraries, Stream.of(bundle("main.js", new HashSet<>())))
        .collect(joining("\n"))
        .replace("\r\n", "\n");
  }

  /** Returns a module after those that it imports and that are not yet done, all in one scope. */
  private static String bundle(String name, Set<String> done) {
    if (!done.add(name)) {
      return "";
    }
    String module = EXPORT.matcher(resource("scripts/" + name)).replaceAll("");
    return IMPORT
        .matcher(module)
        .replaceAll(line -> Matcher.quoteReplacement(bundle(line.group(1), done)));
  }

  private static String hashOf(String script) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String resource(String name) {
    try (InputStream in = PlanPage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
