package io.waybill.files.cells;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip archive that a workbook is, before the spreadsheet library opens it. */
final class WorkbookArchive {
  private static final Pattern ISO_DATE_TYPE = Pattern.compile("(?<=\\st=[\"'])d(?=[\"'])");
  private static final Pattern STRICT_NAMESPACE =
      Pattern.compile("http://purl\\.oclc\\.org/ooxml/(officeDocument|spreadsheetml)/");

  private static final int PIECE = 1 << 16;
  private static final int LONGEST_MATCH = 64;

  private WorkbookArchive() {}

  /** Counts the bytes as they unpack, because the sizes that an archive states can be false. */
  static void checkUnpackedSize(String path, byte[] bytes, long maxBytes) throws IOException {
    long total = 0;
    byte[] buffer = new byte[PIECE];
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            if (total > maxBytes || entry.getSize() > maxBytes) {
              throw new InvalidProblemException(
                  "%s: unpacks to more than %s; --max-file-size raises the limit"
                      .formatted(path, Text.count(maxBytes, "byte")));
            }
          }
        }
      }
    }
  }

  /** Tells whether a part whose name contains some text has a match, of a few dozen characters. */
  static boolean hasPart(byte[] bytes, String name, Pattern content) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().toLowerCase(Locale.ROOT).contains(name)) {
          try (InputStream in = zip.getInputStream(entry)) {
            String tail = "";
            for (byte[] piece = in.readNBytes(PIECE);
                piece.length > 0;
                piece = in.readNBytes(PIECE)) {
              String text = tail + new String(piece, ISO_8859_1);
              if (content.matcher(text).find()) {
                return true;
              }
              tail = text.substring(Math.max(0, text.length() - LONGEST_MATCH));
            }
          }
        }
      }
      return false;
    }
  }

  /**
   * Returns a copy without the two things that the library cannot read: the namespaces of Strict
   * Open XML become the usual ones, and ISO dates become text.
   */
  static byte[] transitional(byte[] bytes) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
        ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          // This encoding keeps every byte as it is.
          String xml = new String(in.readAllBytes(), ISO_8859_1);
          xml =
              STRICT_NAMESPACE
                  .matcher(xml)
                  .replaceAll("http://schemas.openxmlformats.org/$1/2006/");
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(ISO_DATE_TYPE.matcher(xml).replaceAll("str").getBytes(ISO_8859_1));
        }
      }
    }
    return copy.toByteArray();
  }
}
