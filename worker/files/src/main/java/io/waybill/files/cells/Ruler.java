package io.waybill.files.cells;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /**
   * A name that is too long for its column pushes the rest of its line to the right. Moves such
   * cells back under those of the line with the shortest name, where all of them then fit.
   */
  static List<List<Phrase>> straightened(List<List<Phrase>> lines, Predicate<List<Phrase>> isData) {
    List<Phrase> model =
        lines.stream()
            .filter(isData)
            .filter(line -> line.get(0).isText())
            .max(
                comparingInt((List<Phrase> line) -> line.size())
                    .thenComparingInt(line -> -line.get(0).end()))
            .orElse(List.of());
    Set<Integer> starts = model.stream().map(Phrase::start).collect(toSet());
    Set<Integer> ends = model.stream().map(Phrase::end).collect(toSet());
    return lines.stream()
        .map(
            line -> {
              if (model.isEmpty()
                  || !isData.test(line)
                  || !line.get(0).isText()
                  || (line.get(0).end() < model.get(1).start()
                      && (fits(line, 0, Phrase::end, ends)
                          || fits(line, 0, Phrase::start, starts)))) {
                return line;
              }
              int most = line.get(0).end() - model.get(0).end();
              int byEnds = line.get(1).end() - model.get(1).end();
              int byStarts = line.get(1).start() - model.get(1).start();
              if (byEnds > 0 && byEnds <= most && fits(line, byEnds, Phrase::end, ends)) {
                return pulledBack(line, byEnds);
              }
              boolean pushed =
                  byStarts > 0 && byStarts <= most && fits(line, byStarts, Phrase::start, starts);
              return pushed ? pulledBack(line, byStarts) : line;
            })
        .toList();
  }

  private static boolean fits(
      List<Phrase> line, int push, Function<Phrase, Integer> edge, Set<Integer> edges) {
    return line.stream().skip(1).allMatch(cell -> edges.contains(edge.apply(cell) - push));
  }

  private static List<Phrase> pulledBack(List<Phrase> line, int push) {
    Phrase name = line.get(0);
    Phrase cut =
        new Phrase(name.text(), name.start(), Math.max(name.start() + 1, name.end() - push));
    return Stream.concat(Stream.of(cut), line.stream().skip(1).map(cell -> cell.moved(-push)))
        .toList();
  }

  /** Returns the text of a line in each column. Headings set close together are parted again. */
  Map<Integer, StringBuilder> place(List<Phrase> line) {
    Map<Integer, StringBuilder> cells = new TreeMap<>();
    for (Phrase phrase : line) {
      int column = nearest(phrase);
      boolean spills = column + 1 < columns.size() && columns.get(column + 1).overlap(phrase) > 0;
      List<Phrase> parts = spills && line.size() > 1 ? wordsOf(phrase) : List.of(phrase);
      for (Phrase part : parts) {
        cells
            .computeIfAbsent(nearest(part), at -> new StringBuilder())
            .append(' ')
            .append(part.text());
      }
    }
    return cells;
  }

  private static List<Phrase> wordsOf(Phrase phrase) {
    return Phrase.wordsOf(phrase.text()).stream().map(word -> word.moved(phrase.start())).toList();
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
