package io.waybill.service.delivery.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Which offsets of one partition are answered: all below the frontier but the open ones. It opens a
 * record only if the commit metadata fits whichever records are answered next.
 */
final class OpenOffsets {
  private static final long NOTHING_READ = -1;

  private final NavigableSet<Long> open = new TreeSet<>();
  private long frontier = NOTHING_READ;

  /** The next offset to read. Open offsets from here on were left by an earlier owner. */
  private long position = NOTHING_READ;

  /** The bytes of the steps between open offsets. */
  private int stepBytes;

  /** Starts where a checkpoint left off, or wherever the partition begins. */
  OpenOffsets(@Nullable Checkpoint stored) {
    if (stored != null) {
      List<Long> marks = CommitMetadata.read(stored);
      marks.subList(0, marks.size() - 1).forEach(this::append);
      frontier = marks.get(marks.size() - 1);
      position = stored.offset();
    }
  }

  /** Takes note of a record, whose offset is at least the position. */
  Admission read(long offset) {
    skipTo(offset);
    if (offset < frontier) {
      position = offset + 1;
      return open.contains(offset) ? Admission.TAKEN : Admission.ALREADY_ANSWERED;
    }
    int growth = open.isEmpty() ? 0 : CommitMetadata.bytesOf(offset - open.last());
    if (growth > room()) {
      return Admission.NO_ROOM;
    }
    append(offset);
    position = offset + 1;
    frontier = position;
    return Admission.TAKEN;
  }

  /** Passes offsets that hold no record: transaction markers, and what compaction has removed. */
  void skipTo(long next) {
    if (next <= position) {
      return;
    }
    for (Long gone = open.ceiling(position);
        gone != null && gone < next;
        gone = open.higher(gone)) {
      answer(gone);
    }
    position = next;
    frontier = Math.max(frontier, next);
  }

  void answer(long offset) {
    Long before = open.lower(offset);
    Long after = open.higher(offset);
    open.remove(offset);
    stepBytes -= before == null ? 0 : CommitMetadata.bytesOf(offset - before);
    stepBytes -= after == null ? 0 : CommitMetadata.bytesOf(after - offset);
    stepBytes += before == null || after == null ? 0 : CommitMetadata.bytesOf(after - before);
  }

  /** Returns what to store once these offsets are answered too, or null if nothing is known. */
  @Nullable Checkpoint checkpointWith(Set<Long> answered) {
    if (frontier == NOTHING_READ) {
      return null;
    }
    List<Long> marks = new ArrayList<>();
    for (Long offset : open) {
      if (!answered.contains(offset)) {
        marks.add(offset);
      }
    }
    // Open offsets just below the frontier say no more than a lower frontier does.
    long end = frontier;
    while (!marks.isEmpty() && marks.get(marks.size() - 1) == end - 1) {
      end = marks.remove(marks.size() - 1);
    }
    marks.add(end);
    return CommitMetadata.write(marks);
  }

  long position() {
    return position;
  }

  /** Tells whether an earlier owner left records to be read, which need no more room. */
  boolean isCatchingUp() {
    return position < frontier;
  }

  /** Returns how many more records with nearby offsets can be opened. */
  int room() {
    return CommitMetadata.MAX_STEP_BYTES - CommitMetadata.LONGEST_STEP - stepBytes;
  }

  private void append(long offset) {
    stepBytes += open.isEmpty() ? 0 : CommitMetadata.bytesOf(offset - open.last());
    open.add(offset);
  }
}
