package io.waybill.service.delivery.ledger;

/** What to do with a record that was just read. */
public enum Admission {
  /** Solve it. */
  TAKEN,
  /** Skip it: an earlier owner of the partition answered it. */
  ALREADY_ANSWERED,
  /** Read it again later: the commit metadata could not describe one more open record. */
  NO_ROOM
}
