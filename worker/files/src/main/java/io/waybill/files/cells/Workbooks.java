package io.waybill.files.cells;

import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an xlsx workbook. */
final class Workbooks {

  private static final Pattern ANYTHING = Pattern.compile("<");

  /** Programs that write formulas without calculating them set this, and save zeros. */
  private static final Pattern UNCALCULATED = Pattern.compile(" fullCalcOnLoad=[\"'](?:1|true)");

  private static final Pattern HIDDEN_LINE = Pattern.compile(" hidden=[\"'](?:1|true)");

  private Workbooks() {}

  /** Returns the sheets of those names or numbers; if none is given, all, hidden or not. */
  static List<Sheet> read(
      String path, byte[] bytes, List<String> chosen, long maxBytes, boolean verbatim) {
    try {
      WorkbookArchive.checkUnpackedSize(path, bytes, maxBytes);
      try {
        return sheets(path, bytes, chosen, verbatim);
      } catch (InvalidProblemException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        return sheets(path, WorkbookArchive.transitional(bytes), chosen, verbatim);
      }
    } catch (InvalidProblemException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by whichever exception it happens to run into.
      throw new InvalidProblemException(
          path + ": is damaged, or is not an xlsx workbook; save it again as xlsx or CSV");
    }
  }

  private static List<Sheet> sheets(
      String path, byte[] bytes, List<String> chosen, boolean verbatim) throws IOException {
    ReadingOptions options =
        new ReadingOptions(WorkbookArchive.hasPart(bytes, "style", ANYTHING), true);
    boolean uncalculated = WorkbookArchive.hasPart(bytes, "workbook.xml", UNCALCULATED);
    boolean hides = WorkbookArchive.hasPart(bytes, "sheet", HIDDEN_LINE);
    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
      List<Sheet> sheets = new ArrayList<>();
      for (var sheet : choose(path, workbook.getSheets().toList(), chosen)) {
        List<String> remarks = new ArrayList<>();
        if (hides && sheets.isEmpty()) {
          remarks.add("Hidden, and read like the rest: some rows or columns");
        }
        if (sheet.getVisibility() == SheetVisibility.HIDDEN
            || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN) {
          remarks.add("Hidden, and read like the rest: the sheet " + Text.quoted(sheet.getName()));
        }
        sheets.add(new WorkbookSheet(path, sheet, verbatim, uncalculated).read(remarks));
      }
      return sheets;
    }
  }

  private static List<org.dhatim.fastexcel.reader.Sheet> choose(
      String path, List<org.dhatim.fastexcel.reader.Sheet> all, List<String> chosen) {
    if (chosen.isEmpty()) {
      return all;
    }
    List<String> names = all.stream().map(sheet -> Cell.tidy(sheet.getName())).toList();
    return chosen.stream()
        .map(name -> indexOf(path, names, name))
        .distinct()
        .map(all::get)
        .toList();
  }

  private static int indexOf(String path, List<String> names, String chosen) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(Cell.tidy(chosen))) {
        return i;
      }
    }
    int number = chosen.matches("\\d{1,9}") ? Integer.parseInt(chosen) : 0;
    if (number < 1 || number > names.size()) {
      throw new InvalidProblemException(
          "%s: has no sheet %s; --sheet takes one of %s"
              .formatted(path, Text.quoted(chosen), Text.some(names)));
    }
    return number - 1;
  }
}
