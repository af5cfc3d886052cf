package io.waybill.service.delivery.pool;

/**
 * How a worker divides its heap. What is not planned here is for Kafka's clients, which hold the
 * batches that they have fetched or are sending.
 *
 * @param heap the most that the JVM will use
 */
public record MemoryPlan(long heap) {
  private static final int MOST_IN_FLIGHT_EVENTS = 10_000;

  /** Returns the plan for this JVM. */
  public static MemoryPlan ofThisJvm() {
    return new MemoryPlan(Runtime.getRuntime().maxMemory());
  }

  /** Returns the heap that all running solves share, and so the most that one can have. */
  public long solvingBytes() {
    return heap / 2;
  }

  /** Returns the size of the uncommitted records and results at which reading pauses. */
  public long inFlightBytes() {
    return heap / 16;
  }

  /** Returns the number of uncommitted records at which reading pauses. */
  public int inFlightEvents() {
    return MOST_IN_FLIGHT_EVENTS;
  }

  /** Returns the longest value or result that is kept whole. */
  public int largestValue() {
    return (int) Math.min(heap / 6, Integer.MAX_VALUE);
  }

  /** Returns the most heap that one record's key may take, and likewise its headers. */
  public int largestEnvelope() {
    return (int) Math.min(heap / 16, Integer.MAX_VALUE);
  }
}
