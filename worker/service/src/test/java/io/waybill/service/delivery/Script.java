package io.waybill.service.delivery;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.waybill.service.delivery.port.Incoming;

/** What a simulated record does to a worker. Its value is this constant's name. */
enum Script {
  PLAIN(0),
  SUPERSEDABLE(0),
  INVALID(0),
  NEEDS_REGISTRY(0),
  /** Can be written, but not two in one transaction. */
  LARGE(20_000),
  /** The broker hangs up on its result. */
  UNWRITABLE(40_000),
  /** The topic refuses its result, and says so. */
  REFUSED(80_000),
  /** Yields to a newer record, and is refused if it is solved. */
  SUPERSEDABLE_AND_REFUSED(80_000);

  final int resultBytes;

  Script(int resultBytes) {
    this.resultBytes = resultBytes;
  }

  static Script of(Incoming record) {
    return valueOf(new String(record.value(), US_ASCII));
  }

  boolean isSupersedable() {
    return this == SUPERSEDABLE || this == SUPERSEDABLE_AND_REFUSED;
  }

  byte[] value() {
    return name().getBytes(US_ASCII);
  }
}
