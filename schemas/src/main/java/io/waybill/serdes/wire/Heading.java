package io.waybill.serdes.wire;

/** What it takes to answer an event unread: its problem's id, or "", and its version. */
public record Heading(String id, int version) {
  /** That of an event of which nothing can be read. */
  public static final Heading UNKNOWN = new Heading("", Versions.FIRST);
}
