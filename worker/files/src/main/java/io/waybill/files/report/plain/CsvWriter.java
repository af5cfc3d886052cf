package io.waybill.files.report.plain;

import io.waybill.files.text.Escapes;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Literal;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * CSV that a spreadsheet opens correctly: marked as UTF-8, and with no text taken for a formula.
 */
public final class CsvWriter {
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private final PrintWriter out;
  private final boolean semicolons;
  private boolean started;

  /** With {@code semicolons}, numbers have decimal commas too. */
  public CsvWriter(PrintWriter out, boolean semicolons) {
    this.out = out;
    this.semicolons = semicolons;
  }

  /** Writes a row of texts, numbers and nulls. */
  public void row(@Nullable Object... cells) {
    writeFields(Arrays.stream(cells).map(this::field).toList());
  }

  void writeFields(List<String> fields) {
    if (!started) {
      started = true;
      // Without a byte-order mark, Excel reads the file in the machine's legacy encoding.
      out.print('\uFEFF');
    }
    out.print(String.join(semicolons ? ";" : ",", fields) + "\r\n");
  }

  /** Returns a cell as it is written, which holds no tab and no line break. */
  String field(@Nullable Object cell) {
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
    String text =
        cell instanceof Literal
            ? cell.toString()
            : Escapes.guarded(Escapes.escaped(cell.toString()));
    return needsQuotes(text) ? QUOTED.format(text) : text;
  }

  /** A spreadsheet may split at the other separator too, and "a;=1+1" would then hold a formula. */
  private static boolean needsQuotes(String text) {
    return !text.equals(text.strip())
        || text.startsWith("#")
        || text.chars().anyMatch(c -> c == ',' || c == ';' || c == '"');
  }
}
