package io.waybill.cli.output;

import io.waybill.files.text.Text;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One line on a terminal that says what is taking so long. It appears after half a second, is wiped
 * before anything else is printed, and is never written to a pipe or a file.
 */
public final class ProgressLine implements AutoCloseable {
  private static final long DELAY_MILLIS = 500;
  private static final long TICK_MILLIS = 100;
  private static final String WIPE = "\r\033[K";

  private final PrintWriter err;
  private final @Nullable Timer timer;
  private String activity = "";
  private long since;
  private boolean drawn;

  ProgressLine(PrintWriter err, boolean terminal) {
    this.err = err;
    timer = terminal ? new Timer("progress", true) : null;
    if (timer != null) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          TICK_MILLIS,
          TICK_MILLIS);
    }
  }

  /** Draws on standard error if that is a terminal, which only the launcher can tell. */
  public static ProgressLine on(PrintWriter err) {
    return new ProgressLine(err, Boolean.getBoolean("waybill.terminal"));
  }

  /** Says what is going on. The clock runs from the first call after {@link #clear}. */
  public synchronized void show(String activity) {
    if (this.activity.isEmpty()) {
      since = System.nanoTime();
    }
    this.activity = activity;
  }

  /** Wipes the line, and keeps it away until the next {@link #show}. */
  public synchronized void clear() {
    activity = "";
    if (drawn) {
      drawn = false;
      err.print(WIPE);
      err.flush();
    }
  }

  @Override
  public void close() {
    if (timer != null) {
      timer.cancel();
    }
    clear();
  }

  private synchronized void draw() {
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since);
    if (!activity.isEmpty() && millis >= DELAY_MILLIS) {
      drawn = true;
      char spinner = "|/-\\".charAt((int) (millis / TICK_MILLIS % 4));
      err.print(
          "%s%c %s (%d s)"
              .formatted(WIPE, spinner, Text.shortened(Text.printable(activity)), millis / 1000));
      err.flush();
    }
  }
}
