package io.waybill.cli.client;

import io.waybill.serdes.SolutionDeserializer;
import io.waybill.service.kafka.ClientSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads the committed results of every partition, and disturbs no other reader. For one thread. */
public final class ResultReader implements AutoCloseable {
  private static final Comparator<ResultRecord> BY_AGE =
      Comparator.comparingLong(ResultRecord::timestamp).thenComparingLong(ResultRecord::offset);

  private final SolutionDeserializer deserializer = new SolutionDeserializer();
  private final TopicReader reader;

  ResultReader(ClientSettings settings, String topic) {
    deserializer.configure(settings.consumer(), false);
    reader = new TopicReader(settings, topic, null);
  }

  /** Passes over every result that is there now. */
  public void skipToEnd() {
    reader.seekBeforeEnd(0);
  }

  /** Returns the next results, or none after a short wait. */
  public List<ResultRecord> poll() {
    return reader.poll().map(record -> new ResultRecord(record, deserializer)).toList();
  }

  /** Hands over the results from here to the topic's present end, in each partition's order. */
  public void readToEnd(Consumer<ResultRecord> action) {
    reader.readToEnd(record -> action.accept(new ResultRecord(record, deserializer)));
  }

  /** Returns the wanted results from here to the topic's present end, oldest first. */
  public List<ResultRecord> all(Predicate<ResultRecord> wanted) {
    List<ResultRecord> found = new ArrayList<>();
    readToEnd(result -> Optional.of(result).filter(wanted).ifPresent(found::add));
    found.sort(BY_AGE);
    return found;
  }

  /**
   * Returns the topic's newest results, oldest first. Markers and aborted results take offsets too,
   * so it looks further back until each partition has given that many or all that it has.
   */
  public List<ResultRecord> latest(int count) {
    for (long offsets = 4L * count; ; offsets *= 4) {
      List<Integer> longer = reader.seekBeforeEnd(offsets);
      Queue<ResultRecord> newest = new PriorityQueue<>(BY_AGE);
      Map<Integer, Integer> counts = new HashMap<>();
      readToEnd(
          result -> {
            counts.merge(result.partition(), 1, Integer::sum);
            if (newest.add(result) && newest.size() > count) {
              newest.remove();
            }
          });
      if (longer.stream().allMatch(partition -> counts.getOrDefault(partition, 0) >= count)) {
        return newest.stream().sorted(BY_AGE).toList();
      }
    }
  }

  @Override
  public void close() {
    reader.close();
  }
}
