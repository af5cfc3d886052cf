package io.waybill.benchmarks.pipeline;

import io.waybill.avro.Status;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.SolutionDeserializer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A client that sends one event at a time and waits for its committed result. */
final class RoundTrip implements AutoCloseable {
  /** Lets the broker finish the last transaction, so that the next finds everything idle. */
  private static final long PAUSE_MS = 10;

  private final Route route;
  private final Producer<byte[], byte[]> sender;
  private final Consumer<byte[], byte[]> reader;
  private final SolutionDeserializer solutions = new SolutionDeserializer();

  RoundTrip(Route route) {
    this.route = route;
    Map<String, Object> config = route.producerConfig();
    config.put("linger.ms", 0);
    sender = new KafkaProducer<>(config);
    reader = route.readResults();
  }

  /** Returns the milliseconds from sending to reading. */
  double time(byte[] event) throws ExecutionException, InterruptedException {
    Thread.sleep(PAUSE_MS);
    long since = System.nanoTime();
    exchange(event);
    return (double) (System.nanoTime() - since) / 1e6;
  }

  /** Returns the milliseconds that the result says its solve took. */
  double solveMillis(byte[] event) throws ExecutionException, InterruptedException {
    TransportSolution result = solutions.deserialize(route.topics().results(), exchange(event));
    if (result == null || result.getStatus() != Status.OPTIMAL) {
      throw new IllegalStateException("a result is not optimal: " + result);
    }
    return (double) result.getTotalNanos() / 1e6;
  }

  private byte[] exchange(byte[] event) throws ExecutionException, InterruptedException {
    long since = System.nanoTime();
    sender.send(new ProducerRecord<>(route.topics().problems(), event)).get();
    while (System.nanoTime() - since < Route.PATIENCE.toNanos()) {
      ConsumerRecords<byte[], byte[]> results = reader.poll(Duration.ofSeconds(1));
      if (!results.isEmpty()) {
        return results.iterator().next().value();
      }
    }
    throw new IllegalStateException("no result came in " + Route.PATIENCE);
  }

  @Override
  public void close() {
    try (reader) {
      sender.close();
    }
  }
}
