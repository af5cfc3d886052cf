package io.waybill.choices.engine;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * The engine's process. It solves one program after another, and ends when its standard input does:
 * so it cannot outlive the process that started it, however that one ends.
 */
public final class EngineMain {
  private static final Path STATUS = Path.of("/proc/self/status");

  /** Only Linux tells a process its resident size this simply. */
  private static final boolean KNOWS_ITS_SIZE = Files.exists(STATUS);

  private static final long NANOS_BETWEEN_LOOKS = 20_000_000;

  private static volatile long memoryLimit = Long.MAX_VALUE;

  private EngineMain() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException {
    // HiGHS prints a line now and then, so the replies get a descriptor of their own.
    DataOutputStream replies =
        new DataOutputStream(
            new BufferedOutputStream(new FileOutputStream("/dev/stdout"), 1 << 16));
    System.out.close();
    // Ctrl-C reaches a whole process group, but it is the solve that says when its engine stops.
    Runtime.getRuntime().addShutdownHook(new Thread(EngineMain::waitForever));
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) ->
            Runtime.getRuntime().halt(fault instanceof OutOfMemoryError ? Wire.OUT_OF_MEMORY : 1));
    Highs library = library();
    new Thread(EngineMain::guardMemory).start();
    Executor solver = Executors.newSingleThreadExecutor();
    DataInputStream requests = new DataInputStream(new BufferedInputStream(System.in, 1 << 16));
    // The end of the input is an exception, which halts the process.
    while (true) {
      memoryLimit = requests.readLong();
      Mip.Settings settings = Mip.Settings.read(requests);
      HighsRun run = new HighsRun(library, Mip.read(requests), settings, replies);
      // A quick solve can fall between two of the guard's looks, and no answer may hang on that.
      haltIfOutgrown();
      solver.execute(run::run);
    }
  }

  private static Highs library() {
    try {
      return Highs.load();
    } catch (IOException | LinkageError missing) {
      Runtime.getRuntime().halt(Wire.NO_LIBRARY);
      throw new AssertionError(missing);
    }
  }

  private static void guardMemory() {
    while (KNOWS_ITS_SIZE) {
      haltIfOutgrown();
      LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
    }
  }

  private static void haltIfOutgrown() {
    try (Stream<String> lines = KNOWS_ITS_SIZE ? Files.lines(STATUS) : Stream.empty()) {
      long kibibytes =
          lines
              .filter(line -> line.startsWith("VmRSS"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum();
      if (kibibytes > memoryLimit >> 10) {
        Runtime.getRuntime().halt(Wire.OUT_OF_MEMORY);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void waitForever() {
    while (true) {
      LockSupport.park();
    }
  }
}
