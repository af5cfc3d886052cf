package io.waybill.serdes;

import static io.waybill.serdes.Samples.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.Bottleneck;
import io.waybill.avro.Destination;
import io.waybill.avro.Lane;
import io.waybill.avro.Origin;
import io.waybill.avro.Shipment;
import io.waybill.avro.Status;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Versions;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.message.SchemaStore;
import org.apache.avro.specific.SpecificData;
import org.junit.jupiter.api.Test;

/** The generated classes are of version 2, and still serve code that was written for version 1. */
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
            new Bottleneck())) {
      List<Schema.Field> fields = record.getSchema().getFields();
      int first = Versions.firstOf(record.getSchema()).getFields().size();
      assertThat(fields.subList(first, fields.size()))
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
  void everyCoderWritesTheOldestVersionAndReadsBoth() throws Exception {
    TransportProblem problem = Samples.problem();
    byte[] first = assertCodersAgree(problem);
    problem.getLanes().get(1).setCarrier("rail");
    byte[] second = assertCodersAgree(problem);

    assertThat(first).startsWith(0xC3, 0x01, 0xF1, 0x91);
    assertThat(Arrays.copyOf(second, 10)).isNotEqualTo(Arrays.copyOf(first, 10));
  }

  @Test
  void aNewStatusAloneMakesAResultVersion2() throws Exception {
    TransportSolution result = Samples.solution();
    assertThat(Versions.oldestHolding(result)).isEqualTo(Versions.FIRST);
    assertThat(TransportSolution.fromByteBuffer(result.toByteBuffer())).isEqualTo(result);
    result.setStatus(Status.SUPERSEDED);
    assertThat(Versions.oldestHolding(result)).isEqualTo(Versions.NEWEST);
    assertThat(TransportSolution.fromByteBuffer(result.toByteBuffer())).isEqualTo(result);
  }

  @Test
  void version2IsVersion1WithMarkedFieldsAndSymbolsAppended() {
    for (EventType type : EventType.values()) {
      assertExtends(type.schema(Versions.FIRST), type.schema(Versions.NEWEST));
    }
  }

  private static void assertExtends(Schema old, Schema newer) {
    assertThat(newer.getFullName().replaceAll("\\[.*", ""))
        .isEqualTo(old.getFullName().replaceAll("\\[.*", ""));
    switch (old.getType()) {
      case ARRAY -> assertExtends(old.getElementType(), newer.getElementType());
      case UNION -> assertExtends(old.getTypes().get(1), newer.getTypes().get(1));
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
            assertThat(field.getObjectProp("since")).isNull();
            assertExtends(was.schema(), field.schema());
          } else {
            assertThat(field.getObjectProp("since")).as(field.name()).isEqualTo(2);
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
