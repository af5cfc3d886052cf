package io.waybill.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.avro.TransportSolution;
import io.waybill.cli.CommandFailure;
import io.waybill.files.report.Report;
import io.waybill.files.report.WholeFile;
import io.waybill.files.report.page.PlanPage;
import io.waybill.files.report.plain.PlanCsv;
import io.waybill.files.report.workbook.PlanWorkbook;
import io.waybill.files.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The file of {@code --output}, from its draft to its place. */
final class OutputFile implements Closeable {
  /** The endings that name a format. */
  enum Ending {
    XLSX,
    HTML,
    CSV,
    JSON
  }

  private final Path path;
  private final PrintWriter err;
  private final WholeFile file;
  private final PrintWriter text;
  private final ResultSink sink;

  OutputFile(Path path, Ending ending, FormatOptions format, boolean prices, PrintWriter err) {
    this.path = path;
    this.err = err;
    try {
      file = new WholeFile(path);
    } catch (IOException e) {
      throw CommandFailure.toWrite(path, e);
    }
    text = new PrintWriter(file.stream(), false, UTF_8);
    sink =
        switch (ending) {
          case XLSX -> ResultSink.of(new PlanWorkbook(file.stream()));
          case HTML -> ResultSink.of(new PlanPage(file.stream()));
          case CSV -> ResultSink.of(new PlanCsv(format.csv(text), prices, false));
          case JSON -> ResultSink.json(text);
        };
  }

  void write(TransportSolution result, Supplier<Report> report) {
    try {
      sink.write(result, report);
    } catch (IOException e) {
      throw CommandFailure.toWrite(path, e);
    }
  }

  void commit(boolean mayReplace) {
    Path written = mayReplace ? path : freePath();
    try (ProgressLine progress = ProgressLine.on(err)) {
      progress.show("Writing " + path);
      sink.finish();
      if (text.checkError()) {
        throw new IOException("the disk may be full");
      }
      if (mayReplace) {
        file.commit();
      } else {
        file.commitAs(written);
      }
    } catch (IOException e) {
      throw CommandFailure.toWrite(path, e);
    }
    err.println(Text.printable("Wrote " + written));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Returns the first of plan.csv, plan-2.csv and so on that names no file. */
  private Path freePath() {
    Path free = path;
    for (int number = 2; Files.exists(free); number++) {
      free = Path.of(path.toString().replaceFirst("(?=\\.\\w+$)", "-" + number));
    }
    return free;
  }
}
