package io.waybill.service.delivery;

/** A topic refuses the least that we can write, so its settings leave no way to answer anything. */
public final class UnwritableException extends RuntimeException {
  UnwritableException(String reason) {
    super(reason + ": change the topic's settings");
  }
}
