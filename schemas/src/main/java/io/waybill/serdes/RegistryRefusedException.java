package io.waybill.serdes;

import org.apache.kafka.common.KafkaException;

/**
 * The schema registry refused our credentials or our schema, or its certificate is not trusted. The
 * event is not at fault, and trying again will not help until a setting changes.
 */
public final class RegistryRefusedException extends KafkaException {
  private final boolean aboutOneSchema;

  /** Creates one whose message names the registry and the cause, and holds no secret. */
  public RegistryRefusedException(String message) {
    this(message, false);
  }

  /** The same, for a refusal that may concern only one schema. */
  public RegistryRefusedException(String message, boolean aboutOneSchema) {
    super(message);
    this.aboutOneSchema = aboutOneSchema;
  }

  /** Tells whether the registry may still serve other schemas, as after HTTP 403 or 409. */
  public boolean isAboutOneSchema() {
    return aboutOneSchema;
  }
}
