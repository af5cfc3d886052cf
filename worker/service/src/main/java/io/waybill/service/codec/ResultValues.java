package io.waybill.service.codec;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.serdes.wire.RecordWriter;
import io.waybill.serdes.wire.Versions;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;

/** Writes the values of result records, in a worker's format. Safe for many threads. */
final class ResultValues {
  private final ResultFormat format;
  private final String topic;
  private final Framing framing;

  ResultValues(EventSettings settings) {
    format = settings.resultFormat();
    topic = settings.resultsTopic();
    framing = new Framing(EventType.SOLUTION, settings.clientProperties());
  }

  /** Asks the registry, if there is one, for all that it takes to write a version. */
  void prepare(int version) {
    if (format == ResultFormat.AVRO) {
      framing.header(topic, version);
    }
  }

  /** Returns a version, or the first if the registry does not allow it just now. */
  int writable(int version) {
    try {
      prepare(version);
      return version;
    } catch (RegistryRefusedException | RegistryUnavailableException e) {
      return Versions.FIRST;
    }
  }

  /** Throws Kafka's {@code RecordTooLargeException} past {@code maxBytes}. */
  byte[] write(TransportSolution result, int version, int maxBytes) {
    AvroOutput out = new AvroOutput(256 + 56L * result.getShipments().size(), maxBytes);
    if (format == ResultFormat.JSON) {
      JsonLines.writeWhole(result, new OutputStreamWriter(out.asStream(), StandardCharsets.UTF_8));
    } else {
      out.writeFixed(framing.header(topic, version));
      RecordWriter.write(EventType.SOLUTION.schema(version), result, out);
    }
    return out.toByteArray();
  }
}
