package io.waybill.files.cells;

import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** One file in memory. Its content tells its format, so standard input can be any of them. */
public final class SavedFile {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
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
    if (Encodings.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw refusal("is an xls workbook or has a password; save it as a plain xlsx or as CSV");
    }
    boolean zipped = Encodings.startsWith(bytes, 'P', 'K', 3, 4);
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
    return range == null ? sheets : sheets.stream().map(sheet -> sheet.within(range)).toList();
  }

  static String withoutExtension(String name) {
    return name.replaceFirst("\\.[^.]*$", "");
  }

  private String decode(byte[] bytes) {
    try {
      return Encodings.decode(bytes, options.encoding());
    } catch (InvalidProblemException e) {
      throw refusal(e.getMessage());
    }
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
