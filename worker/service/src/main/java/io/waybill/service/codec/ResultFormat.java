package io.waybill.service.codec;

/** How a worker writes results. */
public enum ResultFormat {
  /** In the version of the problem, framed. */
  AVRO,
  /** As {@link JsonLines} writes them, without the line's end. */
  JSON
}
