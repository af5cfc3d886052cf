package io.waybill.serdes.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;

/**
 * Reads Avro's binary encoding from bytes that nobody vouches for. Unlike Avro's own decoder it
 * holds every declared length against the bytes that are left, so what a caller allocates is in
 * proportion to the input, and it refuses malformed UTF-8, which would otherwise change a name
 * silently. Every fault is a {@link MalformedEventException}. For one thread.
 */
public final class AvroInput {
  private static final VarHandle DOUBLES =
      MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle FLOATS =
      MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;

  private final byte[] bytes;
  private final int end;
  private int position;

  /** Reads from {@code position} to the end of the array, which is shared. */
  public AvroInput(byte[] bytes, int position) {
    this(bytes, position, bytes.length);
  }

  AvroInput(byte[] bytes, int position, int end) {
    this.bytes = bytes;
    this.end = end;
    this.position = position;
  }

  /** Returns a reader of its own, at this one's position. */
  public AvroInput fork() {
    return new AvroInput(bytes, position, end);
  }

  /** Returns the size of the array that this reads, or zero if it is that very value. */
  public int bytesHeldBeside(byte[] value) {
    return bytes == value ? 0 : bytes.length;
  }

  /** Returns the number of bytes not yet read. */
  public int remaining() {
    return end - position;
  }

  /** Reads an int or a long, which share their encoding. */
  public long readLong() {
    long zigzag = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = bytes[advance(1)];
      if (shift == Long.SIZE - 1 && (next & 0xFF) > 1) {
        break;
      }
      zigzag |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
    throw fault("an integer has more than 64 bits");
  }

  /** Reads an int. */
  public int readInt() {
    long value = readLong();
    if (value != (int) value) {
      throw fault("an int has more than 32 bits");
    }
    return (int) value;
  }

  /** Reads a double. */
  public double readDouble() {
    return (double) DOUBLES.get(bytes, advance(Double.BYTES));
  }

  /** Reads a boolean. */
  public boolean readBoolean() {
    byte truth = bytes[advance(1)];
    if (truth != 0 && truth != 1) {
      throw fault("a boolean is " + truth);
    }
    return truth == 1;
  }

  float readFloat() {
    return (float) FLOATS.get(bytes, advance(Float.BYTES));
  }

  /** Reads which of {@code choices} symbols an enum has, or which branch a union. */
  public int readIndex(int choices) {
    long index = readLong();
    if (index < 0 || index >= choices) {
      throw fault("index " + index + " is not one of " + choices + " choices");
    }
    return (int) index;
  }

  /** Reads the branch of a union of null and one other type, and tells whether a value follows. */
  public boolean readPresence() {
    // Every cell of a matrix comes through here, and nearly all are this one byte.
    if (position < end && bytes[position] == AvroOutput.PRESENT) {
      position++;
      return true;
    }
    return readIndex(2) == 1;
  }

  /** Reads a string. */
  public String readString() {
    int length = readLength();
    int start = advance(length);
    String text = new String(bytes, start, length, UTF_8);
    if (text.indexOf(REPLACEMENT_CHARACTER) >= 0) {
      try {
        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length));
      } catch (CharacterCodingException e) {
        throw fault("a string is not UTF-8");
      }
    }
    return text;
  }

  /** Passes over a string and returns its length in bytes. */
  public int skipString() {
    int length = readLength();
    advance(length);
    return length;
  }

  /** Returns the bytes of a string, unchecked, as a view of the input. */
  public ByteBuffer viewString() {
    return readFixed(readLength());
  }

  /** Passes over a number of bytes. */
  public void skip(int length) {
    advance(length);
  }

  /** Reads how many items the next block of an array has; zero ends the array. */
  public int readBlock() {
    long count = readLong();
    if (count < 0) {
      // A negative count is followed by the block's size in bytes, for readers that skip.
      count = -count;
      readLength();
    }
    if (count < 0 || count > remaining()) {
      throw fault(
          "an array declares %s items with %d bytes left"
              .formatted(Long.toUnsignedString(count), remaining()));
    }
    return (int) count;
  }

  /** Runs {@code item} for each item of an array, and returns their number. */
  public int readArray(Runnable item) {
    int items = 0;
    for (int count; (count = readBlock()) > 0; items += count) {
      for (int i = 0; i < count; i++) {
        item.run();
      }
    }
    return items;
  }

  /** Requires that nothing is left. */
  public void expectEnd() {
    if (remaining() > 0) {
      throw fault(
          remaining() + (remaining() == 1 ? " byte follows" : " bytes follow") + " the end");
    }
  }

  /** Passes over the next bytes if they are these, and tells whether they were. */
  boolean skipIfNext(byte[] expected) {
    boolean next =
        expected.length <= remaining()
            && Arrays.equals(
                bytes, position, position + expected.length, expected, 0, expected.length);
    position += next ? expected.length : 0;
    return next;
  }

  /** Returns Avro's own decoder over what is left, for bytes that are known to be well formed. */
  public Decoder toDecoder() {
    return DecoderFactory.get().binaryDecoder(bytes, position, remaining(), null);
  }

  ByteBuffer readFixed(int length) {
    return ByteBuffer.wrap(bytes, advance(length), length);
  }

  int readLength() {
    long length = readLong();
    if (length < 0 || length > remaining()) {
      throw fault("a length of " + length + " is declared with " + remaining() + " bytes left");
    }
    return (int) length;
  }

  MalformedEventException fault(String what) {
    return new MalformedEventException(what + " at byte " + position);
  }

  /** Moves on by {@code length} bytes and returns where they start. */
  private int advance(int length) {
    int start = position;
    if (length > end - start) {
      throw new MalformedEventException("the data ends early at byte " + end);
    }
    position = start + length;
    return start;
  }
}
