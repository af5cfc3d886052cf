package io.waybill.serdes.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;

/** The two events, and how each is read when it says more than our schema does. */
public enum EventType {
  /** A field that we do not know may be a constraint, so it must be at its default. */
  PROBLEM("TransportProblem", "id", "the problem"),
  /** A field that we do not know only says more, so it is passed over. */
  SOLUTION("TransportSolution", "problemId", "the result");

  @SuppressWarnings("ImmutableEnumChecker") // A cache of what never changes.
  private final Map<Integer, Schema> schemas = new ConcurrentHashMap<>();

  private final String recordName;
  private final String idField;
  private final String noun;

  EventType(String recordName, String idField, String noun) {
    this.recordName = recordName;
    this.idField = idField;
    this.noun = noun;
  }

  /**
   * Returns a version's {@code .avsc} file. A generated class's schema has hints for Java in it,
   * and a registry would take it for another version than the one that other languages register.
   */
  public Schema schema(int version) {
    return schemas.computeIfAbsent(version, this::parse);
  }

  String idField() {
    return idField;
  }

  String noun() {
    return noun;
  }

  boolean isStrict() {
    return this == PROBLEM;
  }

  private Schema parse(int version) {
    String file = (version == Versions.FIRST ? "" : "v" + version + "/") + recordName + ".avsc";
    try (InputStream text = EventType.class.getResourceAsStream("/io/waybill/avro/" + file)) {
      return new Schema.Parser().parse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
