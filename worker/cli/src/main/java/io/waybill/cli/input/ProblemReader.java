package io.waybill.cli.input;

import io.waybill.files.Reading;
import io.waybill.files.Tables;
import io.waybill.files.cells.Folders;
import io.waybill.files.cells.SavedFile;
import io.waybill.files.cells.Sheet;
import io.waybill.files.problem.DistanceRate;
import io.waybill.service.codec.JsonProblems;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.InvalidProblemException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes one FILE of a command to its problems, or to the reason why it has none. */
final class ProblemReader {
  private static final String STANDARD_INPUT = "-";
  private static final Pattern JSON_NAME = Pattern.compile("(?i).*\\.(json|jsonl|ndjson)");

  private final ReadOptions options;
  private final Consumer<String> notes;

  /** The account of each table that is read goes to {@code notes}. */
  ProblemReader(ReadOptions options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
  }

  /** The problems of a file, which are handed over outside the reader's handling of errors. */
  interface Problems {
    void forEach(Consumer<ProblemInput> action);
  }

  Problems open(String file) {
    String path = file.equals(STANDARD_INPUT) ? "stdin" : file;
    String name = path;
    try {
      if (file.equals(STANDARD_INPUT)) {
        return problemsIn(new SavedFile(path, name, System.in, options.file()), path, name);
      }
      Path place = Path.of(file);
      name = nameOf(place);
      return Files.isDirectory(place)
          ? problemIn(Folders.read(place, options.file()), path, name)
          : problemsIn(SavedFile.open(place, options.file()), path, name);
    } catch (InvalidProblemException e) {
      String message = e.getMessage();
      return rejected(name, message.contains(name) ? message : path + ": " + message);
    } catch (NoSuchFileException | InvalidPathException e) {
      return rejected(name, path + ": no such file or folder");
    } catch (AccessDeniedException e) {
      return rejected(name, e.getFile() + ": no permission to read it");
    } catch (IOException e) {
      return rejected(name, path + ": cannot be read (" + e.getMessage() + ")");
    } catch (RuntimeException e) {
      // Even a defect that one file brings out must not stop the other files.
      return rejected(name, path + ": could not be read, through a defect in Waybill (" + e + ")");
    } catch (OutOfMemoryError e) {
      return rejected(name, path + ": does not fit in memory; allow more, as by JAVA_OPTS=-Xmx8g");
    }
  }

  private Problems problemsIn(SavedFile file, String path, String name) {
    if (file.isEmpty()) {
      return rejected(name, path + ": is empty");
    }
    if (isJson(file, name)) {
      return action ->
          new JsonProblems(
                  name,
                  path,
                  options.limits.limits(),
                  options.maximize,
                  input -> action.accept(priced(input)))
              .read(file.text());
    }
    return problemIn(file.sheets(), path, name);
  }

  private Problems problemIn(List<Sheet> sheets, String path, String name) {
    Reading reading = Tables.read(path, sheets, options.hints());
    notes.accept(path + ": read " + reading.summary());
    reading.account().forEach(line -> notes.accept("  " + line));
    reading.warnings().forEach(warning -> notes.accept("warning: " + warning));
    ProblemEvent event =
        new ProblemEvent(name, reading.problem(), reading.method(), reading.timeLimitMs());
    List<String> account =
        Stream.concat(Stream.of("Read " + reading.summary()), reading.account().stream()).toList();
    return action ->
        action.accept(new ProblemInput.Read(event, account, reading.warnings(), reading.roads()));
  }

  private ProblemInput priced(ProblemInput input) {
    DistanceRate rate = options.rate();
    return rate != null && input instanceof ProblemInput.Read read
        ? new ProblemInput.Read(read.event().withProblem(rate.applyTo(read.event().problem())))
        : input;
  }

  private static boolean isJson(SavedFile file, String name) {
    return !file.isWorkbook()
        && (JsonProblems.looksLikeJson(file.text()) || JSON_NAME.matcher(name).matches());
  }

  private static Problems rejected(String name, String message) {
    return action -> action.accept(new ProblemInput.Rejected(name, message));
  }

  private static String nameOf(Path file) {
    Path name = file.toAbsolutePath().normalize().getFileName();
    return String.valueOf(name == null ? file : name);
  }
}
