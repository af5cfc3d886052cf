package io.waybill.service.delivery.pool;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides which supersedable jobs are solved. For the loop's thread.
 *
 * <p>Such a job <em>yields</em> when a newer one of its key is held: it is stopped or never begun,
 * and set aside. It is superseded once a newer one has proved valid, by being solved. While jobs
 * are set aside, the newest unfinished one is named the key's <em>heir</em>. The heir yields only
 * to a plan that exists, so no stream of updates keeps a key from getting one; and if all newer
 * records are invalid, a job that yielded becomes the heir itself.
 *
 * <p>Only a commit shows that the newer result can be written, so a superseded job is bound to it.
 * If their commit fails, the superseded jobs are <em>reopened</em>.
 */
final class Superseding {
  private final Map<Key, Succession> successions = new HashMap<>();
  private final Map<Job, Succession> reopened = new HashMap<>();
  private final Consumer<Job> start;
  private final Consumer<Job> stop;

  Superseding(Consumer<Job> start, Consumer<Job> stop) {
    this.start = start;
    this.stop = stop;
  }

  void add(Job job) {
    Key key = Key.of(job);
    if (key != null) {
      successions.computeIfAbsent(key, unused -> new Succession()).add(job);
    }
  }

  /** Has the newest of these superseded jobs solved, whatever follows, in place of the others. */
  void reopen(List<Job> jobs) {
    Succession apart = new Succession();
    for (Job job : jobs) {
      job.reopen();
      reopened.put(job, apart);
      apart.jobs.add(job);
      apart.aside.add(job);
    }
    apart.nameHeir();
  }

  /** Forgets a job. Those of one key leave oldest first, or all together. */
  void remove(Job job) {
    reopened.remove(job);
    Key key = Key.of(job);
    if (key != null) {
      successions.computeIfPresent(key, (unused, known) -> known.without(job));
    }
  }

  /** Learns that a job has finished or yielded, and passes on those that are superseded now. */
  void ended(Job job, Consumer<Job> receiver) {
    Key key = Key.of(job);
    Succession succession = key == null ? null : reopened.getOrDefault(job, successions.get(key));
    if (succession != null) {
      succession.ended(job, receiver);
    }
  }

  private record Key(int partition, ByteBuffer bytes) {
    static @Nullable Key of(Job job) {
      byte[] key = job.key();
      return key == null || job.isTombstone()
          ? null
          : new Key(job.partition(), ByteBuffer.wrap(key));
    }
  }

  /** The jobs of one key, oldest first. */
  private final class Succession {
    private static final Comparator<Job> BY_OFFSET = Comparator.comparingLong(Job::offset);

    private final Deque<Job> jobs = new ArrayDeque<>(1);
    private final NavigableSet<Job> aside = new TreeSet<>(BY_OFFSET);
    private final NavigableSet<Job> valid = new TreeSet<>(BY_OFFSET);
    private @Nullable Job heir;

    /** Returns what remains, if anything does. */
    @Nullable Succession without(Job job) {
      valid.remove(job);
      return jobs.remove(job) && jobs.isEmpty() ? null : this;
    }

    void add(Job job) {
      Job previous = jobs.peekLast();
      jobs.add(job);
      if (previous != null && !previous.equals(heir)) {
        outdate(previous);
      }
    }

    void ended(Job job, Consumer<Job> receiver) {
      if (job.isFinished()) {
        finished(job);
      } else if (job.equals(heir)) {
        // It yielded just before it was named.
        start.accept(job);
      } else {
        aside.add(job);
      }
      // The nearest valid job, so that a commit must hold as few jobs as can be.
      for (Job newer; !aside.isEmpty() && (newer = valid.higher(aside.first())) != null; ) {
        Job needless = aside.first();
        aside.remove(needless);
        needless.supersedeBy(newer);
        receiver.accept(needless);
      }
      if (heir == null && !aside.isEmpty()) {
        nameHeir();
      }
    }

    private void finished(Job job) {
      if (!job.needsDeadLetter()) {
        valid.add(job);
      }
      if (job.equals(heir)) {
        heir = null;
      } else if (heir != null && valid.higher(heir) != null) {
        outdate(heir);
        heir = null;
      }
    }

    private void nameHeir() {
      Iterator<Job> newestFirst = jobs.descendingIterator();
      Job newest = newestFirst.next();
      while (newest.isFinished()) {
        newest = newestFirst.next();
      }
      heir = newest;
      newest.insist();
      if (aside.remove(newest)) {
        start.accept(newest);
      }
    }

    private void outdate(Job job) {
      if (job.outdate()) {
        stop.accept(job);
      }
    }
  }
}
