package io.waybill.cli.input;

import io.waybill.files.sheet.Sheet;
import io.waybill.files.sheet.TextSheets;
import io.waybill.files.sheet.Workbooks;
import io.waybill.files.text.Text;
import io.waybill.service.codec.JsonProblems;
import io.waybill.solver.model.InvalidProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One file in memory. Its content tells its format, so standard input can be any of them. */
final class InputFile {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final Pattern JSON_NAME = Pattern.compile(".*\\.(json|jsonl|ndjson)");

  private final String path;
  private final String name;
  private final ReadOptions options;
  private final byte[] workbook;
  private final String text;

  /** Reads a stream to its end, or refuses it as soon as it passes the limit. */
  InputFile(String path, String name, InputStream in, ReadOptions options) throws IOException {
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

  static InputFile open(Path file, ReadOptions options) throws IOException {
    checkSize(file.toString(), Files.size(file), options);
    try (InputStream in = Files.newInputStream(file)) {
      return new InputFile(file.toString(), String.valueOf(file.getFileName()), in, options);
    }
  }

  boolean isEmpty() {
    return !isWorkbook() && text.isBlank();
  }

  boolean isWorkbook() {
    return workbook.length > 0;
  }

  boolean isJson() {
    return !isWorkbook()
        && (JsonProblems.looksLikeJson(text)
            || JSON_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches());
  }

  String text() {
    return text;
  }

  /** Returns the chosen sheets of a workbook, or text as one sheet. */
  List<Sheet> sheets(List<String> chosen) {
    return isWorkbook()
        ? Workbooks.read(path, workbook, chosen, options.maxFileSize)
        : List.of(TextSheets.read(path, withoutExtension(name), text, options.separator));
  }

  static String withoutExtension(String name) {
    return name.replaceFirst("\\.[^.]*$", "");
  }

  private String decode(byte[] bytes) {
    try {
      return Encodings.decode(bytes, options.encoding);
    } catch (InvalidProblemException e) {
      throw refusal(e.getMessage());
    }
  }

  private InvalidProblemException refusal(String cause) {
    return new InvalidProblemException(path + ": " + cause);
  }

  private static void checkSize(String path, long size, ReadOptions options) {
    if (size > limit(options)) {
      throw new InvalidProblemException(
          "%s: is larger than %s; --max-file-size raises the limit"
              .formatted(path, Text.count(limit(options), "byte")));
    }
  }

  private static int limit(ReadOptions options) {
    return (int) Math.min(options.maxFileSize, LARGEST_ARRAY);
  }
}
