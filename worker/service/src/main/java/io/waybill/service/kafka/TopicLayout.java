package io.waybill.service.kafka;

import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How a missing topic is created. Its replication factor is the cluster's default.
 *
 * @param partitions the most workers that can share the problems
 * @param maxEventBytes the largest value, before compression
 */
public record TopicLayout(int partitions, int maxEventBytes) {
  /** Twelve partitions, for events of up to 64 MiB. */
  public static final TopicLayout DEFAULT = new TopicLayout(12, 64 << 20);

  private static final int LARGEST_EVENT = 1 << 30;

  /** Requires a partition, and an event size between 1 KiB and 1 GiB. */
  public TopicLayout {
    if (partitions < 1) {
      throw new IllegalArgumentException("partitions must be at least 1, but is " + partitions);
    }
    if (maxEventBytes < 1024 || maxEventBytes > LARGEST_EVENT) {
      throw new IllegalArgumentException(
          "the largest event must be between 1 KiB and 1 GiB, but is " + maxEventBytes + " bytes");
    }
  }

  /** Returns the largest record: an event with room for its key, headers and framing. */
  public int maxRecordBytes() {
    return maxEventBytes + maxEventBytes / 64 + (1 << 20);
  }

  /** Returns a topic's configurations, best first. A cluster's policy may cap a record's size. */
  List<Map<String, String>> configurations() {
    List<Map<String, String>> choices = new ArrayList<>();
    for (int size = maxRecordBytes(); size >= (1 << 20); size = Integer.highestOneBit(size - 1)) {
      choices.add(Map.of(MAX_MESSAGE_BYTES_CONFIG, String.valueOf(size)));
    }
    choices.add(Map.of());
    return choices;
  }
}
