package io.waybill.service.delivery.port;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A record of the problems topic.
 *
 * @param timestamp in milliseconds since 1970, or negative if it has none
 * @param value null for a tombstone, and only its beginning if it is omitted
 * @param valueSize the whole value's length before compression, or negative if it has none or its
 *     batch was not unpacked
 * @param omitted the parts that were not read, because the heap has no room for them
 */
@SuppressWarnings("ArrayRecordComponent") // Shared so that they are never copied or compared.
public record Incoming(
    String topic,
    int partition,
    long offset,
    long timestamp,
    byte @Nullable [] key,
    List<EventHeader> headers,
    byte @Nullable [] value,
    int valueSize,
    Set<RecordPart> omitted) {

  /** Returns the value of the last header of that name. */
  public byte @Nullable [] header(String name) {
    for (int i = headers.size() - 1; i >= 0; i--) {
      if (headers.get(i).name().equals(name)) {
        return headers.get(i).value();
      }
    }
    return null;
  }
}
