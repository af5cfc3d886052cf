package io.waybill.choices.engine;

import com.sun.jna.Platform;
import io.waybill.solver.model.InvalidProblemException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Set;

/** Starts an {@link EngineMain} on this JVM's own Java. */
final class EngineCommand {
  private EngineCommand() {}

  /** Throws {@link InvalidProblemException} if that cannot be done on this machine. */
  static Process start() {
    if (EngineCommand.class.getResource(Highs.resource()) == null) {
      throw unavailable("Waybill has no library of it for " + Platform.RESOURCE_PREFIX);
    }
    String temporary = System.getProperty("java.io.tmpdir");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              // Java only passes numbers on, so it is made quick to start, small and silent.
              "-XX:TieredStopAtLevel=1",
              "-XX:+UseSerialGC",
              "-Xms8m",
              "-Xlog:disable",
              "-XX:-UsePerfData",
              "-XX:+SuppressFatalErrorMessage",
              "-XX:-CreateCoredumpOnCrash",
              "--enable-native-access=ALL-UNNAMED",
              "-Djava.io.tmpdir=" + temporary,
              "-Djna.tmpdir=" + temporary,
              "-cp",
              homeOf(EngineMain.class) + File.pathSeparator + homeOf(Platform.class),
              EngineMain.class.getName());
      // It needs none of our secrets, and no agent that the JVM's variables may name.
      builder.environment().keySet().retainAll(Set.of("LD_LIBRARY_PATH", "LANG", "LC_ALL"));
      return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException
        | URISyntaxException
        | FileSystemNotFoundException
        | IllegalArgumentException e) {
      throw unavailable("its process does not start (" + e.getMessage() + ")");
    }
  }

  static InvalidProblemException unavailable(String cause) {
    return new InvalidProblemException(
        "the problem's choices need the MIP engine HiGHS, but " + cause);
  }

  private static Path homeOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
