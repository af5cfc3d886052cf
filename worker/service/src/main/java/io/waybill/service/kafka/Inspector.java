package io.waybill.service.kafka;

import io.waybill.service.delivery.port.Obstacle;
import io.waybill.service.delivery.port.Obstacle.Cause;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the cluster every few seconds, on a thread of its own, and puts what it finds in an
 * operator's words. A consumer behind an open transaction sees no more than an idle topic, and a
 * producer reports nearly every trouble as a time-out.
 */
final class Inspector implements AutoCloseable {
  private static final int LOOKS_PER_STALL = 6;
  private static final long SHORTEST_PERIOD_MS = 100;
  private static final Duration RECENT = Duration.ofMinutes(1);
  private static final String REMEDY =
      ": unless a live producer is still in it, it hangs (KAFKA-20734); end it with"
          + " kafka-transactions.sh find-hanging and abort";

  private static final String TOO_SLOW =
      "answers now, but a transaction took longer than max.block.ms or transaction.timeout.ms";

  private final WorkerClients clients;
  private final Topics topics;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "waybill-inspector"));
  private final Map<String, Uuid> topicIds = new HashMap<>();
  private final Map<String, Long> recreatedAt = new HashMap<>();
  private @Nullable Admin admin;
  private boolean closed;
  private volatile Findings findings = new Findings(null, null, Map.of());

  /** Something that holds up one partition, or with the partition -1 a whole topic. */
  private record Trouble(TopicPartition place, Cause cause, String reason) {}

  /** The last look, or why there was none, and since when each trouble has been seen. */
  private record Findings(
      @Nullable Inspection look, @Nullable String failure, Map<Trouble, Long> since) {}

  @SuppressWarnings("FutureReturnValueIgnored") // A look keeps its failure.
  Inspector(WorkerClients clients, Topics topics, Duration stallAfter) {
    this.clients = clients;
    this.topics = topics;
    long period = Math.max(stallAfter.toMillis() / LOOKS_PER_STALL, SHORTEST_PERIOD_MS);
    thread.scheduleWithFixedDelay(this::look, 0, period, TimeUnit.MILLISECONDS);
  }

  /** Returns what holds up these partitions of the problems topic, or readers of our output. */
  List<Obstacle> obstacles(Set<Integer> ours) {
    List<Obstacle> obstacles = new ArrayList<>();
    findings
        .since()
        .forEach(
            (trouble, since) -> {
              int partition = trouble.place().partition();
              boolean problems = trouble.place().topic().equals(topics.problems());
              if (problems
                  ? partition < 0 || ours.contains(partition)
                  : trouble.cause() == Cause.OPEN_TRANSACTION) {
                obstacles.add(new Obstacle(trouble.cause(), trouble.reason(), since));
              }
            });
    return obstacles;
  }

  String whyWithheld(Set<Integer> partitions) {
    Inspection look = findings.look();
    String place = look == null ? Inspection.OFFSETS_TOPIC : look.offsetsPartition(clients.group());
    List<String> names = partitions.stream().map(p -> topics.problems() + "-" + p).toList();
    return "an open transaction on %s withholds the group's offsets for %s%s"
        .formatted(place, String.join(", ", names), REMEDY);
  }

  String whyOutOfGroup() {
    Findings last = findings;
    if (last.failure() != null) {
      return last.failure();
    }
    String shortage = last.look() == null ? null : last.look().offsetsShortage();
    return kafka()
        + Objects.requireNonNullElse(
            shortage, "answers, but has not let this worker into the group " + clients.group());
  }

  /** Looks again, and returns the likeliest reason why a transaction ran out of time. */
  synchronized String whyUnanswered() {
    Findings now = look();
    Inspection look = now.look();
    if (look == null) {
      return String.valueOf(now.failure());
    }
    Stream<String> troubles =
        now.since().keySet().stream()
            .filter(trouble -> trouble.cause() == Cause.CLUSTER)
            .map(Trouble::reason)
            .sorted();
    Stream<String> recreated =
        recreatedAt.keySet().stream()
            .map(topic -> "the topic " + topic + " was deleted and created again");
    Stream<String> shortage =
        Stream.concat(
                Stream.ofNullable(look.transactionsShortage()),
                Stream.ofNullable(look.replicasShortage()))
            .map(reason -> kafka() + reason);
    return Stream.of(troubles, recreated, shortage)
        .flatMap(reasons -> reasons)
        .findFirst()
        .orElse(kafka() + TOO_SLOW);
  }

  @Override
  public void close() {
    thread.shutdownNow();
    synchronized (this) {
      closed = true;
      if (admin != null) {
        admin.close(Duration.ZERO);
      }
    }
  }

  private synchronized Findings look() {
    if (closed) {
      return findings;
    }
    try {
      admin = admin == null ? Admin.create(clients.settings().admin()) : admin;
      Inspection look = new Inspection(admin, topics.all());
      Map<Trouble, Long> since = new HashMap<>();
      long now = System.nanoTime();
      look.topicIds()
          .forEach(
              (topic, id) -> {
                Uuid earlier = topicIds.put(topic, id);
                if (earlier != null && !earlier.equals(id)) {
                  recreatedAt.put(topic, now);
                }
              });
      recreatedAt.values().removeIf(then -> now - then > RECENT.toNanos());
      troublesIn(look).forEach(t -> since.put(t, findings.since().getOrDefault(t, now)));
      findings = new Findings(look, null, since);
    } catch (KafkaException e) {
      findings = new Findings(null, clients.settings().explain(e).getMessage(), Map.of());
    }
    return findings;
  }

  private List<Trouble> troublesIn(Inspection look) {
    List<Trouble> troubles = new ArrayList<>();
    for (String topic : topics.all()) {
      if (!look.topicIds().containsKey(topic)) {
        String reason = "the topic " + topic + " is gone: create it, or restart the worker";
        troubles.add(new Trouble(new TopicPartition(topic, -1), Cause.CLUSTER, reason));
      }
    }
    for (TopicPartition partition : look.leaderless()) {
      String reason = partition + " has no leader: bring back a broker that holds it";
      troubles.add(new Trouble(partition, Cause.CLUSTER, reason));
    }
    look.openTransactions()
        .forEach(
            (partition, offset) -> {
              String reason =
                  "an open transaction on %s hides its records from offset %d%s"
                      .formatted(partition, offset, REMEDY);
              troubles.add(new Trouble(partition, Cause.OPEN_TRANSACTION, reason));
            });
    return troubles;
  }

  private String kafka() {
    return "Kafka at " + clients.settings().bootstrapServers() + " ";
  }
}
