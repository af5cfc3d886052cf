package io.waybill.cli.client;

import io.waybill.serdes.SolutionDeserializer;
import io.waybill.service.kafka.ClientSettings;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads the committed results of every partition, and disturbs no other reader. For one thread. */
public final class ResultReader implements AutoCloseable {
  /** A result takes an offset and its transaction another; aborted ones take more. */
  private static final int OFFSETS_PER_RESULT = 4;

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

  /** Passes over most results that cannot be among the newest {@code count}. */
  public void skipToLatest(int count) {
    reader.seekBeforeEnd((long) OFFSETS_PER_RESULT * count);
  }

  /** Returns the next results, or none after a short wait. */
  public List<ResultRecord> poll() {
    return reader.poll().map(record -> new ResultRecord(record, deserializer)).toList();
  }

  /** Hands over the results from here to the topic's present end, in each partition's order. */
  public void readToEnd(Consumer<ResultRecord> action) {
    reader.readToEnd(record -> action.accept(new ResultRecord(record, deserializer)));
  }

  /** Returns up to {@code count} of the newest wanted results from here on, oldest first. */
  public List<ResultRecord> latest(int count, Predicate<ResultRecord> wanted) {
    Comparator<ResultRecord> byAge =
        Comparator.comparingLong(ResultRecord::timestamp).thenComparingLong(ResultRecord::offset);
    Queue<ResultRecord> newest = new PriorityQueue<>(byAge);
    readToEnd(
        result -> {
          if (wanted.test(result) && newest.add(result) && newest.size() > count) {
            newest.remove();
          }
        });
    return newest.stream().sorted(byAge).toList();
  }

  @Override
  public void close() {
    reader.close();
  }
}
