package io.waybill.service.kafka.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.RecordPart;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.utils.internals.ByteUtils;
import org.jspecify.annotations.Nullable;

/**
 * A record's key, value and headers, read from Kafka's record format. A part that the heap has no
 * room for is passed over, and never held.
 */
final class RecordBody {
  /** Enough of an oversized value to find the problem's id. */
  private static final int BEGINNING = 4 << 10;

  final byte @Nullable [] key;
  final byte @Nullable [] value;

  /** About the heap that was taken in reading it. */
  long heap;

  private final InputStream in;
  private final List<Header> headers = new ArrayList<>();
  private final Set<RecordPart> omitted = EnumSet.noneOf(RecordPart.class);

  /** Says what was passed over. It travels among the headers, where no producer can forge it. */
  record Omission(Set<RecordPart> parts, int valueSize) implements Header {
    @Override
    public String key() {
      return "";
    }

    @Override
    public byte[] value() {
      return new byte[0];
    }
  }

  /** Stands for a record whose batch the heap has no room to unpack. */
  RecordBody() {
    in = InputStream.nullInputStream();
    key = null;
    value = new byte[0];
    headers.add(new Omission(EnumSet.allOf(RecordPart.class), -1));
  }

  RecordBody(InputStream in, MemoryPlan memory) throws IOException {
    this.in = in;
    key = read(readLength(), memory.largestEnvelope(), RecordPart.KEY);
    int valueSize = readLength();
    if (valueSize > memory.largestValue()) {
      value = readExactly(BEGINNING);
      passOver(valueSize - BEGINNING, RecordPart.VALUE);
    } else {
      value = valueSize < 0 ? null : readExactly(valueSize);
    }
    readHeaders(memory.largestEnvelope());
    if (!omitted.isEmpty()) {
      headers.add(new Omission(omitted, valueSize));
    }
  }

  Header[] headers() {
    return headers.toArray(new Header[0]);
  }

  private void readHeaders(long room) throws IOException {
    int count = readLength();
    long limit = heap + room - (long) count * EventHeader.OVERHEAD;
    for (int i = 0; i < count; i++) {
      byte[] name = read(readLength(), limit - heap, RecordPart.HEADERS);
      byte[] content = read(readLength(), limit - heap, RecordPart.HEADERS);
      if (name != null && !omitted.contains(RecordPart.HEADERS)) {
        headers.add(new RecordHeader(new String(name, UTF_8), content));
      }
    }
    if (omitted.contains(RecordPart.HEADERS)) {
      headers.clear();
    }
    heap += (long) headers.size() * EventHeader.OVERHEAD;
  }

  /** A negative length stands for null. */
  private int readLength() throws IOException {
    return ByteUtils.readVarint(in);
  }

  private byte @Nullable [] read(int length, long room, RecordPart part) throws IOException {
    if (length >= 0 && length > room) {
      passOver(length, part);
      return null;
    }
    return length < 0 ? null : readExactly(length);
  }

  private void passOver(int length, RecordPart part) throws IOException {
    omitted.add(part);
    in.skipNBytes(length);
  }

  private byte[] readExactly(int length) throws IOException {
    byte[] bytes = new byte[length];
    if (in.readNBytes(bytes, 0, length) < length) {
      throw new EOFException("the batch ends within a record");
    }
    heap += length;
    return bytes;
  }
}
