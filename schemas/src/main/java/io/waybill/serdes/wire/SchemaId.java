package io.waybill.serdes.wire;

import java.nio.ByteBuffer;
import java.util.UUID;

/**
 * A registry's name for a schema, in one of Confluent's two forms: a zero and a 4-byte id, or a one
 * and a 16-byte GUID.
 *
 * @param path where the registry serves it
 * @param name what messages call it
 */
record SchemaId(String path, String name) {
  static final byte MARKER = 0;
  static final int BYTES = 1 + Integer.BYTES;

  private static final byte GUID_MARKER = 1;
  private static final int GUID_BYTES = 1 + 2 * Long.BYTES;

  /** Reads the id at the start of a value. */
  static SchemaId inFrontOf(byte[] value) {
    int id = ByteBuffer.wrap(value).getInt(1);
    return new SchemaId("/schemas/ids/" + id, "schema id " + id);
  }

  static SchemaId inHeader(byte[] header) {
    if (header.length == BYTES && header[0] == MARKER) {
      return inFrontOf(header);
    }
    if (header.length == GUID_BYTES && header[0] == GUID_MARKER) {
      ByteBuffer bytes = ByteBuffer.wrap(header, 1, GUID_BYTES - 1);
      UUID guid = new UUID(bytes.getLong(), bytes.getLong());
      return new SchemaId("/schemas/guids/" + guid, "schema GUID " + guid);
    }
    throw new UnsupportedSchemaException(
        "the header " + WireRecord.SCHEMA_ID_HEADER + " holds neither a schema id nor a GUID");
  }

  static byte[] encode(int id) {
    return ByteBuffer.allocate(BYTES).put(MARKER).putInt(id).array();
  }

  /** No registry gives these out, and some answer a request for one with a server error. */
  boolean isNegative() {
    return path.contains("/-");
  }
}
