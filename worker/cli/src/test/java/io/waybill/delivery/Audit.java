package io.waybill.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.SolutionDeserializer;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;

/** The three topics as a {@code read_committed} reader finds them, held against each other. */
final class Audit {
  /** A header by which a sender says what it expects: id, status and any total, with | for or. */
  static final String EXPECTED = "expected";

  private static final int MOST_KEPT = 10_000;

  private final Map<Place, Account> accounts = new HashMap<>();
  private final Map<Key, Long> latestOfKey = new HashMap<>();
  private final Set<Key> owedAPlan = new HashSet<>();
  private long outOfOrder;
  private long altered;

  /** The first results and dead letters, in the order of reading. */
  final List<Result> results = new ArrayList<>();

  final List<ConsumerRecord<byte[], byte[]>> deadLetters = new ArrayList<>();

  final Map<String, Integer> statuses = new TreeMap<>();

  record Result(ConsumerRecord<byte[], byte[]> record, TransportSolution solution) {}

  /** Counts of problem records, and last of keys, each of which should be zero. */
  record Faults(
      long lost,
      long repeated,
      long outOfOrder,
      long wrongDeadLetters,
      long altered,
      long starved) {
    static final Faults NONE = new Faults(0, 0, 0, 0, 0, 0);
  }

  private record Place(int partition, long offset) {}

  private record Key(int partition, ByteBuffer key) {}

  private static final class Account {
    int envelopeHash;
    long valueHash;
    int results;
    int deadLettersDue;
  }

  /** Reads to the end of each topic, and so waits for every open transaction. */
  static Audit of(Stage stage) throws Exception {
    Audit audit = new Audit();
    try (SolutionDeserializer solutions = new SolutionDeserializer()) {
      solutions.configure(stage.kafka.consumer(), false);
      read(stage, stage.topics.problems(), audit::problem);
      read(
          stage,
          stage.topics.results(),
          record -> audit.result(record, solutions.deserialize(record.topic(), record.value())));
      read(stage, stage.topics.deadLetters(), audit::deadLetter);
    }
    return audit;
  }

  static String header(ConsumerRecord<?, ?> record, String name) {
    Header header = record.headers().lastHeader(name);
    return header == null ? null : new String(header.value(), UTF_8);
  }

  int problems() {
    return accounts.size();
  }

  Faults faults() {
    return new Faults(
        count(account -> account.results == 0),
        count(account -> account.results > 1),
        outOfOrder,
        count(account -> account.deadLettersDue != 0),
        altered,
        owedAPlan.size());
  }

  Audit assertExactlyOnce(int problems) {
    assertThat(problems()).as("problems on the topic").isEqualTo(problems);
    assertThat(faults()).isEqualTo(Faults.NONE);
    return this;
  }

  List<TransportSolution> solutions() {
    return results.stream().map(Result::solution).toList();
  }

  List<String> problemIds() {
    return solutions().stream().map(TransportSolution::getProblemId).toList();
  }

  /** For a topic of one partition. */
  Result resultAt(long offset) {
    return results.stream()
        .filter(result -> result.solution.getSource().getOffset() == offset)
        .findAny()
        .orElseThrow();
  }

  ConsumerRecord<byte[], byte[]> deadLetterAt(long offset) {
    return deadLetters.stream()
        .filter(letter -> header(letter, "waybill.source.offset").equals(String.valueOf(offset)))
        .findAny()
        .orElseThrow();
  }

  private void problem(ConsumerRecord<byte[], byte[]> record) {
    if (record.value() != null) {
      Account account = new Account();
      account.envelopeHash = envelopeHash(record);
      account.valueHash = checksum(record.value());
      accounts.put(new Place(record.partition(), record.offset()), account);
    }
  }

  private void result(ConsumerRecord<byte[], byte[]> record, TransportSolution solution) {
    Place place = new Place(solution.getSource().getPartition(), solution.getSource().getOffset());
    Account account = accountOf(place, record);
    String status = solution.getStatus().name();
    account.results++;
    account.deadLettersDue += status.equals("REJECTED") || status.equals("FAILED") ? 1 : 0;
    statuses.merge(status, 1, Integer::sum);
    if (header(record, EXPECTED) != null) {
      String total = solution.getTotalCost() == null ? "" : " " + solution.getExactTotalCost();
      assertThat(solution.getProblemId() + " " + status + total)
          .as(solution.getMessage())
          .isIn(List.of(header(record, EXPECTED).split("\\|", -1)));
    }
    if (record.key() != null) {
      Key key = new Key(place.partition, ByteBuffer.wrap(record.key()));
      outOfOrder += latestOfKey.merge(key, place.offset, Math::max) > place.offset ? 1 : 0;
      if (status.equals("SUPERSEDED")) {
        owedAPlan.add(key);
      } else if (solution.getTotalCost() != null) {
        owedAPlan.remove(key);
      }
    }
    if (results.size() < MOST_KEPT && record.headers().toArray().length < MOST_KEPT) {
      results.add(new Result(record, solution));
    }
  }

  private void deadLetter(ConsumerRecord<byte[], byte[]> record) {
    Place place =
        new Place(
            Integer.parseInt(header(record, "waybill.source.partition")),
            Long.parseLong(header(record, "waybill.source.offset")));
    Account account = accountOf(place, record);
    account.deadLettersDue--;
    altered += isWhole(record) && checksum(record.value()) != account.valueHash ? 1 : 0;
    if (deadLetters.size() < MOST_KEPT) {
      deadLetters.add(record);
    }
  }

  private Account accountOf(Place place, ConsumerRecord<byte[], byte[]> answer) {
    Account account = accounts.get(place);
    assertThat(account).as("the problem at %s, which was answered", place).isNotNull();
    altered += isWhole(answer) && envelopeHash(answer) != account.envelopeHash ? 1 : 0;
    return account;
  }

  private long count(Predicate<Account> condition) {
    return accounts.values().stream().filter(condition).count();
  }

  private static boolean isWhole(ConsumerRecord<?, ?> answer) {
    return header(answer, "waybill.omitted") == null;
  }

  private static long checksum(byte[] value) {
    CRC32C sum = new CRC32C();
    sum.update(value);
    return sum.getValue();
  }

  private static int envelopeHash(ConsumerRecord<byte[], byte[]> record) {
    return Arrays.stream(record.headers().toArray())
            .filter(header -> !header.key().startsWith("waybill."))
            .collect(Collectors.toList())
            .hashCode()
        + Arrays.hashCode(record.key());
  }

  private static void read(Stage stage, String topic, Consumer<ConsumerRecord<byte[], byte[]>> use)
      throws Exception {
    Map<TopicPartition, Long> ends = stage.ends(topic, IsolationLevel.READ_UNCOMMITTED);
    Map<String, Object> config = stage.kafka.consumer();
    config.put("fetch.max.wait.ms", 20);
    config.put("max.poll.records", 8);
    try (KafkaConsumer<byte[], byte[]> reader = new KafkaConsumer<>(config)) {
      reader.assign(ends.keySet());
      Await.until(
          topic + " is read",
          () -> {
            for (boolean more = true; more; ) {
              var records = reader.poll(Duration.ofMillis(50));
              records.forEach(use);
              more = !records.isEmpty();
            }
            return ends.keySet().stream().allMatch(p -> reader.position(p) >= ends.get(p));
          });
    }
  }
}
