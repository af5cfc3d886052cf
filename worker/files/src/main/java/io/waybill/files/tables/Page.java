package io.waybill.files.tables;

/** What the readers of one problem's tables share. */
final class Page {
  final Labels labels;
  final Doubts doubts;
  final Contents contents = new Contents();
  final Gazetteer names = new Gazetteer();
  final Lines lines;
  final SpareColumns spares;

  /** Whether any table has supplies. It is known once all but the lists of lanes are read. */
  boolean hasSupplies;

  Page(Labels labels, Doubts doubts) {
    this.labels = labels;
    this.doubts = doubts;
    this.lines = new Lines(labels, contents, doubts);
    this.spares = new SpareColumns(contents, lines, doubts);
  }
}
