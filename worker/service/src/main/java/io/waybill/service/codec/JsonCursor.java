package io.waybill.service.codec;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.waybill.solver.model.InvalidProblemException;
import java.io.IOException;
import java.util.List;

/** Strict, typed steps through JSON. Every error names the line, the column and the field. */
final class JsonCursor {
  private final JsonParser parser;
  private final int linesBefore;

  /** Reads the value of one field, on which the cursor stands. */
  interface FieldReader {
    void read(String field) throws IOException;
  }

  JsonCursor(JsonParser parser, int linesBefore) {
    this.parser = parser;
    this.linesBefore = linesBefore;
  }

  /**
   * Walks an object whose first {@code required} fields must be there. Any other that is null is
   * taken as absent.
   */
  void object(List<String> fields, int required, FieldReader reader) throws IOException {
    expect(parser.hasToken(JsonToken.START_OBJECT), "an object");
    int seen = 0;
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      int index = fields.indexOf(field);
      if (index < 0) {
        throw error("is an unknown field; the fields here are " + String.join(", ", fields));
      }
      if ((seen & (1 << index)) != 0) {
        throw error("is given twice");
      }
      seen |= 1 << index;
      if (parser.nextToken() != JsonToken.VALUE_NULL || index < required) {
        reader.read(field);
      }
    }
    int firstMissing = Integer.numberOfTrailingZeros(~seen);
    if (firstMissing < required) {
      throw error("has no \"" + fields.get(firstMissing) + "\"");
    }
  }

  void startArray() throws IOException {
    expect(parser.hasToken(JsonToken.START_ARRAY), "an array");
  }

  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  String text() throws IOException {
    expect(parser.hasToken(JsonToken.VALUE_STRING), "text in quotes");
    return parser.getText();
  }

  double number() throws IOException {
    expect(parser.currentToken().isNumeric(), "a number");
    return parser.getDoubleValue();
  }

  void expect(boolean condition, String kind) throws IOException {
    if (!condition) {
      throw error("is " + describeValue() + " but must be " + kind);
    }
  }

  /** Returns the nesting depth outside the value on which the cursor stands. */
  int depthOutside() {
    return depth() - (parser.currentToken().isStructStart() ? 1 : 0);
  }

  /** Leaves a broken object, and returns the text of its {@code field} if that is still to come. */
  String skipTo(int outside, String field, String otherwise) throws IOException {
    String found = otherwise;
    while (depth() > outside && parser.nextToken() != null) {
      if (depth() == outside + 1
          && parser.hasToken(JsonToken.VALUE_STRING)
          && field.equals(parser.currentName())) {
        found = parser.getText();
      }
    }
    return found;
  }

  /** Words a syntax error without the parser's advice to programmers. */
  String explain(JsonProcessingException e) {
    String cause;
    if (e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")) {
      cause = "the JSON ends too early";
    } else if (e instanceof StreamConstraintsException
        && e.getOriginalMessage().contains("depth")) {
      cause = "the JSON is nested more than " + JsonProblems.MAX_DEPTH + " deep";
    } else {
      cause =
          "not valid JSON: "
              + e.getOriginalMessage().replaceAll("(?s)(, from `| \\(for | \\(not recog).*", "");
    }
    return place(e.getLocation() != null ? e.getLocation() : parser.currentLocation()) + cause;
  }

  private int depth() {
    return parser.getParsingContext().getNestingDepth();
  }

  private InvalidProblemException error(String fault) {
    String field = pathOf(parser.getParsingContext());
    return new InvalidProblemException(
        place(parser.currentTokenLocation())
            + (field.isEmpty() ? "the problem" : field)
            + " "
            + fault);
  }

  private String place(JsonLocation location) {
    return "line %d, column %d: "
        .formatted(linesBefore + location.getLineNr(), location.getColumnNr());
  }

  /** Returns a path such as {@code lanes[2].capacity}, counted from the problem's own object. */
  private static String pathOf(JsonStreamContext context) {
    if (context.inRoot()) {
      return "";
    }
    String parent = pathOf(context.getParent());
    if (context.inArray()) {
      return parent.isEmpty() || !context.hasCurrentIndex()
          ? parent
          : parent + "[" + context.getCurrentIndex() + "]";
    }
    return context.hasCurrentName()
        ? parent + (parent.isEmpty() ? "" : ".") + Quotes.shortened(context.getCurrentName())
        : parent;
  }

  private String describeValue() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "an array";
      case VALUE_STRING -> Quotes.quoted(parser.getText());
      default -> parser.getText();
    };
  }
}
