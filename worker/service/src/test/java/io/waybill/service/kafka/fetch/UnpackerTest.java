package io.waybill.service.kafka.fetch;

import static org.apache.kafka.common.record.internal.DefaultRecordBatch.RECORD_BATCH_OVERHEAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.port.RecordPart;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.record.internal.CompressionType;
import org.apache.kafka.common.record.internal.DefaultRecordBatch;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.apache.kafka.common.record.internal.SimpleRecord;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.common.utils.internals.BufferSupplier;
import org.apache.kafka.common.utils.internals.ByteUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyCodec;

class UnpackerTest {
  private static final int MIB = 1 << 20;
  private static final SimpleRecord SMALL = new SimpleRecord(5, new byte[] {1}, new byte[] {2});

  private final Random random = new Random(7);
  private final Unpacker unpacker = new Unpacker(new MemoryPlan(24 * MIB));

  @ParameterizedTest
  @ValueSource(strings = {"none", "gzip", "snappy", "lz4", "zstd"})
  void readsWhatKafkaReadsAlsoWhereTheConsumerPassesRecordsOver(String codec) {
    DefaultRecordBatch batch =
        batch(codec, Stream.generate(this::anyRecord).limit(200).toArray(SimpleRecord[]::new));
    Iterator<Record> ours = unpacker.recordsOf(batch, BufferSupplier.NO_CACHING);

    for (Record expected : batch) {
      Record record = ours.next();
      assertThat(record.offset()).isEqualTo(expected.offset());
      if (random.nextBoolean()) {
        assertThat(new SimpleRecord(record)).isEqualTo(new SimpleRecord(expected));
      }
    }
    assertThat(ours.hasNext()).isFalse();
  }

  @Test
  void aPartThatTheHeapHasNoRoomForIsPassedOverAndItsNeighboursAreWhole() {
    Header[] many = new Header[20_000];
    Arrays.fill(many, new RecordHeader("", new byte[0]));
    Header[] large = {new RecordHeader("a", new byte[1]), new RecordHeader("b", new byte[2 * MIB])};
    DefaultRecordBatch batch =
        batch(
            "lz4",
            new SimpleRecord(5, new byte[] {1}, new byte[] {2}, many),
            new SimpleRecord(5, (byte[]) null, null, large),
            new SimpleRecord(5, new byte[2 * MIB], new byte[5 * MIB]),
            SMALL);
    List<Header[]> headers = new ArrayList<>();

    unpacker
        .recordsOf(batch, BufferSupplier.NO_CACHING)
        .forEachRemaining(record -> headers.add(record.headers()));

    assertThat(headers)
        .containsExactly(
            omission(1, RecordPart.HEADERS),
            omission(-1, RecordPart.HEADERS),
            omission(5 * MIB, RecordPart.KEY, RecordPart.VALUE),
            new Header[0]);
  }

  @Test
  void aPollEndsWhenItHasTakenEnoughAndTheNextGoesOn() {
    SimpleRecord large = new SimpleRecord(5, null, new byte[4 * MIB]);
    Iterator<Record> records =
        unpacker.recordsOf(batch("lz4", large, SMALL), BufferSupplier.NO_CACHING);
    assertThat(records.next().valueSize()).isEqualTo(4 * MIB);

    Record deferred = records.next();
    assertThatThrownBy(deferred::key).isInstanceOf(SerializationException.class);
    unpacker.beginPoll();

    assertThat(new SimpleRecord(deferred)).isEqualTo(SMALL);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSnappyBlockFarBeyondTheHeapIsStreamed(boolean framed) throws IOException {
    List<SimpleRecord> sent =
        new ArrayList<>(List.of(new SimpleRecord(5, null, new byte[30 * MIB])));
    Stream.generate(this::anyRecord).limit(200).forEach(sent::add);
    byte[] block = Snappy.compress(bytesOf(sent));
    ByteBuffer frame = ByteBuffer.allocate(20 + block.length);
    frame.put(SnappyCodec.getMagicHeader()).putInt(1).putInt(1).putInt(block.length).put(block);
    DefaultRecordBatch batch = snappyBatch(sent.size(), framed ? frame.array() : block);
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();

    Iterator<Record> records = unpacker.recordsOf(batch, BufferSupplier.NO_CACHING);

    assertThat(records.next().headers()).isEqualTo(omission(30 * MIB, RecordPart.VALUE));
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(20 * MIB);
    sent.stream().skip(1).forEach(r -> assertThat(new SimpleRecord(records.next())).isEqualTo(r));
  }

  /** A window of the first size is streamed, and with the second the block is inflated whole. */
  @ParameterizedTest
  @ValueSource(ints = {100_000, 2 * MIB})
  void aSnappyBlockMayCopyFromFarBack(int distance) {
    SimpleRecord record = periodic(3 * MIB, distance);

    Iterator<Record> records =
        unpacker.recordsOf(farCopies(record, distance), BufferSupplier.NO_CACHING);

    assertThat(records.next().value().equals(record.value()))
        .as("whether the value is whole")
        .isTrue();
  }

  @Test
  void aBatchThatCopiesFromFurtherThanTheHeapHoldsIsPassedOverUnopened() {
    DefaultRecordBatch batch = farCopies(periodic(5 * MIB, 2 * MIB), 2 * MIB);

    Iterator<Record> records = unpacker.recordsOf(batch, BufferSupplier.NO_CACHING);

    Record record = records.next();
    assertThat(record.offset()).isEqualTo(batch.baseOffset());
    assertThat(record.hasValue()).isTrue();
    assertThat(record.headers()).isEqualTo(omission(-1, RecordPart.values()));
    assertThat(records.hasNext()).isFalse();
  }

  private SimpleRecord periodic(int length, int period) {
    byte[] value = new byte[length];
    random.nextBytes(value);
    for (int i = period; i < length; i++) {
      value[i] = value[i - period];
    }
    return new SimpleRecord(5, null, value);
  }

  /** Packs as Go's encoders may and Google's never does: with copies of a four-byte distance. */
  private static DefaultRecordBatch farCopies(SimpleRecord periodic, int period) {
    byte[] plain = bytesOf(List.of(periodic));
    ByteBuffer block = ByteBuffer.allocate(plain.length).order(ByteOrder.LITTLE_ENDIAN);
    ByteUtils.writeUnsignedVarint(plain.length, block);
    int at = period + 64;
    block.put((byte) (63 << 2)).putInt(at - 1).put(plain, 0, at);
    for (; at + 64 < plain.length; at += 64) {
      block.put((byte) ((63 << 2) | 3)).putInt(period);
    }
    block
        .put((byte) (60 << 2))
        .put((byte) (plain.length - at - 1))
        .put(plain, at, plain.length - at);
    return snappyBatch(1, Utils.toArray(block.flip()));
  }

  private static byte[] bytesOf(List<SimpleRecord> records) {
    return Utils.toArray(
        FetchHook.packedRecordsOf(batch("none", records.toArray(SimpleRecord[]::new))));
  }

  private static DefaultRecordBatch snappyBatch(int count, byte[] packed) {
    ByteBuffer bytes = ByteBuffer.allocate(RECORD_BATCH_OVERHEAD + packed.length);
    DefaultRecordBatch.writeHeader(
        bytes,
        7,
        count - 1,
        bytes.capacity(),
        RecordBatch.MAGIC_VALUE_V2,
        CompressionType.SNAPPY,
        TimestampType.CREATE_TIME,
        5,
        5,
        -1,
        (short) -1,
        -1,
        false,
        false,
        false,
        0,
        count);
    return (DefaultRecordBatch)
        MemoryRecords.readableRecords(bytes.put(packed).flip()).firstBatch();
  }

  private static Header[] omission(int valueSize, RecordPart... parts) {
    return new Header[] {new RecordBody.Omission(Set.of(parts), valueSize)};
  }

  private SimpleRecord anyRecord() {
    Header[] headers = new Header[random.nextInt(4)];
    Arrays.setAll(headers, i -> new RecordHeader("né".repeat(random.nextInt(3)), anyBytes()));
    return new SimpleRecord(random.nextLong(1L << 41), anyBytes(), anyBytes(), headers);
  }

  private byte[] anyBytes() {
    byte[] bytes = new byte[random.nextInt(1 << random.nextInt(14))];
    random.nextBytes(bytes);
    return random.nextInt(4) == 0 ? null : bytes;
  }

  private static DefaultRecordBatch batch(String codec, SimpleRecord... records) {
    return (DefaultRecordBatch)
        MemoryRecords.withRecords(1L << 40, Compression.of(codec).build(), records).firstBatch();
  }
}
