package io.waybill.serdes.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** Strict, typed steps through JSON. Every error names the line, the column and the field. */
final class JsonCursor {
  private static final int MAX_DEPTH = 16;

  /** NaN and Infinity are let through, so that the solver can name the lane that holds one. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private final JsonParser parser;
  private final int linesBefore;
  private final String root;

  /** Messages call the outermost object {@code root}. */
  JsonCursor(Reader text, int linesBefore, String root) throws IOException {
    parser = JSON.createParser(text);
    this.linesBefore = linesBefore;
    this.root = root;
  }

  /** Moves on, and returns null at the end of the text. */
  @Nullable JsonToken next() throws IOException {
    return parser.nextToken();
  }

  /** Moves to the name of an object's next field, and returns null at the object's end. */
  @Nullable String nextField() throws IOException {
    return parser.nextFieldName();
  }

  boolean is(JsonToken token) {
    return parser.hasToken(token);
  }

  void skipValue() throws IOException {
    parser.skipChildren();
  }

  String text() throws IOException {
    expect(is(JsonToken.VALUE_STRING), "text in quotes");
    String text = parser.getText();
    // In UTF-8 half of a surrogate pair would become a question mark, and so another name.
    expect(!hasLoneSurrogate(text), "whole Unicode characters");
    return text;
  }

  double number() throws IOException {
    expect(parser.currentToken().isNumeric(), "a number");
    return parser.getDoubleValue();
  }

  /** A number beyond the range of a long gives the nearest long. */
  long wholeNumber() throws IOException {
    if (is(JsonToken.VALUE_NUMBER_INT)
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
      return parser.getLongValue();
    }
    double number = number();
    expect(Double.isFinite(number) && number == Math.rint(number), "a whole number");
    return (long) number;
  }

  boolean truth() throws IOException {
    expect(parser.currentToken().isBoolean(), "true or false");
    return is(JsonToken.VALUE_TRUE);
  }

  void expect(boolean condition, String kind) throws IOException {
    if (!condition) {
      throw error("is " + describeValue() + " but must be " + kind);
    }
  }

  long offset() {
    return parser.currentTokenLocation().getCharOffset();
  }

  int depth() {
    return parser.getParsingContext().getNestingDepth();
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
          && is(JsonToken.VALUE_STRING)
          && field.equalsIgnoreCase(parser.currentName())) {
        found = parser.getText();
      }
    }
    return found;
  }

  InvalidJsonException error(String fault) {
    String field = pathOf(parser.getParsingContext());
    return new InvalidJsonException(
        place(parser.currentTokenLocation()) + (field.isEmpty() ? root : field) + " " + fault);
  }

  MalformedEventException malformed(String fault) {
    return new MalformedEventException(place(parser.currentTokenLocation()) + fault);
  }

  /** Words a syntax error without the parser's advice to programmers. */
  MalformedEventException explain(IOException failure) {
    if (!(failure instanceof JsonProcessingException e)) {
      return new MalformedEventException(
          failure instanceof CharacterCodingException
              ? "the JSON is not UTF-8"
              : "the JSON cannot be read: " + failure.getMessage());
    }
    String said = e.getOriginalMessage();
    String cause;
    if (e instanceof JsonEOFException || said.contains("end-of-input")) {
      cause = "the JSON ends too early";
    } else if (e instanceof StreamConstraintsException && said.contains("depth")) {
      cause = "the JSON is nested more than " + MAX_DEPTH + " deep";
    } else {
      cause = "not valid JSON: " + said.replaceAll("(?s)(, from `| \\(for | \\(not recog).*", "");
    }
    return new MalformedEventException(
        place(e.getLocation() != null ? e.getLocation() : parser.currentLocation()) + cause);
  }

  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
      c = text.codePointAt(i);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        return true;
      }
    }
    return false;
  }

  private String place(JsonLocation location) {
    return "line "
        + (linesBefore + location.getLineNr())
        + ", column "
        + location.getColumnNr()
        + ": ";
  }

  /** Returns a path such as {@code lanes[2].capacity}, counted from the event's own object. */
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
      default -> Quotes.shortened(parser.getText());
    };
  }
}
