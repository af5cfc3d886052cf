package io.waybill.files.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.files.report.ReportTable;
import io.waybill.files.report.WholeFile;
import io.waybill.files.report.plain.CsvWriter;
import io.waybill.files.report.workbook.SheetWriter;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Literal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saves the tables of a template. It replaces nothing, since a planner may have filled it in. */
public final class TemplateFiles {
  /** A number that a reader could take for thousands, such as 1.125. */
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private TemplateFiles() {}

  /** Writes a new workbook, with a sheet for each table. */
  public static void writeWorkbook(List<ReportTable> tables, Path path) throws IOException {
    if (Files.exists(path)) {
      throw new FileSystemException(path.toString(), null, "it exists already");
    }
    try (WholeFile file = new WholeFile(path)) {
      SheetWriter.writeWorkbook(tables, file.stream());
      file.commitAs(path);
    }
  }

  /** Fills a new or empty folder with a CSV file for each table. */
  public static void writeFolder(List<ReportTable> tables, Path folder) throws IOException {
    if (!Files.exists(folder)) {
      Files.createDirectory(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.findAny().isPresent()) {
        throw new FileSystemException(folder.toString(), null, "it is not empty");
      }
    }
    for (ReportTable table : tables) {
      Path path = folder.resolve(table.title().toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv");
      try (WholeFile file = new WholeFile(path)) {
        PrintWriter out = new PrintWriter(file.stream(), false, UTF_8);
        write(table, new CsvWriter(out, false));
        if (out.checkError()) {
          throw new IOException("the disk may be full");
        }
        file.commitAs(path);
      }
    }
  }

  private static void write(ReportTable table, CsvWriter csv) {
    List<ReportTable.ReportColumn> columns = table.allColumns();
    csv.row(columns.stream().map(ReportTable.ReportColumn::heading).toArray());
    IntStream.range(0, table.rows())
        .forEach(
            row ->
                csv.row(columns.stream().map(column -> unambiguous(column.cell(row))).toArray()));
  }

  private static @Nullable Object unambiguous(@Nullable Object cell) {
    return cell instanceof Double number && THREE_DECIMALS.matcher(Figures.plain(number)).matches()
        ? new Literal(Figures.plain(number) + "0")
        : cell;
  }
}
