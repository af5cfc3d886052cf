package io.waybill.files.cells;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to get cells out of a file. Whatever is null must show in its bytes.
 *
 * @param sheets the sheets of a workbook or the files of a folder to read; none means all
 * @param range the cells to read in each sheet
 * @param maxBytes the largest file, and the largest workbook when unpacked
 */
public record FileOptions(
    List<String> sheets,
    @Nullable CellRange range,
    @Nullable Character separator,
    @Nullable Charset encoding,
    long maxBytes) {
  /** Reads all of a file of up to 256 MiB. */
  public static final FileOptions DEFAULT =
      new FileOptions(List.of(), null, null, null, 256L << 20);
}
