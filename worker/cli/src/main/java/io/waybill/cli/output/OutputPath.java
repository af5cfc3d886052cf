package io.waybill.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option {@code --output}, which never names what the command reads. */
public final class OutputPath {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--output",
      paramLabel = "PATH",
      description = "Write the plans to a file: .xlsx, .html (a report with a map), .csv or .json.")
  private @Nullable Path path;

  /** Tells whether a file is asked for. */
  public boolean isGiven() {
    return path != null;
  }

  /** Starts the file, if one is asked for. The inputs are files and folders as they were typed. */
  @Nullable OutputFile open(List<String> inputs, FormatOptions format, boolean prices) {
    Path output = path;
    if (output == null) {
      return null;
    }
    String name = output.toString().toUpperCase(Locale.ROOT);
    OutputFile.Ending ending =
        Arrays.stream(OutputFile.Ending.values())
            .filter(known -> name.endsWith("." + known))
            .findFirst()
            .orElseThrow(() -> wrong("must end in .xlsx, .html, .csv or .json"));
    for (String input : inputs) {
      String file = input.equals("-") ? "/dev/stdin" : input;
      if (isSame(output, file)) {
        throw wrong("is also read by this command; choose another name");
      }
      boolean isTable = ending == OutputFile.Ending.XLSX || ending == OutputFile.Ending.CSV;
      if (isTable && isSame(output.toAbsolutePath().resolveSibling(""), file)) {
        throw wrong("would be one of the tables of the folder " + input + "; choose another place");
      }
    }
    return new OutputFile(output, ending, format, prices, command.commandLine().getErr());
  }

  /** Sees through links and other spellings. An input that is not there cannot be overwritten. */
  private static boolean isSame(Path place, String input) {
    try {
      return Files.isSameFile(place, Path.of(input));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  private ParameterException wrong(String fault) {
    return new ParameterException(command.commandLine(), "--output " + path + " " + fault);
  }
}
