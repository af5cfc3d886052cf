package io.waybill.cli.output;

import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * CSV that a spreadsheet opens correctly: marked as UTF-8, and with no text taken for a formula.
 */
public final class CsvWriter {
  private final PrintWriter out;
  private final boolean semicolons;
  private final CSVFormat format;
  private final String[] headings;
  private boolean started;

  CsvWriter(PrintWriter out, boolean semicolons, String... headings) {
    this.out = out;
    this.semicolons = semicolons;
    this.headings = headings.clone();
    this.format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(semicolons ? ';' : ',')
            .setQuoteMode(QuoteMode.MINIMAL)
            .get();
  }

  /** Writes a row of texts, numbers and nulls, after the headings if it is the first. */
  public void row(@Nullable Object... cells) {
    try {
      if (!started) {
        started = true;
        // Without a byte-order mark, Excel reads the file in the machine's legacy encoding.
        out.print('\uFEFF');
        row((Object[]) headings);
      }
      for (int i = 0; i < headings.length; i++) {
        format.print(i < cells.length ? text(cells[i]) : "", out, i == 0);
      }
      out.print("\r\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof Number number) {
      String plain =
          number instanceof Double value
              ? Figures.plain(value)
              : Figures.plain(new BigDecimal(number.toString()));
      return semicolons ? plain.replace('.', ',') : plain;
    }
    String text = Text.printable(cell.toString());
    String start = text.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
