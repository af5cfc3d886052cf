package io.waybill.service.delivery.port;

import java.util.Locale;

/**
 * Something that holds work up. One that lasts is a <em>stall</em>.
 *
 * @param reason one line for an operator, with the place and the remedy
 * @param since a reading of the {@link Clock}
 */
public record Obstacle(Cause cause, String reason, long since) {

  /** In a word that can label a meter. */
  public enum Cause {
    /** The cluster, the group or a partition is out of reach. */
    CLUSTER,
    /** A transaction hides offsets, problems or results until it ends. */
    OPEN_TRANSACTION,
    /** Our transactions keep failing. */
    COMMIT,
    /** Events wait for the schema registry. */
    REGISTRY;

    /** Returns the name as the meter spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
