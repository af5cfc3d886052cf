package io.waybill.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.waybill.avro.Status;
import io.waybill.avro.TransportSolution;
import io.waybill.cli.client.Site.Call;
import io.waybill.delivery.Meddlers;
import io.waybill.delivery.TestKafka;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.SolutionSerializer;
import io.waybill.service.Worker;
import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.TopicLayout;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code submit}, {@code results} and {@code load}, on a real broker. */
@Timeout(300)
@SuppressWarnings("FutureReturnValueIgnored") // A failed send shows in what is read.
class KafkaCommandsIT {
  private static final Path EXAMPLES = Path.of("../../schemas/examples");

  @TempDir private Path folder;
  private final Site site = new Site("", TestKafka.bootstrapServers(), null);
  private Worker worker;

  KafkaCommandsIT() throws IOException {}

  @AfterEach
  void stopWorker() {
    if (worker != null) {
      worker.close();
    }
  }

  @Nested
  class Submit {
    @Test
    void waitingPrintsWhatSolvePrintsInTheSameOrder() throws IOException {
      worker = site.startWorker(site.settings);
      List<String> args = new ArrayList<>(List.of("--format=json", "--method=vogel"));
      args.add(file(problem("invalid", -1), "{\"id\": \"misspelt\", \"origin\": []}").toString());
      try (Stream<Path> examples = Files.list(EXAMPLES)) {
        examples.forEach(example -> args.add(example.toString()));
      }

      Call solved =
          new Call().run(Stream.concat(Stream.of("solve"), args.stream()).toArray(String[]::new));
      args.add("--wait");
      Call submitted = site.run("submit", args.toArray());

      assertThat(submitted.field("status")).hasSize(9).contains("REJECTED", "OPTIMAL", "SHORT");
      assertThat(answers(submitted)).isEqualTo(answers(solved));
      assertThat(submitted.field("worker")).endsWith("tested");
      assertThat(submitted.status).isEqualTo(1);
    }

    @Test
    void aWorkersPlanIsWrittenAsAWorkbookAndSentBackAsThePreviousPlan(@TempDir Path plans)
        throws IOException {
      worker = site.startWorker(site.settings);
      Path network = EXAMPLES.resolve("network.json");
      Path plan = plans.resolve("plan.xlsx");
      assertThat(site.run("submit", "--wait", "--output", plan, network).status).isZero();

      Call again = site.run("submit", "--wait", "--explain", "--previous", plan, network);

      assertThat(again.out.toString())
          .contains("Nothing changes from the previous plan", "Kassel      115    170")
          .contains("Ulm → Frankfurt costs 485.16 and would pay below 447.81");
    }

    @Test
    void aResultOfVersion2IsGivenThePreviousPlansTotalAndFaults() throws IOException {
      worker = site.startWorker(site.settings);
      Path replan =
          file(
              """
          {"id": "a", "origins": [{"name": "A", "supply": 5}], "destinations": [{"name": "B", "demand": 4}], "costs": [[2]],
           "previous": [{"origin": "A", "destination": "B", "quantity": 3}]}
          """);

      JsonNode result = site.run("submit", "--wait", "--format=json", replan).results().get(0);

      assertThat(result.get("previousTotal").asDouble()).isEqualTo(6);
      assertThat(result.get("previousFaults")).singleElement().asString().contains("B");
      assertThat(site.run("results", "--format=json").field("previousTotal"))
          .containsExactly("null");
    }

    @Test
    void eachOfManyProblemsGetsItsOwnResultThoughIdsRepeat() throws IOException {
      site.run("submit", file(problem("week-0", 9999)));
      worker = site.startWorker(site.settings);
      int[] demands = IntStream.rangeClosed(1, 1100).toArray();
      Path file =
          file(
              IntStream.of(demands)
                  .mapToObj(n -> problem("week-" + n % 3, n))
                  .toArray(String[]::new));

      Call call = site.run("submit", "--wait", "--format=json", file);

      assertThat(call.field("exactTotalCost"))
          .isEqualTo(IntStream.of(demands).mapToObj(n -> String.valueOf(2 * n)).toList());
      assertThat(call.status).isZero();
    }

    @Test
    void aTimeOutSaysThatNoWorkerAnsweredAndLosesNothing() throws IOException {
      Call call =
          site.run("submit", "--wait", "--timeout=300ms", file(problem("a", 1), problem("b", 1)));

      assertThat(call.err.toString())
          .contains("no worker answered a and 1 other problem within 300 ms");
      assertThat(call.status).isEqualTo(1);
      worker = site.startWorker(site.settings);
      site.run("submit", "--wait", file(problem("a", 1), problem("b", 1)));
      assertThat(site.run("results", "--format=json").field("problemId"))
          .containsExactlyInAnyOrder("a", "a", "b", "b");
    }

    @Test
    void aProblemTooLargeToSendStopsNoOther() throws Exception {
      try (Admin admin = Admin.create(site.settings.admin())) {
        NewTopic narrow = new NewTopic(site.topics.problems(), 1, (short) 1);
        admin
            .createTopics(List.of(narrow.configs(Map.of("max.message.bytes", "1000"))))
            .all()
            .get();
      }
      Path file = file(problem(noise(2000), 1), problem("fits", 1), problem(noise(9000), 1));

      Call call = site.run("submit", "--format=json", "--max-event-size=8k", file);

      assertThat(call.field("message"))
          .satisfiesExactly(
              first -> assertThat(first).contains("max.message.bytes"),
              last -> assertThat(last).contains("--max-event-size allows 8,192"));
      assertThat(call.err.toString()).contains("Sent 1 problem to " + site.topics.problems());
      assertThat(call.status).isEqualTo(1);
    }

    @Test
    void aLimitOnUnpackedRecordsIsNamedAndNewTopicsHaveNone() throws Exception {
      String limit = "max.decompressed.message.bytes";
      Records.create(site, site.topics.problems(), new TopicLayout(1, 1024));
      Path file = file(problem("a", 1).replace("Gent", "x".repeat(2 << 20)), problem("fits", 1));
      String names = "--max-name-length=" + (2 << 20);
      assertThat(site.run("submit", names, file).err.toString()).contains("Sent 2 problems");

      String narrow = site.topics.results();
      try (Admin admin = Admin.create(site.settings.admin())) {
        NewTopic topic = new NewTopic(narrow, 1, (short) 1).configs(Map.of(limit, "100000"));
        admin.createTopics(List.of(topic)).all().get();
      }
      String servers = "--bootstrap-servers=" + site.settings.bootstrapServers();
      Call call =
          new Call().run("submit", servers, "--problems-topic=" + narrow, names, file.toString());

      assertThat(call.out.toString()).contains(limit);
      assertThat(call.err.toString()).contains("Sent 1 problem");
    }

    @Test
    void aRegistryFramesBothWaysAndItsAbsenceIsExplained() throws IOException {
      try (LoopbackRegistry registry = new LoopbackRegistry()) {
        worker = site.startWorker(site.settings.with("schema.registry.url", registry.url()));
        String option = "--schema-registry-url=" + registry.url();
        Path file = file(problem("a", 21));

        assertThat(site.run("submit", "--wait", option, file).out.toString())
            .contains("Total cost 42");
        assertThat(registry.requests)
            .contains("POST /subjects/" + site.topics.problems() + "-value/versions");
        assertThat(site.run("results", option).out.toString()).contains("Total 42");
        // The command waits out its time, and can explain only a result that has come by then.
        String complaint = "";
        for (int seconds = 1; seconds <= 32 && !complaint.contains("registry"); seconds *= 2) {
          complaint =
              site.run("submit", "--wait", "--timeout=" + seconds + "s", file).err.toString();
        }
        assertThat(complaint).contains("no schema registry URL is set");

        registry.userInfo = "ops:secret";
        assertThat(site.run("submit", option, file).err.toString()).endsWith("its permissions\n");
      }
    }
  }

  @Nested
  class Results {
    @Test
    void theLatestTenAreShownUnlessAllAreAskedFor() throws IOException {
      List<String> ids = IntStream.range(0, 60).mapToObj(n -> "week-" + n).toList();
      try (Producer<byte[], byte[]> producer = producer(Map.of())) {
        ids.forEach(id -> producer.send(result(id)));
      }
      Call latest = site.run("results", "--format=json");
      assertThat(latest.field("problemId")).isEqualTo(ids.subList(50, 60));
      assertThat(latest.err.toString()).contains("--from-beginning prints all");
      assertThat(site.run("results", "--format=json", "--from-beginning").field("problemId"))
          .isEqualTo(ids);
    }

    @Test
    void filtersSearchTheWholeTopicAndCombine() throws IOException {
      try (Producer<byte[], byte[]> producer = producer(Map.of())) {
        producer.send(result("old", "north", Status.SHORT));
        producer.send(result("old", "south", Status.REJECTED));
        IntStream.range(0, 60).forEach(n -> producer.send(result("week-" + n)));
      }
      assertThat(site.run("results", "--format=json", "--id=old").field("status"))
          .containsExactly("SHORT", "REJECTED");
      assertThat(site.run("results", "--format=json", "--key=north").field("status"))
          .containsExactly("SHORT");
      assertThat(site.run("results", "--format=json", "--status=optimal").results()).hasSize(60);
      assertThat(
              site.run("results", "--format=json", "--from-beginning", "--status=rejected,optimal")
                  .results())
          .hasSize(61);
      Call none = site.run("results", "--key=north", "--status=rejected");
      assertThat(none.out.toString()).isEmpty();
      assertThat(none.err.toString()).contains("holds no such result");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--key=north", "--id=week", "--status=short"})
    void aFilterPrintsEveryMatch(String filter) throws IOException {
      try (Producer<byte[], byte[]> producer = producer(Map.of())) {
        IntStream.range(0, 11).forEach(n -> producer.send(result("week", "north", Status.SHORT)));
        producer.send(result("other"));
      }
      assertThat(site.run("results", "--format=json", filter).results()).hasSize(11);
    }

    @Test
    void theLatestAreFoundBehindManyAbortedResults() throws IOException {
      try (Producer<byte[], byte[]> producer = producer(Map.of("transactional.id", "many"))) {
        producer.initTransactions();
        producer.beginTransaction();
        producer.send(result("committed"));
        producer.commitTransaction();
        producer.beginTransaction();
        IntStream.range(0, 500).forEach(n -> producer.send(result("aborted")));
        producer.flush();
        producer.abortTransaction();
        // Returns only when the marker of the last transaction is written.
        producer.beginTransaction();
        producer.send(result("open"));
        producer.flush();

        Call call = site.run("results", "--format=json");

        assertThat(call.field("problemId")).containsExactly("committed");
        assertThat(call.err.toString()).isEmpty();
      }
    }

    @Test
    void symbolsOfALaterVersionAreShownAsUnknownAndWarnedOf() {
      String later =
          "{'problemId':'a','status':'DEFERRED','method':'MAGIC','margins':[{'kind':'FLEET','name':'b','totalPerUnit':1,'unmetPerUnit':0}]}";
      try (Producer<byte[], byte[]> producer = producer(Map.of())) {
        producer.send(
            Records.of(site.topics.results(), "a", later.replace('\'', '"').getBytes(UTF_8)));
      }

      Call call = site.run("results");

      assertThat(call.out.toString())
          .contains("a: UNKNOWN", "know the status", "know the method", "kind of some margins")
          .doesNotContain("REJECTED", "FAILED");
      assertThat(call.status).isEqualTo(1);
    }

    @Test
    void anInterceptorHidesNoResult() throws IOException {
      try (Producer<byte[], byte[]> producer = producer(Map.of())) {
        producer.send(result("hidden"));
      }
      String property = "consumer.interceptor.classes=" + Meddlers.Hider.class.getName();
      Path config = Files.writeString(folder.resolve("client.properties"), property);

      assertThat(
              site.run("results", "--format=json", "--kafka-config=" + config).field("problemId"))
          .containsExactly("hidden");
    }

    @Test
    void onlyCommittedResultsAreShownAndGarbageIsReported() throws IOException {
      try (Producer<byte[], byte[]> producer = producer(Map.of("transactional.id", "test"))) {
        producer.initTransactions();
        producer.beginTransaction();
        producer.send(result("aborted"));
        producer.flush();
        producer.abortTransaction();
        producer.beginTransaction();
        producer.send(new ProducerRecord<>(site.topics.results(), "hello".getBytes(UTF_8)));
        producer.send(new ProducerRecord<>(site.topics.results(), null));
        producer.send(result("committed"));
        producer.commitTransaction();
        // The next transaction can begin only when the last one's marker is written.
        producer.beginTransaction();
        producer.send(result("open"));
        producer.flush();

        Call call = site.run("results", "--format=json", "--from-beginning");

        assertThat(call.field("problemId")).containsExactly("committed");
        assertThat(call.err.toString())
            .hasLineCount(1)
            .contains("skipped", "partition 0, offset 2");
        assertThat(call.status).isEqualTo(1);
      }
    }

    @Test
    void followingShowsOnlyWhatIsNew() throws Exception {
      try (Producer<byte[], byte[]> producer = producer(Map.of())) {
        producer.send(result("old")).get();
        Call call = new Call();
        Thread follower =
            new Thread(() -> call.run(site.line("results", "--follow", "--format=json")));
        follower.start();
        awaitText(call.err, "Following");
        producer.send(result("new")).get();
        awaitText(call.out, "\n");
        follower.interrupt();
        follower.join();
        assertThat(call.field("problemId")).containsExactly("new");
      }
    }

    @Test
    void aMissingTopicIsNamedAndNotCreated() {
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThat(site.run("results").err.toString())
            .contains(site.topics.results() + " does not exist");
      }
    }

    private Producer<byte[], byte[]> producer(Map<String, String> properties) {
      try (Cluster cluster = Cluster.connect(site.settings, Duration.ofSeconds(30))) {
        cluster.createMissing(List.of(site.topics.results()), new TopicLayout(1, 1024));
      }
      Map<String, Object> config = site.settings.producer(TopicLayout.DEFAULT);
      config.putAll(properties);
      return new KafkaProducer<>(config);
    }

    private ProducerRecord<byte[], byte[]> result(String id) {
      return result(id, null, Status.OPTIMAL);
    }

    private ProducerRecord<byte[], byte[]> result(String id, String key, Status status) {
      String topic = site.topics.results();
      TransportSolution result =
          TransportSolution.newBuilder().setProblemId(id).setStatus(status).build();
      return new ProducerRecord<>(
          topic,
          key == null ? null : key.getBytes(UTF_8),
          new SolutionSerializer().serialize(topic, result));
    }
  }

  @Test
  void aMalformedRegistryUrlIsAWrongCall() throws IOException {
    Call call = site.run("submit", "--schema-registry-url=nonsense", file(problem("a", 1)));
    assertThat(call.err.toString()).hasLineCount(1).contains("registry URL must look like");
    assertThat(call.status).isEqualTo(2);
  }

  @Test
  void loadKeepsToItsRateAndStopsByItself() {
    Call call = site.run("load", "--rate=10", "--duration=500ms");
    assertThat(call.err.toString()).matches("Sent [1-5] problems? to .*\n");
    assertThat(call.status).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"submit -", "results", "dead-letters", "load"})
  void anUnreachableBrokerGivesOneLine(String command) throws IOException {
    Path config =
        Files.writeString(folder.resolve("client.properties"), "default.api.timeout.ms=200");
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String servers = "127.0.0.1:" + silent.getLocalPort();
      List<String> line = new ArrayList<>(List.of(command.split(" ")));
      line.addAll(List.of("--bootstrap-servers=" + servers, "--kafka-config=" + config));

      Call call = new Call().run(line.toArray(String[]::new));

      assertThat(call.err.toString())
          .hasLineCount(1)
          .startsWith("waybill: cannot reach Kafka at " + servers);
      assertThat(call.status).isEqualTo(1);
    }
  }

  /** Its total is twice its demand. */
  private static String problem(String id, int demand) {
    return "{'id':'%s','origins':[{'name':'Gent','supply':9999}],'destinations':[{'name':'Lyon','demand':%d}],'costs':[[2]]}"
        .formatted(id, demand)
        .replace('\'', '"');
  }

  /** Letters that do not compress away. */
  private static String noise(int length) {
    return new String(new Random(1).ints(length, 'a', 'z').toArray(), 0, length);
  }

  private Path file(String... problems) throws IOException {
    return Files.write(Files.createTempFile(folder, "problems", ".jsonl"), List.of(problems));
  }

  private static List<? extends JsonNode> answers(Call call) throws IOException {
    // A problem of version 1 is answered in version 1, which has no breakdown.
    List<String> circumstances =
        List.of("breakdown", "initialNanos", "optimizeNanos", "totalNanos", "source", "worker");
    return call.results().stream()
        .map(result -> ((ObjectNode) result).remove(circumstances))
        .toList();
  }

  private static void awaitText(StringWriter stream, String text) throws InterruptedException {
    while (!stream.toString().contains(text)) {
      Thread.sleep(20);
    }
  }
}
