package io.waybill.cli.output;

import io.waybill.files.report.plain.CsvWriter;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** The choice between a table, JSON and CSV. */
public final class FormatOptions {
  /** The values of {@code --format}. */
  public enum Format {
    TABLE,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), json (one result a line) or csv.")
  private Format format = Format.TABLE;

  @Option(
      names = "--semicolons",
      description = "Write CSV with semicolons and decimal commas, for spreadsheets set that way.")
  private boolean semicolons;

  /** Returns the format that was asked for. */
  public Format format() {
    return format;
  }

  /** Returns a CSV writer in the dialect that was asked for. */
  public CsvWriter csv(PrintWriter out) {
    return new CsvWriter(out, semicolons);
  }
}
