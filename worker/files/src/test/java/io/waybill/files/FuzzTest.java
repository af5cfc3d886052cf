package io.waybill.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.cells.DecimalMark;
import io.waybill.files.previous.PreviousPlans;
import io.waybill.files.problem.DistanceRate;
import io.waybill.files.problem.Hints;
import io.waybill.files.tables.Edge;
import io.waybill.files.words.Role;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A damaged number is never read as another, and no damage crashes the reader. For a longer run,
 * pass {@code -Dfuzz=300000}.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz", 500);
  private static final List<String> SAMPLES =
      List.of(
          Week12.TABLEAU,
          Week12.LANES,
          "4,6.5,9,1200\n5,,7,800\n700,500,600\n",
          ",,1,2\n,,70,50\n1,90,4,6\n2,80,5,7\n",
          "      Bern  San José  Supply\nKöln     4       6.5    1200\nDemand  700     500\n",
          "c x\np min 3 2\nn 1 5\nn 3 -5\na 1 2 0 9 3\na 2 3 1 9 1\n",
          "Node,Type,Balance,Lat,Lon\nA,plant,5,1,2\nH,dc,0,2,2\nP,store,-5,3,4\n",
          "Supply,5,6\nDemand,3\n\nkm\n1\n2\n\nRate per km,2\n",
          "From,To,Mode,km,Rate/km,Min\nA,P,road,5,2,1\nA,P,rail,5,1,\n\nPlant,Qty\nA,9\n\nOrder,Store,Qty\n1,P,2\n2,P,3\n",
          "problem,status,kind,origin,destination,quantity,total_cost\np,OPTIMAL,shipment,A,B,1.5,\np,OPTIMAL,result,,,,3\n");
  private static final List<String> PIECES =
      List.of(
          ",",
          ",,",
          "\n",
          "\n\n",
          ";",
          "\t",
          " ",
          "\"",
          "-",
          "0",
          "1",
          "1e308",
          "1e999",
          "-5",
          "1.200",
          "(",
          "=",
          "<=",
          " -   ",
          "\0",
          "é",
          "Supply",
          "Demand",
          "Total",
          "Capacity",
          "From",
          "To",
          "Cost",
          "Depot",
          "Throughput",
          "Lat",
          "Shipments",
          "Qty",
          "A",
          "P",
          "%s");
  private static final List<Hints> HINTS =
      List.of(
          Hints.NONE,
          Hints.NONE,
          new Hints(
              true, DecimalMark.COMMA, Edge.TOP, Map.of("A", Role.IGNORE), null, Limits.DEFAULT),
          new Hints(
              false,
              null,
              Edge.RIGHT,
              Map.of("Bern", Role.SUPPLY),
              new DistanceRate(2, 1),
              Limits.DEFAULT));

  @ParameterizedTest
  @ValueSource(strings = {"%sO0", "%s..5", "%s to 9", "%s/3", "--%s", "%se999", "#REF!"})
  void aTableIsRefusedWhicheverOfItsNumbersIsDamaged(String damage, @TempDir Path folder) {
    for (String table : List.of(Week12.TABLEAU, Week12.LANES)) {
      List<MatchResult> numbers = Pattern.compile("[\\d.]+").matcher(table).results().toList();
      assertThat(numbers).hasSizeGreaterThanOrEqualTo(10);
      for (MatchResult number : numbers) {
        String text =
            table.substring(0, number.start())
                + damage.replace("%s", number.group())
                + table.substring(number.end());
        assertThat(Attempted.of(Week12.write(folder, "week.csv", text)).reading())
            .as(text)
            .isNull();
      }
    }
  }

  @Test
  void damagedTextCrashesNoReader() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      String text =
          random.nextInt(3) == 0 ? drawn(random) : SAMPLES.get(random.nextInt(SAMPLES.size()));
      for (int slips = 1 + random.nextInt(5); slips > 0; slips--) {
        text = damaged(text, random);
      }
      byte[] bytes = text.getBytes(random.nextInt(9) == 0 ? ISO_8859_1 : UTF_8);
      readOrRefuse(bytes, HINTS.get(random.nextInt(HINTS.size())), "seed " + seed + "\n" + text);
    }
  }

  @Test
  void aDamagedWorkbookCrashesNoReader() throws IOException {
    Map<String, String> parts = workbookParts();
    List<String> names = parts.keySet().stream().filter(name -> name.startsWith("xl/")).toList();
    for (int seed = 0; seed < ROUNDS / 10; seed++) {
      Random random = new Random(seed * 7919L);
      Map<String, String> changed = new TreeMap<>(parts);
      changed.compute(names.get(random.nextInt(names.size())), (name, xml) -> damaged(xml, random));
      readOrRefuse(zipped(changed), Hints.NONE, "seed " + seed);
    }
  }

  /** A pattern that recurses for each character overflows the stack well within this length. */
  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "9", "Ab", "\u0301\u0316"})
  void aVeryLongCellCrashesNoReader(String piece) {
    readRuns(piece, 40_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a ",
        "1 ",
        "1,",
        "a,1,,",
        "a,",
        "Supply,",
        "\nSupply,Demand",
        "\n\na,1",
        "\nparam "
      })
  void aVeryLongRunOfCellsCrashesNoReader(String piece) {
    readRuns(piece, 4_500);
  }

  private static void readRuns(String piece, int length) {
    String run = piece.repeat(length / piece.length());
    readOrRefuse((run + ",Supply\nA,1\n" + run).getBytes(UTF_8), Hints.NONE, piece);
    readOrRefuse((Week12.TABLEAU + run).getBytes(UTF_8), Hints.NONE, piece);
    readOrRefuse(("x  " + run + "\n" + "A  1  2\n".repeat(100)).getBytes(UTF_8), Hints.NONE, piece);
  }

  private static void readOrRefuse(byte[] bytes, Hints hints, String description) {
    List<Runnable> readers =
        List.of(
            () -> Tables.read("f", DrawnFiles.sheetsOf("f", bytes), hints),
            () -> PreviousPlans.read("f", DrawnFiles.saved("f", bytes)));
    for (Runnable reader : readers) {
      try {
        reader.run();
      } catch (RuntimeException | StackOverflowError e) {
        if (!(e instanceof InvalidProblemException)) {
          throw new AssertionError(description, e);
        }
      }
    }
  }

  private static String drawn(Random random) {
    return String.join(
        "\n",
        DrawnFiles.of(new DrawnTables(new DrawnNetwork(random), random, false).tables(), random)
            .texts()
            .values());
  }

  private static String damaged(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
    String piece = PIECES.get(random.nextInt(PIECES.size()));
    return switch (random.nextInt(4)) {
      case 0 -> text.substring(0, start) + text.substring(end);
      case 1 -> text.substring(0, end) + text.substring(start);
      case 2 -> text.substring(0, start) + piece + text.substring(end);
      default ->
          text.substring(0, start)
              + text.substring(start).replaceFirst("(?<=[,;\n>])[^,;\n<]*", piece);
    };
  }

  private static Map<String, String> workbookParts() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = WorkbookTest.sheet(book, "Shipments", Week12.LANES);
      sheet.style(1, 2).format("0.00").set();
    }
    Map<String, String> parts = new TreeMap<>();
    try (var zip =
        org.apache.commons.compress.archivers.zip.ZipFile.builder()
            .setByteArray(bytes.toByteArray())
            .get()) {
      for (var entry : Collections.list(zip.getEntries())) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  private static byte[] zipped(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
