package io.waybill.service.codec;

import java.util.Locale;

/** Why a record was rejected, in a few words that can label a meter. The message says more. */
public enum RejectionCause {
  /** The bytes are not a problem: garbage, cut short, or followed by more. */
  UNDECODABLE,
  /** The writer's schema is unknown or unreadable, or the event sets a field that we lack. */
  UNSUPPORTED_SCHEMA,
  /** The problem breaks a rule of the contract. */
  INVALID,
  /**
   * The event has too many bytes, nodes or lanes, or is too much for the heap or the MIP engine.
   */
  TOO_LARGE,
  /** The problem was solved, but its result does not fit the results topic. */
  RESULT_TOO_LARGE;

  /** Returns the name as meters and headers spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
