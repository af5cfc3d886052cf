package io.waybill.cli.demo;

import io.waybill.cli.client.ProblemSender;
import io.waybill.cli.client.Submission;
import io.waybill.service.codec.ProblemInput;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * A steady stream of generated problems.
 *
 * @param rate the most problems a second
 * @param duration the time after which it stops, however many it has sent
 * @param seed chooses the problems
 */
public record LoadRun(int rate, Duration duration, long seed) {

  /** What can end the stream early. */
  public interface Stop {
    /** Waits for up to {@code nanos}, and tells whether the stream is to end. */
    boolean comesWithin(long nanos) throws InterruptedException;
  }

  /** Sends the stream, and returns how many problems Kafka took. Those too large are left out. */
  public long sendTo(ProblemSender sender, Stop stop) throws InterruptedException {
    ProblemGenerator problems = new ProblemGenerator(seed);
    Submission submission = new Submission(sender, tickets -> {});
    long interval = TimeUnit.SECONDS.toNanos(1) / rate;
    long start = System.nanoTime();
    for (long due = 0; ; due += interval) {
      long now = System.nanoTime() - start;
      boolean over = Duration.ofNanos(Math.max(due, now)).compareTo(duration) >= 0;
      if (over || stop.comesWithin(due - now)) {
        return submission.finish();
      }
      submission.add(new ProblemInput.Read(problems.next()));
    }
  }
}
