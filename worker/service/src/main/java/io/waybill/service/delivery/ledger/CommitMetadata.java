package io.waybill.service.delivery.ledger;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that goes with a committed offset: {@code waybill:1:<offset>:<steps>}.
 *
 * <p>It holds rising <em>marks</em>. The first is the committed offset and the last is the
 * <em>frontier</em>. Every mark but the last is an unanswered record, and all else below the
 * frontier is answered or holds no record. The steps from each mark to the next are unsigned LEB128
 * numbers, in unpadded URL-safe Base64. A lone mark needs no text.
 */
final class CommitMetadata {
  static final int VERSION = 1;

  /** Steps of this many bytes make 4,000 characters; a broker's default limit is 4,096. */
  static final int MAX_STEP_BYTES = 3_000;

  /** The bytes of the longest step. */
  static final int LONGEST_STEP = 9;

  private static final Pattern OURS = Pattern.compile("waybill:([0-9]{1,9}):(.*)");

  private CommitMetadata() {}

  static Checkpoint write(List<Long> marks) {
    long offset = marks.get(0);
    if (marks.size() == 1) {
      return new Checkpoint(offset, "");
    }
    ByteArrayOutputStream steps = new ByteArrayOutputStream(marks.size());
    for (int i = 1; i < marks.size(); i++) {
      long step = marks.get(i) - marks.get(i - 1);
      for (; step >= 0x80; step >>>= 7) {
        steps.write((int) (step | 0x80));
      }
      steps.write((int) step);
    }
    String text = Base64.getUrlEncoder().withoutPadding().encodeToString(steps.toByteArray());
    return new Checkpoint(offset, "waybill:" + VERSION + ":" + offset + ":" + text);
  }

  /** Metadata that is foreign, damaged or written for another offset says nothing. */
  static List<Long> read(Checkpoint checkpoint) {
    List<Long> offsetAlone = List.of(checkpoint.offset());
    Matcher ours = OURS.matcher(checkpoint.metadata());
    if (!ours.matches()) {
      return offsetAlone;
    }
    int version = Integer.parseInt(ours.group(1));
    if (version > VERSION) {
      throw new NewerMetadataException(version);
    }
    try {
      String text = checkpoint.metadata().substring(checkpoint.metadata().lastIndexOf(':') + 1);
      List<Long> marks = marks(checkpoint.offset(), Base64.getUrlDecoder().decode(text));
      // Only what we would have written ourselves is believed.
      return write(marks).equals(checkpoint) ? marks : offsetAlone;
    } catch (IllegalArgumentException damaged) {
      return offsetAlone;
    }
  }

  /**
   * Two steps joined never take more bytes than they did apart, so answers never add to the text.
   */
  static int bytesOf(long step) {
    return Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(step) + 6) / 7);
  }

  private static List<Long> marks(long offset, byte[] steps) {
    List<Long> marks = new ArrayList<>(List.of(offset));
    long mark = offset;
    long step = 0;
    int shift = 0;
    for (byte part : steps) {
      step |= (part & 0x7FL) << shift;
      shift += 7;
      if (part >= 0) {
        if (mark + step <= mark) {
          throw new IllegalArgumentException("marks must rise");
        }
        mark += step;
        marks.add(mark);
        step = 0;
        shift = 0;
      }
    }
    return marks;
  }
}
