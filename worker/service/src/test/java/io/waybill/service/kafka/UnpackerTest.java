package io.waybill.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.port.RecordPart;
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
import org.apache.kafka.common.record.internal.DefaultRecordBatch;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.SimpleRecord;
import org.apache.kafka.common.utils.internals.BufferSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
