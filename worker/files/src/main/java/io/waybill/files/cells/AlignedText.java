package io.waybill.files.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits text whose cells are parted by spaces. Where the columns line up, a cell belongs to the
 * column in which it stands, and may be blank. Where they do not, cells are counted from the left.
 */
final class AlignedText {
  private final SheetSource source;
  private final List<List<Phrase>> lines;

  private AlignedText(SheetSource source, List<List<Phrase>> lines) {
    this.source = source;
    this.lines = lines;
  }

  static List<Row> rows(SheetSource source, String text) {
    List<List<Phrase>> words =
        Cell.composed(text).lines().map(line -> Phrase.wordsOf(line.replace("\t", "  "))).toList();
    List<List<Phrase>> phrases = words.stream().map(Phrase::joinNames).toList();
    if (!isPadded(words)) {
      return new AlignedText(source, words).counted();
    }
    // Joining is wrong where the longest name comes within one space of its first number.
    Optional<List<Row>> joined = new AlignedText(source, phrases).ruled();
    return joined
        .or(() -> new AlignedText(source, words).ruled())
        .orElseGet(() -> new AlignedText(source, phrases).counted());
  }

  /** Tells whether runs of spaces part the cells, so that a single space can be in a name. */
  private static boolean isPadded(List<List<Phrase>> lines) {
    List<List<Phrase>> data = dataOf(lines);
    return 2 * data.stream().filter(AlignedText::hasWideGap).count() >= data.size();
  }

  private static boolean hasWideGap(List<Phrase> line) {
    return IntStream.range(1, line.size()).anyMatch(i -> !line.get(i).touches(line.get(i - 1)));
  }

  private static List<List<Phrase>> dataOf(List<List<Phrase>> lines) {
    return lines.stream().filter(AlignedText::isData).toList();
  }

  private static boolean isData(List<Phrase> line) {
    return line.size() > 1 && line.stream().anyMatch(Phrase::isNumber);
  }

  private Optional<List<Row>> ruled() {
    List<List<Phrase>> straight = Ruler.straightened(lines, AlignedText::isData);
    return Ruler.of(dataOf(straight))
        .map(
            ruler ->
                IntStream.range(0, lines.size())
                    .mapToObj(i -> row(i + 1, ruler.place(straight.get(i))))
                    .toList());
  }

  private Row row(int number, Map<Integer, StringBuilder> texts) {
    List<Cell> cells = new ArrayList<>();
    texts.forEach(
        (column, text) -> cells.add(Cell.typed(source, number, column + 1, text.toString())));
    return new Row(source, number, Row.ENDLESS, cells);
  }

  private List<Row> counted() {
    List<List<Phrase>> data = dataOf(lines);
    int widest = data.stream().mapToInt(List::size).max().orElse(0);
    boolean named = 2 * data.stream().filter(line -> line.get(0).isText()).count() >= data.size();
    boolean onlyFirstIsShort = data.stream().skip(1).allMatch(line -> line.size() == widest);
    List<Row> rows = new ArrayList<>();
    for (List<Phrase> line : lines) {
      List<String> cells = new ArrayList<>(line.stream().map(Phrase::text).toList());
      boolean indented = named ? lacksName(line) : onlyFirstIsShort && line.equals(data.get(0));
      if (indented && line.size() < widest) {
        cells.add(0, "");
      }
      rows.add(Row.typed(source, rows.size() + 1, cells.size(), cells));
    }
    return rows;
  }

  /** A blank corner cannot be typed here, so a short line of headings starts one column in. */
  private static boolean lacksName(List<Phrase> line) {
    if (line.size() < 2) {
      return false;
    }
    Phrase first = line.get(0);
    boolean corner = !first.isText() || first.text().contains("/") || first.text().contains("\\");
    return first.isNumber() || (!isData(line) && !corner);
  }
}
