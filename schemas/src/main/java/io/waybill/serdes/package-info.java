/**
 * Kafka serializers and deserializers for Waybill's problem and result events.
 *
 * <p>They write the oldest version of the schema that holds an event, and read every version. They
 * write Avro's single-object framing, and read that, a bare body or plain JSON. With {@code
 * schema.registry.url} among the client's properties they write Confluent's framing, and read it
 * too. The registry's other settings are {@code basic.auth.user.info}, {@code
 * auto.register.schemas}, and Kafka's {@code ssl.*} store settings behind {@code schema.registry.}.
 *
 * <p>An event that cannot be read or written throws Kafka's {@code SerializationException}. Trouble
 * with the registry throws {@link io.waybill.serdes.RegistryUnavailableException} or {@link
 * io.waybill.serdes.RegistryRefusedException}. Null stays null.
 */
@NullMarked
package io.waybill.serdes;

import org.jspecify.annotations.NullMarked;
