package io.waybill.files.words;

/** The kind of place that a heading names, in the order in which goods flow. */
public enum Kind {
  /** From, Origin: whatever sends. */
  SENDER,
  PLANT,
  DEPOT,
  /** Place, Node, Name. */
  ANY,
  STORE,
  /** To, Destination: whatever receives. */
  RECEIVER;

  public boolean sends() {
    return this == SENDER || this == PLANT;
  }

  public boolean receives() {
    return this == RECEIVER || this == STORE;
  }
}
