import io.waybill.avro.Destination;
import io.waybill.avro.Origin;
import io.waybill.avro.Shipment;
import io.waybill.avro.Source;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import io.waybill.serdes.ProblemSerializer;
import io.waybill.serdes.SolutionDeserializer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Sends a problem and prints its plan. Needs io.waybill:waybill-schemas. Argument: HOST:PORT. */
public final class SendProblem {
  private static final String PROBLEMS = "transport.problems";
  private static final String RESULTS = "transport.results";

  public static void main(String[] args) throws Exception {
    String servers = args.length > 0 ? args[0] : "localhost:9092";
    TransportProblem problem =
        TransportProblem.newBuilder()
            .setId("from-java")
            .setOrigins(List.of(new Origin("Köln", 10.0, 0.0), new Origin("Gent", 4.0, 0.0)))
            .setDestinations(
                List.of(new Destination("Lyon", 8.0, null), new Destination("Nîmes", 6.0, null)))
            .setCosts(List.of(List.of(3.0, 5.0), List.of(4.0, 1.0)))
            .build();

    // Without read_committed, a worker's crash can show a result twice.
    Map<String, Object> config =
        Map.of("bootstrap.servers", servers, "isolation.level", "read_committed");
    try (var results =
        new KafkaConsumer<>(config, new StringDeserializer(), new SolutionDeserializer())) {
      skipToEnd(results);
      TransportSolution plan = awaitResult(results, send(servers, problem));
      System.out.println(plan.getStatus() + ", total " + plan.getExactTotalCost());
      for (Shipment s : plan.getShipments()) {
        System.out.println(s.getOrigin() + " -> " + s.getDestination() + ": " + s.getQuantity());
      }
    }
  }

  /** Done before sending, so that a quick result is not missed. */
  private static void skipToEnd(Consumer<?, ?> results) {
    List<TopicPartition> partitions =
        results.partitionsFor(RESULTS).stream()
            .map(partition -> new TopicPartition(RESULTS, partition.partition()))
            .toList();
    results.assign(partitions);
    results.endOffsets(partitions).forEach(results::seek);
  }

  private static Source send(String servers, TransportProblem problem) throws Exception {
    Map<String, Object> config = Map.of("bootstrap.servers", servers);
    try (var producer =
        new KafkaProducer<>(config, new StringSerializer(), new ProblemSerializer())) {
      var sent = producer.send(new ProducerRecord<>(PROBLEMS, problem.getId(), problem)).get();
      return new Source(PROBLEMS, sent.partition(), sent.offset());
    }
  }

  private static TransportSolution awaitResult(Consumer<?, TransportSolution> results, Source sent)
      throws TimeoutException {
    Instant deadline = Instant.now().plusSeconds(90);
    while (Instant.now().isBefore(deadline)) {
      for (var record : results.poll(Duration.ofSeconds(1))) {
        if (sent.equals(record.value().getSource())) {
          return record.value();
        }
      }
    }
    throw new TimeoutException("no worker answered");
  }
}
