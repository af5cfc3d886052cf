package io.waybill.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Signals;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theCommandAloneDecidesTheExitStatusWheneverSignalsCome(int status) throws Exception {
    try (JavaProcess command =
        new JavaProcess(
            "signals", JavaProcess.QUICK_START, Map.of(), Command.class.getName(), "" + status)) {
      assertThat(command.exitStatus()).isEqualTo(status);
      assertThat(command.log()).containsExactly("stopped", "reported");
    }
  }

  /** Is signalled before it has anything to stop, and again while it is slow to report. */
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
      terminateThisProcess();
      System.out.println("reported");
      System.exit(Integer.parseInt(arguments[0]));
    }

    private static void terminateThisProcess() throws Exception {
      new ProcessBuilder("sh", "-c", "kill " + ProcessHandle.current().pid()).start().waitFor();
      Thread.sleep(200);
    }
  }
}
