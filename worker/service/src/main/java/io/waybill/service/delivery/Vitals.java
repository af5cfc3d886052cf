package io.waybill.service.delivery;

import io.waybill.service.delivery.port.Obstacle;
import java.util.List;

/**
 * How the loop stands.
 *
 * @param stalls the obstacles that have lasted too long
 * @param lag the records of our partitions that are not yet answered
 * @param heldEvents the records that are read but not committed
 * @param heldBytes the heap that they and their results take
 * @param registryRetries all waits for the schema registry so far
 */
public record Vitals(
    Readiness readiness,
    List<Obstacle> stalls,
    int partitions,
    long lag,
    int heldEvents,
    long heldBytes,
    int busyThreads,
    long registryRetries) {

  /** Whether the worker can take problems, stalls apart, and if not, why. */
  public enum Readiness {
    READY,
    STARTING,
    OUT_OF_GROUP,
    CANNOT_COMMIT,
    STOPPING
  }

  /** Returns the vitals of a worker whose loop has not begun, or has ended. */
  public static Vitals outsideTheLoop(Readiness readiness, List<Obstacle> stalls) {
    return new Vitals(readiness, stalls, 0, 0, 0, 0, 0, 0);
  }
}
