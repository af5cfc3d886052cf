package io.waybill.cli.commands;

import io.waybill.cli.CommandFailure;
import io.waybill.cli.input.SourceFile;
import io.waybill.files.report.ReportTable;
import io.waybill.files.template.Example;
import io.waybill.files.template.Template;
import io.waybill.files.template.TemplateFiles;
import io.waybill.files.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code waybill template}. */
@Command(
    name = "template",
    description = "Writes tables to fill in, or shows how a problem file was understood.",
    footer = {"  waybill template network.xlsx", "  waybill template --from week-12.csv week-12/"})
public final class TemplateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "TARGET",
      description = "A new .xlsx file, or a new or empty folder for CSV files.")
  private Path target;

  @Mixin private SourceFile source;

  @Override
  public void run() {
    String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
    boolean isWorkbook = name.endsWith(".xlsx");
    if (!isWorkbook
        && !Files.isDirectory(target)
        && (Files.exists(target) || name.matches(".+\\.[a-z]{3,4}"))) {
      throw new ParameterException(spec.commandLine(), "TARGET must end in .xlsx, or be a folder");
    }
    List<ReportTable> tables =
        source
            .event()
            .map(event -> Template.of(event.problem(), event.method(), event.timeLimitMs()))
            .orElseGet(() -> Template.of(Example.problem(), null, null));
    try {
      if (isWorkbook) {
        TemplateFiles.writeWorkbook(tables, target);
      } else {
        TemplateFiles.writeFolder(tables, target);
      }
    } catch (IOException e) {
      throw CommandFailure.toWrite(target, e);
    }
    spec.commandLine().getErr().println(Text.printable("Wrote " + target));
  }
}
