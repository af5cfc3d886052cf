package io.waybill.service.codec;

import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.Body;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.InvalidJsonException;
import io.waybill.serdes.wire.JsonEvents;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Objective;
import java.io.StringReader;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** Finds the problems in JSON text: one object, an array of them, or one on each line. */
public final class JsonProblems {
  private static final String NO_ROOM =
      "does not fit in memory; allow more, as by JAVA_OPTS=-Xmx8g";
  private static final Pattern START = Pattern.compile("\\s*(\\{|\\[\\s*[\\[\\]{\\d])");

  private final String name;
  private final String path;
  private final Limits limits;
  private final boolean maximize;
  private final Consumer<ProblemInput> action;

  /** Messages name the file by its {@code path}, and ids default to its {@code name}. */
  public JsonProblems(
      String name, String path, Limits limits, boolean maximize, Consumer<ProblemInput> action) {
    this.name = name;
    this.path = path;
    this.limits = limits;
    this.maximize = maximize;
    this.action = action;
  }

  /** Tells whether text starts as an object, or an array of objects or numbers, does. */
  public static boolean looksLikeJson(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Hands over each problem of the text. */
  public void read(String text) {
    try {
      if (isOnePerLine(text)) {
        readLines(text);
      } else {
        readValues(text, 0, name);
      }
    } catch (OutOfMemoryError forACopyOfALine) {
      action.accept(rejected(name, NO_ROOM));
    }
  }

  private void readLines(String text) {
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
      String line = lines.next();
      if (hasContent(line)) {
        readValues(line, number, name + ":" + (number + 1));
      }
    }
  }

  /**
   * Lines are parsed apart so that a broken one costs only itself. Any of the first few may be the
   * broken one, so it is enough that most of them look like whole problems.
   */
  private static boolean isOnePerLine(String text) {
    List<String> lines = text.lines().filter(JsonProblems::hasContent).limit(5).toList();
    long whole =
        lines.stream()
            .map(String::strip)
            .filter(line -> line.startsWith("{") && line.endsWith("}"))
            .filter(line -> line.contains("\"origins\"") || line.contains("\"id\""))
            .count();
    return lines.size() > 1 && 2 * whole >= lines.size() && !lines.get(0).strip().startsWith("[");
  }

  private static boolean hasContent(String line) {
    return !line.isBlank() && !line.stripLeading().startsWith("//");
  }

  private void readValues(String text, int linesBefore, String firstId) {
    JsonEvents events = new JsonEvents(EventType.PROBLEM, new StringReader(text), linesBefore);
    int count = 0;
    String id = firstId;
    try {
      for (; events.next(); id = firstId + "#" + (++count + 1)) {
        action.accept(readOne(events, id, likelyBytes(text, (int) events.offset())));
      }
      if (count == 0) {
        action.accept(rejected(firstId, "holds no problem"));
      }
    } catch (MalformedEventException e) {
      action.accept(rejected(idOf(events, id), e.getMessage()));
    }
  }

  private ProblemInput readOne(JsonEvents events, String defaultId, long likelyBytes) {
    try {
      Body body = events.read(defaultId, new AvroOutput(likelyBytes, AvroOutput.NO_LIMIT));
      limits.check(new Census(body).dimensions());
      ProblemEvent event = ProblemDecoder.decode(body);
      return new ProblemInput.Read(
          maximize
              ? event.withProblem(event.problem().toBuilder().objective(Objective.MAXIMIZE).build())
              : event);
    } catch (InvalidJsonException | InvalidProblemException e) {
      return rejected(idOf(events, defaultId), String.valueOf(e.getMessage()));
    } catch (RecordTooLargeException e) {
      return rejected(idOf(events, defaultId), "the problem takes over 2 GiB as an event");
    } catch (OutOfMemoryError e) {
      return rejected(idOf(events, defaultId), NO_ROOM);
    }
  }

  /**
   * Guesses the size in Avro of the object at an index, from the numbers in it. A buffer that has
   * to grow is held twice, which for a large matrix takes more heap than its solve.
   */
  private static long likelyBytes(String text, int from) {
    long numbers = 0;
    int depth = text.charAt(from) == '{' ? 1 : 0;
    boolean quoted = false;
    for (int at = from + 1; at < text.length() && depth > 0; at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        numbers += c == ',' && Character.isDigit(text.charAt(at - 1)) ? 1 : 0;
      }
    }
    return 10 * numbers;
  }

  private static String idOf(JsonEvents events, String defaultId) {
    return events.heading().id().isEmpty() ? defaultId : events.heading().id();
  }

  private ProblemInput rejected(String id, String fault) {
    return new ProblemInput.Rejected(id, path + ": " + fault);
  }
}
