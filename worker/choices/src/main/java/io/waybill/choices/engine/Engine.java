package io.waybill.choices.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Deque;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * HiGHS in a child process. Native code can crash, overrun its time and take memory beside the
 * heap; there it costs only its own solve, and is stopped by being killed.
 */
public final class Engine {
  /** How a solve ended. */
  public enum Ending {
    /** Within the gap that was asked for. */
    SOLVED,
    INFEASIBLE,
    /** HiGHS refused the program, or gave up on it. */
    UNSOLVED,
    /** As the listener asked. */
    STOPPED,
    OUT_OF_MEMORY,
    CRASHED
  }

  /** Follows a solve, on the thread that called it. */
  public interface Listener {
    /** Takes a better solution. One that a still better one has overtaken is left out. */
    void found(double[] solution);

    /** Takes a bound on the objective. */
    void bounded(double bound);

    /** Tells whether to stop. It is asked every few milliseconds. */
    boolean hasSeenEnough();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Message(int kind, double[] numbers) {}

  private static final Message GONE = new Message(-1, new double[0]);
  private static final long MILLIS_BETWEEN_LOOKS = 5;
  private static final int LAST_LOOKS = 5;

  /**
   * A start takes a few tenths of a second, so an engine that was done sooner waits for more work.
   */
  private static final long QUICK_NANOS = TimeUnit.SECONDS.toNanos(2);

  private static final Executor AFTER_A_WHILE =
      CompletableFuture.delayedExecutor(10, TimeUnit.SECONDS, Runnable::run);
  private static final Deque<Waiting> WAITING = new ConcurrentLinkedDeque<>();

  /** One spell of an engine's waiting. */
  private record Waiting(Engine engine, long since) {}

  private final Process process;
  private final BlockingQueue<Message> messages = new ArrayBlockingQueue<>(4);

  private Engine() {
    process = EngineCommand.start();
  }

  /**
   * Solves a program, within some bytes of memory.
   *
   * @throws InvalidProblemException if the engine cannot run on this machine
   */
  public static Ending solve(Mip mip, Mip.Settings settings, long memory, Listener listener) {
    Waiting waiting = WAITING.poll();
    Engine engine =
        waiting != null && waiting.engine.process.isAlive() ? waiting.engine : new Engine();
    long began = System.nanoTime();
    Thread talker = new Thread(() -> engine.talk(mip, settings, memory), "waybill-engine");
    talker.setDaemon(true);
    talker.start();
    Ending ending = Ending.STOPPED;
    try {
      ending = engine.follow(listener);
      return ending;
    } finally {
      talker.interrupt();
      boolean isIdle = ending == Ending.SOLVED || ending == Ending.INFEASIBLE;
      if (isIdle && System.nanoTime() - began < QUICK_NANOS) {
        engine.waitForWork();
      } else {
        engine.kill();
      }
    }
  }

  /** Pipes block, so they have a thread of their own. */
  private void talk(Mip mip, Mip.Settings settings, long memory) {
    try {
      try {
        DataOutputStream requests = new DataOutputStream(process.getOutputStream());
        requests.writeLong(memory);
        settings.write(requests);
        mip.write(requests);
        requests.flush();
        DataInputStream replies = new DataInputStream(process.getInputStream());
        for (int kind = 0; kind != Wire.END; ) {
          kind = replies.readByte();
          messages.put(new Message(kind, Wire.readDoubles(replies)));
        }
      } catch (IOException | OutOfMemoryError ended) {
        messages.put(GONE);
      }
    } catch (InterruptedException unheard) {
      Thread.currentThread().interrupt();
    }
  }

  private Ending follow(Listener listener) {
    try {
      // Once the listener has seen enough, a few more looks let a quick end keep the process.
      for (int looksLeft = LAST_LOOKS; looksLeft > 0; ) {
        boolean listens = looksLeft == LAST_LOOKS && !listener.hasSeenEnough();
        looksLeft -= listens ? 0 : 1;
        Message message = messages.poll(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
        if (message != null && message.kind == Wire.END) {
          return endingOf((int) message.numbers[0]);
        } else if (GONE.equals(message)) {
          return death();
        } else if (message != null && listens) {
          pass(message, listener);
        }
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
    }
    return Ending.STOPPED;
  }

  private void pass(Message message, Listener listener) {
    if (message.kind == Wire.BOUND) {
      listener.bounded(message.numbers[0]);
    } else if (messages.stream().noneMatch(later -> later.kind == Wire.SOLUTION)) {
      listener.found(message.numbers);
    }
  }

  private static Ending endingOf(int status) {
    return switch (status) {
      case Highs.OPTIMAL -> Ending.SOLVED;
      case Highs.INFEASIBLE, Highs.UNBOUNDED_OR_INFEASIBLE -> Ending.INFEASIBLE;
      default -> Ending.UNSOLVED;
    };
  }

  private Ending death() throws InterruptedException {
    int status = process.waitFor(1, TimeUnit.SECONDS) ? process.exitValue() : -1;
    if (status == Wire.NO_LIBRARY) {
      throw EngineCommand.unavailable(
          "its library does not load; on Linux it needs glibc, and a java.io.tmpdir that is"
              + " writable and not noexec");
    }
    return status == Wire.OUT_OF_MEMORY ? Ending.OUT_OF_MEMORY : Ending.CRASHED;
  }

  private void waitForWork() {
    Waiting waiting = new Waiting(this, System.nanoTime());
    WAITING.push(waiting);
    AFTER_A_WHILE.execute(
        () -> {
          if (WAITING.remove(waiting)) {
            kill();
          }
        });
  }

  /** Goes by the handle, since the process itself would wait for whoever writes to it. */
  private void kill() {
    process.toHandle().destroyForcibly();
  }
}
