package io.waybill.service.codec;

import io.waybill.avro.Source;
import io.waybill.serdes.wire.WireRecord;
import org.jspecify.annotations.Nullable;

/**
 * A problem record, as far as the codec needs it.
 *
 * @param schemaIdHeader the value of the record's last {@link #SCHEMA_ID_HEADER}
 */
@SuppressWarnings("ArrayRecordComponent") // Shared so that they are never copied, or compared.
public record RawEvent(
    byte[] value, byte @Nullable [] key, byte @Nullable [] schemaIdHeader, Source source) {
  /** Describes the problem's own bytes, so it must not be copied to a result. */
  public static final String SCHEMA_ID_HEADER = WireRecord.SCHEMA_ID_HEADER;

  WireRecord onTheWire() {
    return new WireRecord(source.getTopic(), key, value, schemaIdHeader);
  }
}
