package io.waybill.serdes.wire;

/** One way in which events are written behind their framing. Safe for many threads. */
interface Encoding {
  /** Reads a record's value from {@code start}, and throws as {@link Framing#open} does. */
  Body open(WireRecord record, int start, int maxCopyBytes);

  /** Reads as little as it can. An id above {@code maxIdBytes} is left out. */
  Heading peek(WireRecord record, int start, int maxIdBytes);

  /** Tells whether {@link #open} translates the value into a copy. */
  boolean copies();
}
