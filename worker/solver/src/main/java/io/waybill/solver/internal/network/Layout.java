package io.waybill.solver.internal.network;

/**
 * One numbering of all nodes. The smaller side are the <i>hubs</i>, numbered from zero; then comes
 * the <i>root</i>, which takes surplus and makes up shortage; then the larger side, the
 * <i>spokes</i>. Most spokes are leaves of the basis tree, and MODI spends next to nothing on them.
 */
public final class Layout {
  /** Up to this many hubs, looking at all of a spoke's cells is faster than sampling them. */
  private static final int FEW_HUBS = 256;

  public final int hubs;
  public final int spokes;
  public final int root;
  public final int nodes;

  /**
   * Whether the scaled matrix has a line for each hub, as suits few hubs, or one for each spoke.
   */
  public final boolean linesAreHubs;

  /** For a square problem, such that its rows are those lines and need not be transposed. */
  public final boolean hubsAreSenders;

  private final int firstSender;
  private final int firstReceiver;

  Layout(int senders, int receivers) {
    hubs = Math.min(senders, receivers);
    spokes = Math.max(senders, receivers);
    linesAreHubs = hubs <= FEW_HUBS;
    hubsAreSenders = senders == receivers ? linesAreHubs : senders < receivers;
    root = hubs;
    nodes = hubs + 1 + spokes;
    firstSender = hubsAreSenders ? 0 : root + 1;
    firstReceiver = hubsAreSenders ? root + 1 : 0;
  }

  /** Returns a sender's node. */
  public int ofSender(int sender) {
    return firstSender + sender;
  }

  /** Returns a receiver's node. */
  public int ofReceiver(int receiver) {
    return firstReceiver + receiver;
  }

  /** Returns the node of the spoke with this index, counted from zero. */
  public int ofSpoke(int index) {
    return root + 1 + index;
  }

  /** Returns the index of the one of a sender and a receiver that is the hub. */
  public int hubOf(int sender, int receiver) {
    return hubsAreSenders ? sender : receiver;
  }

  /** Returns the index of the one that is the spoke. */
  public int spokeOf(int sender, int receiver) {
    return hubsAreSenders ? receiver : sender;
  }

  /** Returns the index of the one of a hub and a spoke that is the sender. */
  public int senderOf(int hub, int spoke) {
    return hubsAreSenders ? hub : spoke;
  }

  /** Returns the index of the one that is the receiver. */
  public int receiverOf(int hub, int spoke) {
    return hubsAreSenders ? spoke : hub;
  }

  /** Tells whether a node is a spoke, rather than a hub or the root. */
  public boolean isSpoke(int node) {
    return node > root;
  }

  /** Tells whether a node other than the root is a sender. */
  public boolean isSender(int node) {
    return isSpoke(node) != hubsAreSenders;
  }

  /** Returns a node's index among the senders or among the receivers. */
  public int indexOf(int node) {
    return isSpoke(node) ? node - root - 1 : node;
  }

  /** Tells whether the scaled matrix has a line for each sender, or one for each receiver. */
  public boolean linesAreSenders() {
    return linesAreHubs == hubsAreSenders;
  }

  /** Returns the number of lines in the scaled matrix. */
  public int lines() {
    return linesAreHubs ? hubs : spokes;
  }

  /** Returns the number of cells in each. */
  public int lineLength() {
    return linesAreHubs ? spokes : hubs;
  }

  /** Returns a cell's place in the scaled matrix. */
  public int cellOf(int sender, int receiver) {
    return linesAreSenders() ? sender * lineLength() + receiver : receiver * lineLength() + sender;
  }

  /** Returns the number of pairs of a hub and a spoke. */
  public long pairs() {
    return (long) hubs * spokes;
  }

  /** Returns the most arcs in a cycle: two for each hub and two for the root. */
  public long longestCycle() {
    return 2L * hubs + 2;
  }
}
