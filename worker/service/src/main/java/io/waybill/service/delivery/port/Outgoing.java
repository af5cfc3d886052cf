package io.waybill.service.delivery.port;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result or a dead letter. */
@SuppressWarnings("ArrayRecordComponent") // Shared so that they are never copied or compared.
public record Outgoing(
    String topic, byte @Nullable [] key, List<EventHeader> headers, byte[] value) {

  /** Returns about how much it adds to a transaction, before compression. */
  public long size() {
    return EventHeader.heapOf(headers) + (key == null ? 0 : key.length) + value.length;
  }
}
