package io.waybill.service.kafka.fetch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.kafka.common.utils.internals.ByteUtils;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyCodec;

/**
 * A batch's records under snappy, unpacked in as little heap as their packing allows.
 *
 * <p>Java's producer frames blocks of 32 KiB. Others, librdkafka among them, write a whole batch as
 * one raw block, which Kafka's reader would inflate at once. Here a large block is streamed through
 * a window, which must reach as far back as the block's copies do: 64 KiB with Google's encoder.
 */
final class SnappyBlocks {
  private static final int SMALL_BLOCK = 2 << 20;
  private static final int SMALLEST_WINDOW = 64 << 10;

  /** The streaming decoder's buffer holds this many. */
  private static final long WINDOWS = 3;

  private final List<Block> blocks = new ArrayList<>();

  /** The buffer must have an array, as fetched ones do. */
  SnappyBlocks(ByteBuffer packed) {
    if (!isAtHeader(packed)) {
      blocks.add(Block.of(packed));
      return;
    }
    while (packed.hasRemaining()) {
      if (isAtHeader(packed)) {
        packed.position(packed.position() + SnappyCodec.headerSize());
      } else {
        int size = packed.getInt();
        blocks.add(Block.of(packed.slice(packed.position(), size)));
        packed.position(packed.position() + size);
      }
    }
  }

  /** Returns the most heap that the stream will hold at a time. */
  long heap() {
    return blocks.stream().mapToLong(Block::heap).max().orElse(0);
  }

  @SuppressWarnings("JdkObsolete") // It is what SequenceInputStream takes, to open blocks lazily.
  InputStream open() {
    Iterator<Block> rest = blocks.iterator();
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          @Override
          public boolean hasMoreElements() {
            return rest.hasNext();
          }

          @Override
          public InputStream nextElement() {
            return rest.next().open();
          }
        });
  }

  private static boolean isAtHeader(ByteBuffer packed) {
    byte[] magic = SnappyCodec.getMagicHeader();
    return packed.remaining() >= SnappyCodec.headerSize()
        && packed.slice(packed.position(), magic.length).equals(ByteBuffer.wrap(magic));
  }

  private record Block(ByteBuffer packed, int length, int window) {
    static Block of(ByteBuffer packed) {
      ByteBuffer elements = packed.duplicate();
      int length = ByteUtils.readUnsignedVarint(elements);
      return new Block(packed, length, length <= SMALL_BLOCK ? length : windowFor(elements));
    }

    long heap() {
      return Math.min(length, WINDOWS * window);
    }

    @SuppressWarnings("ByteBufferBackingArray") // With its offset.
    InputStream open() {
      int start = packed.arrayOffset() + packed.position();
      try {
        if (heap() < length) {
          return new SnappyCompressorInputStream(
              new ByteArrayInputStream(packed.array(), start, packed.remaining()), window);
        }
        byte[] whole = new byte[length];
        Snappy.uncompress(packed.array(), start, packed.remaining(), whole, 0);
        return new ByteArrayInputStream(whole);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /**
     * A tag's low two bits tell a literal from a copy whose distance has 1, 2 or 4 bytes. Only the
     * last kind can exceed the smallest window.
     */
    private static int windowFor(ByteBuffer elements) {
      int window = SMALLEST_WINDOW;
      while (elements.hasRemaining()) {
        int tag = Byte.toUnsignedInt(elements.get());
        int kind = tag & 3;
        if (kind == 3) {
          window = Math.max(window, littleEndian(elements, 4));
        } else {
          int size = tag >> 2;
          int skip = kind > 0 ? kind : 1 + (size < 60 ? size : littleEndian(elements, size - 59));
          elements.position(elements.position() + skip);
        }
      }
      return window;
    }

    private static int littleEndian(ByteBuffer in, int bytes) {
      int value = 0;
      for (int i = 0; i < bytes; i++) {
        value |= Byte.toUnsignedInt(in.get()) << (8 * i);
      }
      return value;
    }
  }
}
