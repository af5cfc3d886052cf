package io.waybill.service.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the problems in JSON text: one object, an array of them, or one on each line. */
public final class JsonProblems {
  static final int MAX_DEPTH = 16;

  private static final Pattern START = Pattern.compile("\\s*(\\{|\\[\\s*[\\[\\]{\\d])");

  /** NaN and Infinity are let through, so that the solver can name the lane that holds one. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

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
    if (!isOnePerLine(text)) {
      readValues(text, 0, name);
      return;
    }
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
    try (JsonParser parser = JSON.createParser(text)) {
      JsonCursor cursor = new JsonCursor(parser, linesBefore);
      int count = 0;
      JsonProblemReader reader = new JsonProblemReader(cursor, firstId, limits, maximize);
      try {
        while (nextProblem(parser)) {
          action.accept(readOne(reader));
          count++;
          reader = new JsonProblemReader(cursor, firstId + "#" + (count + 1), limits, maximize);
        }
        if (count == 0) {
          action.accept(new ProblemInput.Rejected(firstId, path + ": holds no problem"));
        }
      } catch (JsonProcessingException e) {
        action.accept(new ProblemInput.Rejected(reader.id(), path + ": " + cursor.explain(e)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Moves to the next value at the top, or in an array at the top. */
  private static boolean nextProblem(JsonParser parser) throws IOException {
    JsonToken token;
    do {
      token = parser.nextToken();
    } while (token == JsonToken.END_ARRAY
        || (token == JsonToken.START_ARRAY && parser.getParsingContext().getNestingDepth() == 1));
    return token != null;
  }

  private ProblemInput readOne(JsonProblemReader reader) throws IOException {
    try {
      return new ProblemInput.Read(reader.read());
    } catch (InvalidProblemException e) {
      return new ProblemInput.Rejected(reader.id(), path + ": " + e.getMessage());
    }
  }
}
