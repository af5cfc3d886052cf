package io.waybill.files.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.ReaderFactory;

/** One file in memory. Its content tells its format, so standard input can be any of them. */
public final class SavedFile {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final String XLS_SIGNATURE = "d0cf11e0";
  private static final String ZIP_SIGNATURE = "504b0304";
  private static final Pattern NO_TEXT = Pattern.compile("[\\x00\\uFFFD](?![\\x00\\s]*+$)");
  private static final Pattern AMPL = Pattern.compile("(?m)^[ \\t]{0,80}param[ :][^;]{0,200}:=");

  private final String path;
  private final String name;
  private final FileOptions options;
  private final byte[] workbook;
  private final String text;

  /** Reads a stream to its end, or refuses it as soon as it passes the limit. */
  public SavedFile(String path, String name, InputStream in, FileOptions options)
      throws IOException {
    this.path = path;
    this.name = name;
    this.options = options;
    byte[] bytes = in.readNBytes(limit(options) + 1);
    checkSize(path, bytes.length, options);
    String signature = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (signature.equals(XLS_SIGNATURE)) {
      throw refusal("is an xls workbook or has a password; save it as a plain xlsx or as CSV");
    }
    boolean zipped = signature.equals(ZIP_SIGNATURE);
    this.workbook = zipped ? bytes : new byte[0];
    this.text = zipped ? "" : decode(bytes);
  }

  /** Reads a file, unless it is larger than the options allow. */
  public static SavedFile open(Path file, FileOptions options) throws IOException {
    checkSize(file.toString(), Files.size(file), options);
    try (InputStream in = Files.newInputStream(file)) {
      return new SavedFile(file.toString(), String.valueOf(file.getFileName()), in, options);
    }
  }

  public boolean isEmpty() {
    return !isWorkbook() && text.isBlank();
  }

  public boolean isWorkbook() {
    return workbook.length > 0;
  }

  /** Returns the decoded text, of which a workbook has none. */
  public String text() {
    return text;
  }

  /** Returns the chosen sheets of a workbook, or text as one sheet. */
  public List<Sheet> sheets() {
    return sheets(options.sheets());
  }

  /** The same with each cell's text as it was saved. */
  public List<Sheet> verbatimSheets() {
    return sheets(options.sheets(), true);
  }

  List<Sheet> sheets(List<String> chosen) {
    if (text.contains(":=") && AMPL.matcher(text).find()) {
      throw refusal(
          "is AMPL or MathProg data, which is not read; save its supplies, demands and costs as"
              + " CSV tables");
    }
    return sheets(chosen, false);
  }

  private List<Sheet> sheets(List<String> chosen, boolean verbatim) {
    List<Sheet> sheets =
        isWorkbook()
            ? Workbooks.read(path, workbook, chosen, options.maxBytes(), verbatim)
            : List.of(
                TextSheets.read(path, withoutExtension(name), text, options.separator(), verbatim));
    CellRange range = options.range();
    return range == null
        ? sheets
        : sheets.stream().map(sheet -> sheet.filtered(range::holds)).toList();
  }

  static String withoutExtension(String name) {
    return name.replaceFirst("\\.[^.]*$", "");
  }

  private String decode(byte[] bytes) throws IOException {
    Charset chosen = options.encoding();
    StringWriter out = new StringWriter(bytes.length);
    (chosen == null
            ? ReaderFactory.createBufferedReader(bytes, UTF_8)
            : new InputStreamReader(new ByteArrayInputStream(bytes), chosen))
        .transferTo(out);
    String decoded = out.toString().replaceFirst("^\uFEFF", "");
    Matcher garbled = NO_TEXT.matcher(decoded);
    if (garbled.find()) {
      throw refusal(
          "line %d is not text; save the file as UTF-8, or name its --encoding"
              .formatted(decoded.substring(0, garbled.end()).lines().count()));
    }
    return decoded;
  }

  private InvalidProblemException refusal(String cause) {
    return new InvalidProblemException(path + ": " + cause);
  }

  private static void checkSize(String path, long size, FileOptions options) {
    if (size > limit(options)) {
      throw new InvalidProblemException(
          "%s: is larger than %s; --max-file-size raises the limit"
              .formatted(path, Text.count(limit(options), "byte")));
    }
  }

  private static int limit(FileOptions options) {
    return (int) Math.min(options.maxBytes(), LARGEST_ARRAY);
  }
}
