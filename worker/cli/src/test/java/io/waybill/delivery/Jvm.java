package io.waybill.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Other JVMs on the test's class path, which the developer's variables do not reach. */
public final class Jvm {
  private Jvm() {}

  /** Takes the JVM's options with spaces between them, and then a main class and its arguments. */
  public static ProcessBuilder of(String options, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // It then starts in half the time, and runs more slowly.
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(options.split(" (?=-)", -1)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(variable -> variable.startsWith("WAYBILL_"));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder;
  }
}
