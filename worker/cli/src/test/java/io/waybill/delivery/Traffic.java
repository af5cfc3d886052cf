package io.waybill.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.Solver;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * A steady, seeded stream of problems of both versions, bad records and tombstones, on few keys.
 */
final class Traffic implements AutoCloseable {
  private static final int MOST_RECORDS = 3_000_000;
  private static final Sample TINY = Sample.solvable(4, false);
  private static final Sample SUPERSEDABLE = Sample.solvable(5, true);
  private static final Sample SMALL = Sample.solvable(24, false);
  private static final Sample MEDIUM = Sample.solvable(150, false);
  private static final Sample INVALID = new Sample(Problems.invalid("invalid"), "invalid REJECTED");
  private static final Sample NOISE = new Sample(Problems.noise(40), " REJECTED");
  private static final Sample TOMBSTONE = new Sample(null, "");

  private final Stage stage;
  private final Random random = new Random(4);
  private final CompletableFuture<Void> sending;
  private volatile boolean stopped;
  private volatile int problems;

  Traffic(Stage stage, int perSecond) {
    this.stage = stage;
    sending = CompletableFuture.runAsync(() -> send(perSecond), task -> new Thread(task).start());
  }

  /** Returns the records sent so far that are no tombstones. */
  int problems() {
    return problems;
  }

  /** Returns {@link #problems}. */
  int stop() {
    stopped = true;
    sending.join();
    return problems;
  }

  @Override
  public void close() {
    stop();
  }

  private void send(int perSecond) {
    long since = System.nanoTime();
    int withValue = 0;
    for (int sent = 0; sent < MOST_RECORDS && !stopped; sent++) {
      LockSupport.parkNanos(since + TimeUnit.SECONDS.toNanos(sent) / perSecond - System.nanoTime());
      ProducerRecord<byte[], byte[]> record = next();
      record.headers().add("correlation-id", String.valueOf(sent).getBytes(UTF_8));
      stage.send(record);
      withValue += record.value() == null ? 0 : 1;
      problems = withValue;
    }
  }

  private ProducerRecord<byte[], byte[]> next() {
    int dice = random.nextInt(1_000);
    Sample sample =
        dice < 900
            ? dice < 2 ? MEDIUM : dice < 60 ? SMALL : dice < 480 ? TINY : SUPERSEDABLE
            : dice < 940 ? INVALID : dice < 980 ? NOISE : TOMBSTONE;
    String key = random.nextInt(5) == 0 ? null : "depot-" + random.nextInt(50);
    ProducerRecord<byte[], byte[]> record = stage.record(key, sample.value);
    record.headers().add(Audit.EXPECTED, sample.expected.getBytes(UTF_8));
    return record;
  }

  private static final class Sample {
    final byte[] value;
    final String expected;

    Sample(byte[] value, String expected) {
      this.value = value;
      this.expected = expected;
    }

    static Sample solvable(int side, boolean supersedable) {
      String id = "square " + side;
      ProblemEvent event = Problems.squareEvent(id, side);
      String plan = id + " OPTIMAL " + Solver.solve(event.problem()).plan().total().longValue();
      return supersedable
          ? new Sample(Problems.supersedable(event), plan + "|" + id + " SUPERSEDED")
          : new Sample(Problems.square(id, side), plan);
    }
  }
}
