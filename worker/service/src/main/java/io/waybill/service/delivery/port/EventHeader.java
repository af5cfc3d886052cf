package io.waybill.service.delivery.port;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One header of a record. Names may repeat. */
@SuppressWarnings("ArrayRecordComponent") // Shared so that it is never copied or compared.
public record EventHeader(String name, byte @Nullable [] value) {
  /** The heap that even an empty header takes, here and in a client: fifty times its wire size. */
  public static final int OVERHEAD = 128;

  /** Returns about the heap that these take. */
  public static long heapOf(List<EventHeader> headers) {
    long bytes = 0;
    for (EventHeader header : headers) {
      bytes += OVERHEAD + header.name.length() + (header.value == null ? 0 : header.value.length);
    }
    return bytes;
  }
}
