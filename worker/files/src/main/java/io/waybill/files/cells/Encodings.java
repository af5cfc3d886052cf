package io.waybill.files.cells;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.solver.model.InvalidProblemException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: UTF-8, UTF-16 or, failing those, Windows-1252. */
final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Encodings() {}

  /** Decodes with the chosen encoding, or with the one that the bytes show. */
  static String decode(byte[] bytes, @Nullable Charset chosen) {
    Charset charset = chosen != null ? chosen : detect(bytes);
    int malformed = firstMalformed(bytes, charset);
    if (malformed >= 0) {
      long line = new String(bytes, 0, malformed, charset).concat("?").lines().count();
      throw new InvalidProblemException(
          "line %d is not %s text; save the file as UTF-8, or name its --encoding"
              .formatted(line, charset.name()));
    }
    String text = new String(bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Charset detect(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || hasZerosAt(bytes, 1)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || hasZerosAt(bytes, 0)) {
      return UTF_16BE;
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || firstMalformed(bytes, UTF_8) < 0
        ? UTF_8
        : WINDOWS_1252;
  }

  /** Without its mark, UTF-16 shows by the zero byte beside each digit and separator. */
  private static boolean hasZerosAt(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length / 2, 512);
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0) {
        zeros++;
      }
    }
    return zeros > pairs / 3;
  }

  /** Returns the offset of the first byte that is not text in that encoding, or -1. */
  private static int firstMalformed(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
