package io.waybill.files.sheet;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The columns of text whose cells stand below one another, so that a blank shows by its place. */
final class Ruler {
  private final List<Phrase> columns = new ArrayList<>();

  private Ruler(List<List<Phrase>> lines) {
    BitSet inked = new BitSet();
    lines.forEach(line -> line.forEach(cell -> inked.set(cell.start(), cell.end())));
    for (int start = inked.nextSetBit(0); start >= 0; ) {
      int end = inked.nextClearBit(start);
      columns.add(new Phrase("", start, end));
      start = inked.nextSetBit(end);
    }
  }

  /** Returns the ruler of these lines, unless two cells of one line would share a column. */
  static Optional<Ruler> of(List<List<Phrase>> lines) {
    Ruler ruler = new Ruler(lines);
    boolean aligned =
        !lines.isEmpty()
            && lines.stream()
                .allMatch(
                    line -> line.stream().map(ruler::nearest).distinct().count() == line.size());
    return aligned ? Optional.of(ruler) : Optional.empty();
  }

  /** Returns the text of a line in each column. Headings set close together are parted again. */
  List<String> place(List<Phrase> line) {
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    for (Phrase phrase : line) {
      int column = nearest(phrase);
      boolean spills = column + 1 < columns.size() && columns.get(column + 1).overlap(phrase) > 0;
      List<Phrase> parts = spills && line.size() > 1 ? wordsOf(phrase) : List.of(phrase);
      for (Phrase part : parts) {
        int at = nearest(part);
        cells.set(at, cells.get(at) + " " + part.text());
      }
    }
    return cells;
  }

  private static List<Phrase> wordsOf(Phrase phrase) {
    return Phrase.wordsOf(" ".repeat(phrase.start()) + phrase.text());
  }

  /** Returns the first column that a phrase reaches into, or else the one closest to it. */
  private int nearest(Phrase phrase) {
    int found = Collections.binarySearch(columns, phrase, comparingInt(Phrase::start));
    int next = found >= 0 ? found : -found - 1;
    return IntStream.of(next - 1, next)
        .filter(column -> column >= 0 && column < columns.size())
        .boxed()
        .max(comparingInt(column -> Math.min(1, columns.get(column).overlap(phrase))))
        .orElseThrow();
  }
}
