package io.waybill.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Signals;
import io.waybill.cli.Waybill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "no number, 1"})
  void theCommandAloneDecidesTheExitStatusWheneverSignalsCome(String ending, int status)
      throws Exception {
    try (JavaProcess command = start(Command.class.getName(), ending)) {
      assertThat(command.exitStatus()).isEqualTo(status);
      assertThat(command.log()).startsWith("stopped", "stopped again", "reported");
    }
  }

  @Test
  void aBrokerThatIsSignalledWhileItStartsStopsInOrder() throws Exception {
    try (JavaProcess broker =
        start(Waybill.class.getName(), "broker", "--port=0", "--data-dir=" + folder)) {
      Await.until("it has begun", () -> Files.exists(folder.resolve("broker.lock")));
      broker.terminate();
    }
  }

  @Test
  void aCommandWithNothingToFinishEndsAtOnceAndLeavesNoDraft() throws Exception {
    String output = "--output=" + folder.resolve("plan.csv");
    try (JavaProcess reading = start(Waybill.class.getName(), "solve", "-", output)) {
      Await.until("the draft is there", () -> folder.toFile().list().length == 1);
      reading.signal("TERM");

      assertThat(reading.exitStatus()).isEqualTo(128 + 15);
      assertThat(folder).isEmptyDirectory();
    }
  }

  private static JavaProcess start(String... arguments) throws IOException {
    return new JavaProcess("signals", JavaProcess.QUICK_START, Map.of(), arguments);
  }

  /**
   * Is signalled before it has anything to stop, and again while it is slow to report. It dies of
   * an argument that is no status.
   */
  static final class Command {
    private Command() {}

    public static void main(String[] arguments) throws Exception {
      try (Signals signals = new Signals()) {
        terminateThisProcess();
        CountDownLatch stopped = new CountDownLatch(1);
        signals.onRequest(stopped::countDown);
        stopped.await();
        System.out.println("stopped");
      }
      try (Signals later = new Signals()) {
        later.onRequest(() -> System.out.println("stopped again"));
      }
      terminateThisProcess();
      System.out.println("reported");
      Signals.exit(Integer.parseInt(arguments[0]));
    }

    private static void terminateThisProcess() throws Exception {
      new ProcessBuilder("sh", "-c", "kill " + ProcessHandle.current().pid()).start().waitFor();
      Thread.sleep(200);
    }
  }
}
