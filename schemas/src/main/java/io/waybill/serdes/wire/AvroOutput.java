package io.waybill.serdes.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * Writes Avro's binary encoding into an array that grows up to a limit, past which every method
 * throws {@link RecordTooLargeException}. For one thread.
 */
public final class AvroOutput {
  /** The largest limit: the longest array that every JVM allows. */
  public static final int NO_LIMIT = Integer.MAX_VALUE - 8;

  /** Index 1, the second branch of a union of null and one other type, as it is encoded. */
  static final byte PRESENT = 2;

  private static final VarHandle DOUBLES =
      MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

  private final int limit;
  private byte[] bytes;
  private int size;

  /** Starts with room for {@code expectedSize} bytes. */
  public AvroOutput(long expectedSize, int limit) {
    this.limit = Math.min(limit, NO_LIMIT);
    bytes = new byte[(int) Math.min(expectedSize, this.limit)];
  }

  /** Writes an int, a long, an enum's index, or the count that opens a block of an array. */
  public void writeLong(long value) {
    long zigzag = (value << 1) ^ (value >> 63);
    for (; (zigzag & ~0x7FL) != 0; zigzag >>>= 7) {
      writeByte((byte) (zigzag | 0x80));
    }
    writeByte((byte) zigzag);
  }

  /** Writes a double. */
  public void writeDouble(double value) {
    int start = advance(Double.BYTES);
    DOUBLES.set(bytes, start, value);
  }

  /** Writes the branch of a union of null and one other type. */
  public void writePresence(boolean present) {
    writeByte(present ? PRESENT : 0);
  }

  /** Writes a boolean. */
  public void writeBoolean(boolean truth) {
    writeByte((byte) (truth ? 1 : 0));
  }

  /** Writes an array as one block. */
  public <T> void writeArray(Collection<T> items, Consumer<T> writer) {
    writeCount(items.size());
    items.forEach(writer);
    writeLong(0);
  }

  /** Writes an array of {@code count} items as one block, each by its index. */
  public void writeArray(int count, IntConsumer writer) {
    writeCount(count);
    for (int i = 0; i < count; i++) {
      writer.accept(i);
    }
    writeLong(0);
  }

  /** Writes a string. */
  public void writeString(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    writeLong(utf8.length);
    writeFixed(utf8);
  }

  /** Writes bytes as they are. */
  public void writeFixed(byte[] source) {
    int start = advance(source.length);
    System.arraycopy(source, 0, bytes, start, source.length);
  }

  /** Returns a copy of what was written. */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Returns a copy of what was written, behind a header. */
  public byte[] toByteArray(byte[] header) {
    byte[] whole = Arrays.copyOf(header, header.length + size);
    System.arraycopy(bytes, 0, whole, header.length, size);
    return whole;
  }

  /** Returns a stream that writes here, within the same limit. */
  public OutputStream asStream() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        writeByte((byte) value);
      }

      @Override
      public void write(byte[] source, int offset, int length) {
        int start = advance(length);
        System.arraycopy(source, offset, bytes, start, length);
      }
    };
  }

  /** Returns a reader of what was written, which shares the array. */
  AvroInput toInput() {
    return new AvroInput(bytes, 0, size);
  }

  int size() {
    return size;
  }

  /** Tells whether the bytes from an offset on are exactly these. */
  boolean isTail(int from, byte @Nullable [] expected) {
    return expected != null && Arrays.equals(bytes, from, size, expected, 0, expected.length);
  }

  /** Moves the bytes from one offset on back to another, before those that lay between. */
  void moveBack(int from, int to) {
    int moved = size - from;
    int passed = from - to;
    // Only the smaller part is set aside, since the other can be a whole matrix.
    if (passed >= moved) {
      byte[] aside = Arrays.copyOfRange(bytes, from, size);
      System.arraycopy(bytes, to, bytes, to + moved, passed);
      System.arraycopy(aside, 0, bytes, to, moved);
    } else if (passed > 0) {
      byte[] aside = Arrays.copyOfRange(bytes, to, from);
      System.arraycopy(bytes, from, bytes, to, moved);
      System.arraycopy(aside, 0, bytes, to + moved, passed);
    }
  }

  private void writeCount(int count) {
    if (count > 0) {
      writeLong(count);
    }
  }

  private void writeByte(byte value) {
    int start = advance(1);
    bytes[start] = value;
  }

  /** Makes room for {@code length} bytes and returns where they start. May replace the array. */
  private int advance(int length) {
    int start = size;
    if (length > bytes.length - start) {
      grow((long) start + length);
    }
    size = start + length;
    return start;
  }

  private void grow(long needed) {
    if (needed > limit) {
      throw new RecordTooLargeException("more than " + limit + " bytes");
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(limit, Math.max(needed, 3L * bytes.length / 2)));
  }
}
