package io.waybill.cli.commands;

import io.waybill.cli.client.DeadLetter;
import io.waybill.cli.output.FormatOptions;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.files.report.plain.CsvWriter;
import io.waybill.files.text.Text;
import io.waybill.service.codec.JsonLines;
import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints each dead letter as one line. */
final class LetterPrinter implements Consumer<DeadLetter> {
  private static final List<String> FIELDS =
      List.of("time", "source", "key", "status", "cause", "message", "omitted");

  private final PrintWriter out;
  private final FormatOptions.Format format;
  private final CsvWriter csv;

  LetterPrinter(PrintWriter out, FormatOptions options) {
    this.out = out;
    format = options.format();
    csv = options.csv(out);
    if (format == FormatOptions.Format.CSV) {
      csv.row(FIELDS.toArray());
    }
  }

  @Override
  public void accept(DeadLetter letter) {
    switch (format) {
      case TABLE -> out.println(Text.printable(line(letter)));
      case JSON -> new JsonLines(out).write(fields(letter));
      case CSV -> csv.row(fields(letter).values().toArray());
    }
    SolutionPrinter.flush(out);
  }

  private static String line(DeadLetter letter) {
    String key = letter.key();
    return "%s  %-16s  %s%s: %s%s"
        .formatted(
            letter.time().truncatedTo(ChronoUnit.SECONDS),
            Objects.requireNonNullElse(letter.header("cause"), "unknown"),
            letter.source(),
            key == null ? "" : ", key " + Text.quoted(key),
            Objects.requireNonNullElse(letter.header("message"), "no message"),
            letter.hasValue() ? "" : " (its value was left out)");
  }

  private static Map<String, @Nullable String> fields(DeadLetter letter) {
    Map<String, @Nullable String> fields = new LinkedHashMap<>();
    FIELDS.forEach(name -> fields.put(name, letter.header(name)));
    fields.put("time", letter.time().toString());
    fields.put("source", letter.source());
    fields.put("key", letter.key());
    return fields;
  }
}
