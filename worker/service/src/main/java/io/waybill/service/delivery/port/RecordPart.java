package io.waybill.service.delivery.port;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** The parts of a problem record that what we write can do without, least missed first. */
public enum RecordPart {
  VALUE,
  HEADERS,
  KEY;

  /** Returns their names in this order, as {@code value,key}. */
  public static String names(Collection<RecordPart> parts) {
    return parts.stream()
        .sorted()
        .map(part -> part.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(","));
  }
}
