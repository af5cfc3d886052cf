package io.waybill.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * A steady, seeded stream of problems of both versions, bad records and tombstones, on few keys.
 */
final class Traffic implements AutoCloseable {
  private static final int MOST_RECORDS = 3_000_000;
  private static final Sample INVALID = new Sample(Problems.invalid("invalid"), "invalid REJECTED");
  private static final Sample NOISE = new Sample(Problems.noise(40), " REJECTED");
  private static final Sample TOMBSTONE = new Sample(null, "");

  /** Each sample as often as it comes in a thousand records. */
  private static final List<Sample> MIX =
      Stream.of(
              nCopies(400, Sample.solvable("tiny", Problems.alongARoad(4), false)),
              nCopies(58, Sample.solvable("small", Problems.alongARoad(24), false)),
              nCopies(2, Sample.solvable("medium", Problems.alongARoad(150), false)),
              nCopies(240, Sample.solvable("update", Problems.alongARoad(5), true)),
              nCopies(100, Sample.solvable("network", Problems.throughDepots(2, 2, 8), false)),
              nCopies(50, Sample.solvable("re-plan", replan(), true)),
              nCopies(50, Sample.solvable("shortage", fairShortage(), false)),
              nCopies(40, INVALID),
              nCopies(40, NOISE),
              nCopies(20, TOMBSTONE))
          .flatMap(List::stream)
          .toList();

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
    Sample sample = MIX.get(random.nextInt(MIX.size()));
    String key = random.nextInt(5) == 0 ? null : "depot-" + random.nextInt(50);
    ProducerRecord<byte[], byte[]> record = stage.record(key, sample.value);
    record.headers().add(Audit.EXPECTED, sample.expected.getBytes(UTF_8));
    return record;
  }

  private static Problem replan() {
    Load before = new Load("Plant 0", "Store 1", null, 1);
    return Problems.alongARoad(4).toBuilder().previous(List.of(before)).explain(true).build();
  }

  private static Problem fairShortage() {
    return Problem.builder()
        .origin("Köln", 9)
        .destination("Lyon", 6)
        .destination("Porto", 12)
        .costs(new double[][] {{2, 7}})
        .sharing(Sharing.FAIR)
        .build();
  }

  private static final class Sample {
    final byte[] value;
    final String expected;

    Sample(byte[] value, String expected) {
      this.value = value;
      this.expected = expected;
    }

    /** Expects what the library answers. */
    static Sample solvable(String id, Problem problem, boolean supersedable) {
      Solution solution = Solver.solve(problem);
      assertThat(solution.plan()).as(solution.message()).isNotNull();
      String plan = id + " " + solution.status() + " " + solution.plan().total().toPlainString();
      return new Sample(
          Problems.encode(new ProblemEvent(id, problem, null, null, supersedable)),
          supersedable ? plan + "|" + id + " SUPERSEDED" : plan);
    }
  }
}
