package io.waybill.serdes;

import static io.waybill.serdes.Samples.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.Bottleneck;
import io.waybill.avro.Breakdown;
import io.waybill.avro.Change;
import io.waybill.avro.Depot;
import io.waybill.avro.Destination;
import io.waybill.avro.Lane;
import io.waybill.avro.Load;
import io.waybill.avro.Origin;
import io.waybill.avro.Shipment;
import io.waybill.avro.Shortage;
import io.waybill.avro.Status;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Versions;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.message.SchemaStore;
import org.apache.avro.specific.SpecificData;
import org.junit.jupiter.api.Test;

/**
 * The generated classes are of the newest version, and still serve code written for an older one.
 */
class ReleasedClassesTest {
  @Test
  void aConstructorWithoutArgumentsLeavesLaterFieldsAtTheirDefaults() {
    for (IndexedRecord record :
        List.of(
            new TransportProblem(),
            new Origin(),
            new Destination(),
            new Lane(),
            new TransportSolution(),
            new Shipment(),
            new Bottleneck(),
            new Depot(),
            new Load(),
            new Shortage(),
            new Breakdown(),
            new Change())) {
      List<Schema.Field> fields = record.getSchema().getFields();
      assertThat(fields)
          .filteredOn(field -> field.propsContainsKey("since"))
          .isNotEmpty()
          .allSatisfy(
              field ->
                  assertThat(record.get(field.pos()))
                      .as(field.name())
                      .isEqualTo(SpecificData.get().getDefaultValue(field)));
    }
  }

  @Test
  void aConstructorOfVersion1AgreesWithTheBuilder() {
    TransportProblem p = Samples.problem();
    assertThat(
            new TransportProblem(
                p.getId(),
                p.getOrigins(),
                p.getDestinations(),
                p.getCosts(),
                p.getLanes(),
                p.getObjective(),
                p.getMethod(),
                p.getTimeLimitMs()))
        .isEqualTo(p);
  }

  @Test
  void aConstructorOfVersion2AgreesWithTheBuilder() {
    assertThat(new Lane("A", "B", 1.0, 0.0, null, "rail"))
        .isEqualTo(
            Lane.newBuilder()
                .setOrigin("A")
                .setDestination("B")
                .setCost(1.0)
                .setCarrier("rail")
                .build());
    assertThat(new Depot("H", null, 0.0, null)).isEqualTo(Depot.newBuilder().setName("H").build());
  }

  @Test
  void everyCoderWritesTheOldestVersionAndReadsAll() throws Exception {
    TransportProblem problem = Samples.problem();
    byte[] first = assertCodersAgree(problem);
    problem.getLanes().get(1).setCarrier("rail");
    byte[] second = assertCodersAgree(problem);
    problem.getLanes().get(1).setMinimumLot(2);
    byte[] third = assertCodersAgree(problem);

    assertThat(first).startsWith(0xC3, 0x01, 0xF1, 0x91);
    assertThat(second).startsWith(0xC3, 0x01, 0x18, 0xF3);
    assertThat(third).startsWith(0xC3, 0x01, 0x93, 0xED);
  }

  @Test
  void aNewStatusAloneMakesAResultVersion2() throws Exception {
    TransportSolution result = Samples.solution();
    assertThat(Versions.oldestHolding(result)).isEqualTo(Versions.FIRST);
    assertThat(TransportSolution.fromByteBuffer(result.toByteBuffer())).isEqualTo(result);
    result.setStatus(Status.SUPERSEDED);
    assertThat(Versions.oldestHolding(result)).isEqualTo(2);
    assertThat(TransportSolution.fromByteBuffer(result.toByteBuffer())).isEqualTo(result);
  }

  @Test
  void eachVersionIsTheOneBeforeWithMarkedFieldsAndSymbolsAppended() {
    for (EventType type : EventType.values()) {
      for (int version = Versions.FIRST + 1; version <= Versions.NEWEST; version++) {
        assertExtends(type.schema(version - 1), type.schema(version), version);
      }
    }
  }

  private static void assertExtends(Schema old, Schema newer, int version) {
    assertThat(newer.getFullName().replaceAll("\\[.*", ""))
        .isEqualTo(old.getFullName().replaceAll("\\[.*", ""));
    switch (old.getType()) {
      case ARRAY -> assertExtends(old.getElementType(), newer.getElementType(), version);
      case UNION -> assertExtends(old.getTypes().get(1), newer.getTypes().get(1), version);
      case ENUM ->
          assertThat(newer.getEnumSymbols())
              .startsWith(old.getEnumSymbols().toArray(String[]::new));
      case RECORD -> {
        assertThat(newer.getFields()).hasSizeGreaterThanOrEqualTo(old.getFields().size());
        for (Schema.Field field : newer.getFields()) {
          if (field.pos() < old.getFields().size()) {
            Schema.Field was = old.getFields().get(field.pos());
            assertThat(field.name()).isEqualTo(was.name());
            assertThat(field.defaultVal()).isEqualTo(was.defaultVal());
            assertThat(field.getObjectProp("since")).isEqualTo(was.getObjectProp("since"));
            assertExtends(was.schema(), field.schema(), version);
          } else {
            assertThat(field.getObjectProp("since")).as(field.name()).isEqualTo(version);
            assertThat(field.hasDefaultValue()).as(field.name()).isTrue();
          }
        }
      }
      default -> {}
    }
  }

  private static byte[] assertCodersAgree(TransportProblem problem) throws Exception {
    byte[] value = new ProblemSerializer().serialize(TOPIC, problem);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    TransportProblem.getEncoder().encode(problem, stream);
    assertThat(stream.toByteArray()).isEqualTo(value);
    assertThat(problem.toByteBuffer()).isEqualTo(ByteBuffer.wrap(value));
    assertThat(problem)
        .isEqualTo(TransportProblem.fromByteBuffer(ByteBuffer.wrap(value)))
        .isEqualTo(TransportProblem.createDecoder(new SchemaStore.Cache()).decode(value))
        .isEqualTo(new ProblemDeserializer().deserialize(TOPIC, value));
    return value;
  }
}
