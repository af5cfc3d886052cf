package io.waybill.serdes.wire;

import org.apache.kafka.common.errors.SerializationException;

/** Well-formed JSON with a field that is unknown, missing, repeated or of the wrong type. */
public final class InvalidJsonException extends SerializationException {
  private final String fault;

  InvalidJsonException(String fault) {
    super(fault);
    this.fault = fault;
  }

  @Override
  public String getMessage() {
    return fault;
  }
}
