package io.waybill.cli.input;

import io.waybill.cli.options.LimitOptions;
import io.waybill.cli.options.SizeConverter;
import io.waybill.files.cells.CellRange;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.FileOptions;
import io.waybill.files.problem.DistanceRate;
import io.waybill.files.problem.Hints;
import io.waybill.files.tables.Edge;
import io.waybill.files.words.Role;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read files. Most settle what a file leaves open. */
final class ReadOptions {
  @Option(names = "--maximize", description = "The lanes' numbers are profits.")
  boolean maximize;

  @Option(
      names = "--per-km",
      paramLabel = "COST",
      converter = ReadConverters.Rate.class,
      description =
          "What a unit costs for each km between coordinates, or in a table of distances.")
  @Nullable Double perKm;

  @Option(
      names = "--base",
      paramLabel = "COST",
      converter = ReadConverters.Money.class,
      description = "What a unit costs on any lane, on top of --per-km (default: 0).")
  @Nullable Double base;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Read only this sheet of a workbook, or this file of a folder. Repeatable.")
  List<String> sheets = List.of();

  @Option(
      names = "--range",
      paramLabel = "B4:G8",
      converter = ReadConverters.Range.class,
      description = "Read only these cells.")
  @Nullable CellRange range;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = ReadConverters.Decimal.class,
      description = "point or comma: what 1.250 and 1,250 mean.")
  @Nullable DecimalMark decimalMark;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      converter = ReadConverters.Separator.class,
      description = "What parts the cells: one character, tab or space.")
  @Nullable Character separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ReadConverters.Encoding.class,
      description = "The text's encoding, such as windows-1250, if names come out garbled.")
  @Nullable Charset encoding;

  @Option(
      names = "--supply-at",
      paramLabel = "EDGE",
      description = "right, left, bottom or top: the supplies of a tableau without labels.")
  @Nullable Edge supplyAt;

  @Option(
      names = "--heading",
      paramLabel = "TEXT=ROLE",
      converter = {ReadConverters.Heading.class, ReadConverters.HeadingRole.class},
      description =
          "What a heading or range means, as in Tonnage=supply or A9:B9=ignore. Repeatable.")
  Map<String, Role> headings = Map.of();

  @Option(
      names = "--max-file-size",
      paramLabel = "SIZE",
      converter = SizeConverter.class,
      description = "The largest file, and workbook when unpacked (default: 256MiB).")
  long maxFileSize = FileOptions.DEFAULT.maxBytes();

  @Mixin LimitOptions limits;

  @Nullable DistanceRate rate() {
    return perKm == null ? null : new DistanceRate(perKm, base == null ? 0 : base);
  }

  FileOptions file() {
    return new FileOptions(sheets, range, separator, encoding, maxFileSize);
  }

  Hints hints() {
    return new Hints(maximize, decimalMark, supplyAt, headings, rate(), limits.limits());
  }
}
