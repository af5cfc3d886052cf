package io.waybill.serdes.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.serdes.wire.RegistryHttp.Response;
import java.net.URLEncoder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The two questions that we ask a registry with Confluent's REST API. Either can throw {@link
 * RegistryUnavailableException} or {@link RegistryRefusedException}. Safe for many threads.
 */
final class SchemaRegistry {
  private static final int LONGEST_QUOTE = 300;
  private static final int MOST_FAILING_REQUESTS = 10_000;

  private final RegistrySettings settings;
  private final RegistryHttp http;
  private final Map<String, Long> failingSince = new ConcurrentHashMap<>();

  SchemaRegistry(RegistrySettings settings) {
    this.settings = settings;
    http = new RegistryHttp(settings);
  }

  /** Throws {@link UnsupportedSchemaException} if the id names no schema that we can read. */
  Encoding encodingOf(EventType event, SchemaId id, String topic) {
    JsonNode found = fetch(id, topic);
    String type = found.path("schemaType").asText("AVRO");
    if (type.equals("JSON")) {
      return new JsonEncoding(event); // JSON names its own fields, whatever its schema says.
    }
    if (!type.equals("AVRO")) {
      throw new UnsupportedSchemaException(id.name() + " is " + quote(type) + ", not Avro or JSON");
    }
    if (!found.path("references").isEmpty()) {
      throw new UnsupportedSchemaException(
          id.name() + " refers to other schemas, but must be self-contained");
    }
    return WriterSchema.of(parse(id, found.path("schema").asText()), event);
  }

  /** Registers a schema for a topic, or only looks it up there if the settings say so. */
  int idOf(EventType event, int version, String topic) {
    Schema schema = event.schema(version);
    String path = "/subjects/" + subjectOf(topic) + (settings.autoRegister() ? "/versions" : "");
    JsonNode request = JsonNodeFactory.instance.objectNode().put("schema", schema.toString());
    // Without the first version nothing can be written, so there is no use in giving it up.
    Response response =
        version == Versions.FIRST ? http.send(path, request) : sendOrGiveUp(path, request);

    JsonNode id = response.body().path("id");
    if (response.isSuccess() && id.isInt()) {
      return id.intValue();
    }
    throw new RegistryRefusedException(
        "the schema registry at %s %s %s%s under the subject %s-value (HTTP %d): %s"
            .formatted(
                settings,
                settings.autoRegister() ? "refused" : "does not hold",
                schema.getName(),
                version == Versions.FIRST ? "" : " version " + version,
                topic,
                response.status(),
                quote(response.body().path("message").asText())),
        true);
  }

  /**
   * Given a subject, a registry searches its other contexts too. The schema may be under another
   * subject, though, so the id alone has the last word.
   */
  private JsonNode fetch(SchemaId id, String topic) {
    if (!id.isNegative()) {
      for (String query : new String[] {"?subject=" + subjectOf(topic), ""}) {
        Response response = sendOrGiveUp(id.path() + query, null);
        if (response.isSuccess()) {
          return response.body();
        }
      }
    }
    throw new UnsupportedSchemaException(id.name() + " is not in the schema registry");
  }

  /**
   * An outage is waited out, however long. But a request that keeps failing while the registry
   * answers others would hold its events for ever, so it becomes a refusal.
   */
  private Response sendOrGiveUp(String path, @Nullable JsonNode body) {
    Long since = failingSince.get(path);
    boolean overdue = since != null && System.nanoTime() - since >= settings.patience().toNanos();
    boolean lastTry = overdue && http.isServing();
    try {
      Response response = http.send(path, body);
      failingSince.remove(path);
      return response;
    } catch (RegistryUnavailableException e) {
      if (lastTry) {
        throw new RegistryRefusedException(
            "%s, for over %d s and only to %s"
                .formatted(e.getMessage(), settings.patience().toSeconds(), path),
            true);
      }
      if (overdue || (since == null && failingSince.size() < MOST_FAILING_REQUESTS)) {
        failingSince.put(path, System.nanoTime());
      }
      throw e;
    }
  }

  private static Schema parse(SchemaId id, String text) {
    try {
      return new Schema.Parser().setValidateDefaults(false).parse(text);
    } catch (RuntimeException e) {
      throw new UnsupportedSchemaException(
          id.name() + " is not valid Avro: " + quote(String.valueOf(e.getMessage())));
    }
  }

  private static String subjectOf(String topic) {
    return URLEncoder.encode(topic + "-value", UTF_8);
  }

  private static String quote(String text) {
    String line = text.replaceAll("[\\s\\p{Cc}]+", " ");
    return line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "...";
  }
}
