package io.waybill.solver.model;

/**
 * The largest problem that is accepted. Readers of untrusted input call the checks as they count,
 * before they allocate.
 *
 * @param maxNodes the most origins, depots and destinations together
 * @param maxLanes the most matrix cells and listed lanes together
 * @param maxNameLength the most characters in a name
 */
public record Limits(int maxNodes, int maxLanes, int maxNameLength) {
  /** Two million nodes, a hundred million lanes, and names of a thousand characters. */
  public static final Limits DEFAULT = new Limits(2_000_000, 100_000_000, 1_000);

  /** The most lanes, from all sources, in a problem with choices. */
  public static final long MAX_LANES_WITH_CHOICES = 1_000_000;

  /** The most that its lanes and places together, times its products, may come to. */
  public static final long MAX_FLOWS_WITH_CHOICES = 8_000_000;

  /** Requires positive limits. */
  public Limits {
    if (maxNodes < 1 || maxLanes < 1 || maxNameLength < 1) {
      throw new IllegalArgumentException("the limits on nodes, lanes and names must be positive");
    }
  }

  /** Throws {@link InvalidProblemException} if there are too many origins and destinations. */
  public void checkNodes(long count) {
    if (count > maxNodes) {
      throw new InvalidProblemException(
          count + " origins and destinations exceed the limit of " + maxNodes + " nodes");
    }
  }

  /** Throws {@link InvalidProblemException} if there are too many cells and lanes. */
  public void checkLanes(long count) {
    if (count > maxLanes) {
      throw new InvalidProblemException(
          count + " cells and lanes exceed the limit of " + maxLanes + " lanes");
    }
  }

  /** Returns the most pairs that tariffs may price: twenty for each lane, as few are stored. */
  public long maxTariffPairs() {
    return 20L * maxLanes;
  }

  /** Throws {@link InvalidProblemException} if tariffs price too many pairs. */
  public void checkTariffPairs(long count) {
    if (count > maxTariffPairs()) {
      throw new InvalidProblemException(
          "the tariffs price %s pairs of places, which exceeds the limit of %s"
              .formatted(count, maxTariffPairs()));
    }
  }

  /** Makes all checks of size. The loads of a previous plan count as lanes. */
  public void check(Dimensions size) {
    checkNodes(size.nodes());
    checkLanes(size.cells() + size.lanes() + size.previous());
    checkTariffPairs(size.tariffPairs());
    if (size.products() > 0 && size.allLanes() > MAX_LANES_WITH_CHOICES) {
      throw new InvalidProblemException(
          "%s lanes, cells and tariff pairs exceed the limit of %s for a problem with choices"
              .formatted(size.allLanes(), MAX_LANES_WITH_CHOICES));
    }
    if (size.products() > MAX_FLOWS_WITH_CHOICES / Math.max(1, size.allLanes() + size.nodes())) {
      throw new InvalidProblemException(
          "%s lanes and places times %s products exceed the limit of %s for a problem with choices"
              .formatted(size.allLanes() + size.nodes(), size.products(), MAX_FLOWS_WITH_CHOICES));
    }
  }
}
