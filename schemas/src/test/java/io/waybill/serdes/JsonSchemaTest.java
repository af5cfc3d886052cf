package io.waybill.serdes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Versions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Derives the JSON Schema from the Avro one, and holds the shipped file and the reader to it. */
class JsonSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FILE = "TransportProblem.schema.json";
  private static final String SHIPPED = Samples.resource("/io/waybill/json/" + FILE);
  private static final JsonSchema VALIDATOR =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(SHIPPED);

  @Test
  void theShippedFileFollowsFromTheAvroSchema() throws Exception {
    ObjectNode derived = JSON.createObjectNode();
    derived.put("$schema", "http://json-schema.org/draft-07/schema#");
    derived.put("title", "TransportProblem");
    derived.setAll(derive(EventType.PROBLEM.schema(Versions.NEWEST)));
    // A file's name or a record's key stands in for the id.
    derived.withArray("required").remove(0);
    orNull(derived.withObject("/properties/id"));

    Path fresh = Files.writeString(Path.of("target", FILE), derived.toPrettyString() + "\n");
    assertThat(JSON.readTree(SHIPPED).equals(JSON.readTree(fresh.toFile())))
        .as("src/main/json is up to date; if not, copy %s there", fresh)
        .isTrue();
  }

  @Test
  void everyExampleIsValid() throws Exception {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .hasSizeGreaterThan(4)
          .allSatisfy(
              file -> assertThat(VALIDATOR.validate(JSON.readTree(file.toFile()))).isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | "costs": [[1, null]], "timeLimitMs": 50, "method": "VOGEL"
          true  | "method": null, "objective": null, "depots": null, "explain": null
          true  | "tariffs": [{}, {"leg": "TRANSFER", "maxKm": 80}], "sharing": "FAIR"
          true  | "depots": [{"name": "H", "location": {"latitude": 1, "longitude": 2}}]
          true  | "previous": [{"origin": "A", "destination": "B", "quantity": 1, "unitCost": 4}]
          false | "lanes": [{"origin": "A", "destination": "B", "unitCost": 4}]
          false | "lanes": [{"origin": "A"}]
          false | "lanes": [{"origin": "A", "destination": null}]
          false | "lanes": [null]
          false | "depots": [{"name": "H", "location": {"latitude": 1}}]
          false | "costs": [["1"]]
          false | "timeLimitMs": 1.5
          false | "explain": 1
          false | "sharing": "UNKNOWN"
          false | "tarifs": []
          true  | "origins": [{"name": "A", "supply": null, "products": [{"name": "p", "supply": 1}]}]
          true  | "destinations": [{"name": "B", "products": []}], "maxOpen": 2, "tolerance": 0
          false | "destinations": [{"name": "B"}]
          false | "destinations": [{"name": "B", "demand": null, "products": null}]
          false | "destinations": [{"name": "B", "products": [{"name": "p"}]}]
          false | "maxOpen": 3000000000
          """)
  void theSchemaAndTheReaderAgree(boolean valid, String fields) throws Exception {
    JsonNode problem =
        JSON.readTree("{\"id\": \"a\", \"origins\": [], \"destinations\": [], " + fields + "}");
    byte[] value = JSON.writeValueAsBytes(problem);
    Throwable refusal = catchThrowable(() -> new ProblemDeserializer().deserialize("t", value));
    assertThat(refusal == null).as("%s", refusal).isEqualTo(valid);
    assertThat(VALIDATOR.validate(problem).isEmpty()).isEqualTo(valid);
  }

  private static ObjectNode derive(Schema avro) {
    ObjectNode json = JSON.createObjectNode();
    return switch (avro.getType()) {
      case RECORD -> object(avro);
      case UNION -> orNull(derive(avro.getTypes().get(1)));
      case ARRAY -> json.put("type", "array").set("items", derive(avro.getElementType()));
      case ENUM -> {
        ArrayNode symbols = json.put("type", "string").putArray("enum");
        avro.getEnumSymbols().stream().filter(s -> !s.equals("UNKNOWN")).forEach(symbols::add);
        yield json;
      }
      case DOUBLE -> json.put("type", "number");
      case INT ->
          json.put("type", "integer")
              .put("minimum", Integer.MIN_VALUE)
              .put("maximum", Integer.MAX_VALUE);
      case LONG -> json.put("type", "integer");
      case STRING, BOOLEAN -> json.put("type", avro.getName());
      default -> throw new AssertionError(avro);
    };
  }

  private static ObjectNode object(Schema record) {
    ObjectNode json = JSON.createObjectNode().put("description", record.getDoc());
    json.put("type", "object").put("additionalProperties", false);
    ArrayNode required = json.putArray("required");
    ObjectNode properties = json.putObject("properties");
    for (Schema.Field field : record.getFields()) {
      ObjectNode property = derive(field.schema()).put("description", field.doc());
      properties.set(field.name(), property);
      if (field.propsContainsKey("sumOf")) {
        orNull(property);
        ArrayNode either = json.putArray("anyOf");
        requires(either.addObject(), field.name(), "number");
        requires(either.addObject(), field.getProp("sumOf"), "array");
      } else if (!field.hasDefaultValue()) {
        required.add(field.name());
      } else if (field.defaultVal() != JsonProperties.NULL_VALUE) {
        orNull(property).set("default", JSON.valueToTree(field.defaultVal()));
      }
    }
    if (record.getObjectProp("ignores") instanceof List<?> names) {
      names.forEach(name -> properties.putObject(name.toString()).put("description", "Ignored."));
    }
    return json;
  }

  private static void requires(ObjectNode json, String name, String type) {
    json.putArray("required").add(name);
    json.putObject("properties").putObject(name).put("type", type);
  }

  private static ObjectNode orNull(ObjectNode json) {
    String type = json.get("type").asText();
    json.putArray("type").add(type).add("null");
    if (json.has("enum")) {
      json.withArray("enum").addNull();
    }
    return json;
  }
}
