package io.waybill.service.delivery.ledger;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One worker's account of its partitions. For one thread.
 *
 * <p>A record is <em>admitted</em>, <em>finishes</em>, is <em>ready</em> once its key allows, and
 * is <em>answered</em> when a batch that holds it commits. Records become ready in <em>groups</em>,
 * which no batch splits: one record, or those of a key from one that is {@linkplain Tracked#boundTo
 * bound} to the last that any is bound to. A partition is <em>unsettled</em> while we do not know
 * what the group has stored for it: when it is new to us, and after a transaction whose outcome is
 * in doubt.
 */
public final class Ledger<T extends Tracked> {
  private final Map<Integer, Partition<T>> partitions = new HashMap<>();
  private final Set<Integer> unsettled = new HashSet<>();
  private final Deque<List<T>> ready = new ArrayDeque<>();
  private final Listener<T> listener;
  private @Nullable Batch<T> inDoubt;
  private long readyBytes;

  /** Hears how each admitted record leaves, exactly once. */
  public interface Listener<T> {
    /** The records' results are committed. */
    void answered(List<T> records);

    /** The records are no longer ours to answer. */
    void abandoned(List<T> records);
  }

  /** Starts with no partitions. */
  public Ledger(Listener<T> listener) {
    this.listener = listener;
  }

  /** Takes on a partition, which is unsettled at first. */
  public void assign(int partition) {
    remove(partition);
    unsettled.add(partition);
  }

  /** Gives up a partition and whatever of it is not committed. */
  public void remove(int partition) {
    unsettled.remove(partition);
    forget(partition);
  }

  /** Returns the partitions whose stored checkpoints {@link #settle} waits for. */
  public Set<Integer> unsettled() {
    return Set.copyOf(unsettled);
  }

  /**
   * Learns what the group has stored, read when no transaction on it was open.
   *
   * @return whether the partition starts afresh, so that reading must go on from the checkpoint
   * @throws NewerMetadataException if the checkpoint is of a later version
   */
  public boolean settle(int partition, @Nullable Checkpoint stored) {
    unsettled.remove(partition);
    Partition<T> known = partitions.get(partition);
    if (known != null && Objects.equals(stored, known.stored)) {
      return false;
    }
    if (known != null
        && inDoubt != null
        && stored != null
        && stored.equals(inDoubt.checkpoints().get(partition))) {
      List<List<T>> groups = inDoubt.groups().stream().filter(known::holdsGroup).toList();
      committed(new Batch<>(groups, Map.of(partition, stored)));
      return false;
    }
    forget(partition);
    partitions.put(partition, new Partition<>(stored));
    return true;
  }

  /** Tells whether to read on in a partition, if one read may bring that many records. */
  public boolean hasRoom(int partition, int records) {
    Partition<T> known = partitions.get(partition);
    return known != null
        && !unsettled.contains(partition)
        && (known.offsets.isCatchingUp() || known.offsets.room() >= records);
  }

  /** Takes note of the next record of a settled partition. */
  public Admission admit(T record) {
    Partition<T> partition = owned(record.partition());
    if (record.offset() < partition.offsets.position()) {
      // The log was cut back or made anew, so what we knew of its offsets is about other records.
      forget(record.partition());
      Checkpoint stored = partition.stored;
      partition = new Partition<>(null);
      partition.stored = stored;
      partitions.put(record.partition(), partition);
    }
    Admission admission = partition.offsets.read(record.offset());
    if (admission == Admission.TAKEN) {
      partition.inFlight.add(record);
      partition.order.add(record);
    }
    return admission;
  }

  /** Learns that a settled partition holds no more records below an offset. */
  public void skipTo(int partition, long nextOffset) {
    owned(partition).offsets.skipTo(nextOffset);
  }

  /** Learns that a record has its result. One that was abandoned meanwhile is ignored. */
  public void finish(T record) {
    Partition<T> partition = partitions.get(record.partition());
    if (partition != null && partition.holds(record)) {
      partition.order.finish(record, this::release);
    }
  }

  /** Learns that some records of a ready group, its first among them, must finish again. */
  public void reopen(List<T> records) {
    T first = records.get(0);
    Predicate<T> follows =
        record ->
            record.partition() == first.partition()
                && record.offset() >= first.offset()
                && Arrays.equals(record.key(), first.key());
    List<T> released = ready.stream().flatMap(List::stream).filter(follows).toList();
    ready.removeIf(group -> follows.test(group.get(0)));
    recountReadyBytes();
    owned(first.partition()).order.takeBack(Objects.requireNonNull(first.key()), released, records);
  }

  /** Tells whether the outcome of the last batch is not known yet. */
  public boolean isInDoubt() {
    return unsettled.stream().anyMatch(partitions::containsKey);
  }

  /** Returns the number of groups that the next batches can answer. */
  public int readyCount() {
    return ready.size();
  }

  /** Returns about how much those groups add to a transaction. */
  public long readyBytes() {
    return readyBytes;
  }

  /**
   * Proposes a transaction: the oldest ready groups, at least one, and the checkpoints that have
   * moved. Nothing changes until {@link #committed} or {@link #doubt}. Empty while a doubt lasts.
   */
  public Batch<T> nextBatch(long maxBytes) {
    if (isInDoubt()) {
      return new Batch<>(List.of(), Map.of());
    }
    inDoubt = null;
    List<List<T>> groups = new ArrayList<>();
    long bytes = 0;
    for (List<T> group : ready) {
      bytes += outputBytes(group);
      if (!groups.isEmpty() && bytes > maxBytes) {
        break;
      }
      groups.add(group);
    }
    return new Batch<>(groups, checkpointsWith(groups));
  }

  /** Learns that the batch last proposed is committed. */
  public void committed(Batch<T> batch) {
    batch.checkpoints().forEach((number, checkpoint) -> owned(number).stored = checkpoint);
    List<T> records = batch.records();
    for (T record : records) {
      Partition<T> partition = owned(record.partition());
      partition.inFlight.remove(record);
      partition.offsets.answer(record.offset());
    }
    batch.groups().forEach(ready::removeFirstOccurrence);
    recountReadyBytes();
    listener.answered(records);
  }

  /**
   * Learns that the batch last proposed may or may not be committed, and unsettles its partitions.
   */
  public void doubt(Batch<T> batch) {
    inDoubt = batch;
    unsettled.addAll(batch.checkpoints().keySet());
  }

  private Map<Integer, Checkpoint> checkpointsWith(List<List<T>> groups) {
    Map<Integer, Set<Long>> answered =
        groups.stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(
                    Tracked::partition, Collectors.mapping(Tracked::offset, Collectors.toSet())));
    Map<Integer, Checkpoint> checkpoints = new HashMap<>();
    partitions.forEach(
        (number, partition) -> {
          Checkpoint next =
              partition.offsets.checkpointWith(answered.getOrDefault(number, Set.of()));
          if (next != null && (answered.containsKey(number) || !next.equals(partition.stored))) {
            checkpoints.put(number, next);
          }
        });
    return checkpoints;
  }

  private void forget(int partition) {
    Partition<T> known = partitions.remove(partition);
    if (known != null) {
      ready.removeIf(known::holdsGroup);
      recountReadyBytes();
      listener.abandoned(List.copyOf(known.inFlight));
    }
  }

  private void release(List<T> group) {
    ready.add(group);
    readyBytes += outputBytes(group);
  }

  private void recountReadyBytes() {
    readyBytes = ready.stream().mapToLong(Ledger::outputBytes).sum();
  }

  private static long outputBytes(List<? extends Tracked> group) {
    long bytes = 0;
    for (Tracked record : group) {
      bytes += record.outputBytes();
    }
    return bytes;
  }

  private Partition<T> owned(int partition) {
    return Objects.requireNonNull(partitions.get(partition), "the partition is not settled");
  }

  private static final class Partition<T extends Tracked> {
    final Set<T> inFlight = new HashSet<>();
    final KeyOrder<T> order = new KeyOrder<>();
    final OpenOffsets offsets;
    @Nullable Checkpoint stored;

    Partition(@Nullable Checkpoint stored) {
      this.offsets = new OpenOffsets(stored);
      this.stored = stored;
    }

    boolean holds(T record) {
      return inFlight.contains(record);
    }

    boolean holdsGroup(List<T> group) {
      return holds(group.get(0));
    }
  }
}
