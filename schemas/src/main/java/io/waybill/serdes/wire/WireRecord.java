package io.waybill.serdes.wire;

import org.jspecify.annotations.Nullable;

/**
 * The parts of a Kafka record that decide how its value is read.
 *
 * @param topic names the subject under which a registry looks for a schema id
 * @param key the id of a JSON problem that has none
 * @param schemaId the value of the last {@link #SCHEMA_ID_HEADER}
 */
@SuppressWarnings("ArrayRecordComponent") // Shared so that they are never copied, or compared.
public record WireRecord(
    String topic, byte @Nullable [] key, byte[] value, byte @Nullable [] schemaId) {
  /** Where Confluent's serializers can put what otherwise goes in front of the body. */
  public static final String SCHEMA_ID_HEADER = "__value_schema_id";
}
