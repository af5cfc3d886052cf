package io.waybill.files.previous;

import io.waybill.files.cells.FileOptions;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.SavedFile;
import io.waybill.files.cells.Sheet;
import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Load;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the plans in a CSV file or a workbook of results. */
public final class PreviousPlans {
  private static final Pattern SHIPMENTS_SHEET = Pattern.compile("(?i)shipments( \\d+)?");

  private final List<SavedPlan> plans = new ArrayList<>();
  private final Map<String, List<Load>> loadsByNumber = new HashMap<>();
  private List<Load> loads = new ArrayList<>();
  private @Nullable String problemId;
  private String planNumber = "";
  private boolean open;
  private boolean hasResultRows;

  /** The problem of some shipments that no {@code result} row ended. */
  private @Nullable String unended;

  private PreviousPlans() {}

  /** Returns the only plan or, of several, the last with a problem's id; or throws. */
  public static SavedPlan choose(List<SavedPlan> plans, String id) {
    List<String> ids = plans.stream().map(SavedPlan::problemId).filter(Objects::nonNull).toList();
    UnaryOperator<String> spelling = new Spelling(List.of(id), ids);
    return plans.stream()
        .filter(
            plan ->
                plans.size() == 1
                    || id.equals(spelling.apply(Objects.requireNonNullElse(plan.problemId(), ""))))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new InvalidProblemException(
                    "holds %s, and none for %s"
                        .formatted(Text.count(plans.size(), "plan"), Text.quoted(id))));
  }

  /** Returns the file's plans in its order, or throws if it is no such file. */
  public static List<SavedPlan> read(Path file) throws IOException {
    return read(file.toString(), SavedFile.open(file, FileOptions.DEFAULT));
  }

  /** Does the same for a file that is already in memory, which messages call {@code path}. */
  public static List<SavedPlan> read(String path, SavedFile file) {
    List<Sheet> all = file.verbatimSheets();
    List<Sheet> sheets = all;
    if (sheets.size() > 1) {
      sheets =
          sheets.stream()
              .filter(s -> SHIPMENTS_SHEET.matcher(s.source().title()).matches())
              .toList();
    }
    PreviousPlans reader = new PreviousPlans();
    boolean headed = false;
    for (Sheet sheet : sheets) {
      headed |= reader.addPlansOf(sheet);
    }
    if (!headed) {
      throw new InvalidProblemException(
          path + ": holds no plan; its shipments need the columns From, To and Quantity");
    }
    if (reader.hasResultRows && reader.unended != null) {
      throw new InvalidProblemException(
          "%s: the shipments of %s are followed by another problem's rows before their result row; check the column problem, and the order of the rows"
              .formatted(path, Text.quoted(reader.unended)));
    }
    reader.endPlan();
    return reader.withEmptyPlans(SummarySheets.problemIds(all));
  }

  /** Follows the summary, unless the shipments have a plan that it does not list. */
  private List<SavedPlan> withEmptyPlans(Map<String, String> problemIds) {
    if (problemIds.isEmpty() || !problemIds.keySet().containsAll(loadsByNumber.keySet())) {
      return List.copyOf(plans);
    }
    return problemIds.entrySet().stream()
        .map(id -> new SavedPlan(id.getValue(), loadsByNumber.getOrDefault(id.getKey(), List.of())))
        .toList();
  }

  /** Returns whether the sheet has a table of shipments. */
  private boolean addPlansOf(Sheet sheet) {
    ShipmentColumns columns = null;
    for (int i = 0; i < sheet.rows().size(); i++) {
      Optional<ShipmentColumns> heading = ShipmentColumns.headedBy(sheet, i, columns);
      if (heading.isPresent()) {
        columns = heading.get();
        open |= !columns.hasKinds();
      } else if (columns != null) {
        add(sheet.rows().get(i), columns);
      }
    }
    return columns != null;
  }

  private void add(Row row, ShipmentColumns columns) {
    String id = columns.problemId(row);
    if (!loads.isEmpty()
        && !(Objects.equals(id, problemId) && columns.planNumber(row).equals(planNumber))) {
      unended = Objects.requireNonNullElse(problemId, "");
      endPlan();
    }
    problemId = id;
    planNumber = columns.planNumber(row);
    if (columns.isShipment(row)) {
      Load load = columns.load(row);
      loads.add(load);
      loadsByNumber.computeIfAbsent(planNumber, number -> new ArrayList<>()).add(load);
      open = true;
    } else if (columns.isResult(row)) {
      hasResultRows = true;
      open |= columns.hasTotal(row);
      endPlan();
    }
  }

  private void endPlan() {
    if (open) {
      plans.add(new SavedPlan(problemId, loads));
    }
    loads = new ArrayList<>();
    open = false;
  }
}
