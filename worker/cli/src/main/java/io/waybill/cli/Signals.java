package io.waybill.cli;

import java.util.concurrent.CompletableFuture;

/**
 * Turns SIGTERM and Ctrl-C into a request to stop, until it is closed. The command returns as
 * usual, and its status alone says whether the stop went well.
 *
 * <p>A signal begins the JVM's shutdown, which would end with the signal's own status, and
 * supervisors take that for a failure. So a shutdown hook holds the JVM until the command halts it
 * through {@link #exit}. A halt skips {@code deleteOnExit}: a stopped command must close its files.
 */
public final class Signals implements AutoCloseable {
  private static volatile boolean isShuttingDown;

  private final Thread command = Thread.currentThread();
  private final Thread hook = new Thread(this::stopCommand, "waybill-signal");
  private final CompletableFuture<Boolean> request = new CompletableFuture<>();

  /** Catches signals from now on, so it comes before whatever is to be stopped. */
  public Signals() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shutdownHasBegun) {
      request.complete(true);
    }
  }

  /** Ends the process with this status, even after a signal. */
  public static void exit(int status) {
    if (isShuttingDown) {
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
  }

  /** Runs {@code stop} on another thread at the first signal, or now if one has come. */
  @SuppressWarnings("FutureReturnValueIgnored") // The command waits for what it stops.
  public void onRequest(Runnable stop) {
    request.thenRun(stop);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shutdownHasBegun) {
      isShuttingDown = true;
    }
  }

  /** The command's thread ends only if an error kills it before it can exit. */
  private void stopCommand() {
    isShuttingDown = true;
    request.complete(true);
    try {
      command.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    exit(ExitStatus.FAILED);
  }
}
