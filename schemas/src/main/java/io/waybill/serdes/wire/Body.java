package io.waybill.serdes.wire;

/**
 * An event in Avro's binary encoding and one of our schemas, however it was written.
 *
 * @param in a reader at its start
 * @param layout the version of the schema that the bytes follow
 * @param version the event's own version, which is older than the layout of some translations
 */
public record Body(AvroInput in, int layout, int version) {}
