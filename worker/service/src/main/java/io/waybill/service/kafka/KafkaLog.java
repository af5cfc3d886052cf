package io.waybill.service.kafka;

import io.waybill.service.delivery.ledger.Checkpoint;
import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.port.EventLog;
import io.waybill.service.delivery.port.Obstacle;
import io.waybill.service.delivery.port.Outgoing;
import io.waybill.service.delivery.port.WriteFailure;
import io.waybill.service.metrics.Telemetry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** The loop's log on Kafka: a consumer reads, a producer commits, and an inspector looks on. */
public final class KafkaLog implements EventLog {
  private final String problemsTopic;
  private final Subscription subscription;
  private final Inspector inspector;
  private final Transactions transactions;

  /** Makes the clients, on the thread that will use them. */
  public KafkaLog(
      WorkerClients clients,
      Topics topics,
      MemoryPlan memory,
      Duration stallAfter,
      Telemetry telemetry) {
    problemsTopic = topics.problems();
    subscription = new Subscription(clients, problemsTopic, memory, telemetry);
    inspector = new Inspector(clients, topics, stallAfter);
    transactions = new Transactions(clients, inspector, telemetry);
  }

  @Override
  public void join(Member member) {
    subscription.join(member);
  }

  @Override
  public List<Fetch> poll(Set<Integer> wanted, Duration wait) {
    return subscription.poll(wanted, wait);
  }

  @Override
  public void seek(int partition, long offset) {
    subscription.seek(partition, offset);
  }

  @Override
  public long unread(int partition) {
    return subscription.unread(partition);
  }

  @Override
  public Map<Integer, Optional<Checkpoint>> stored(Set<Integer> partitions) {
    return subscription.stored(partitions);
  }

  @Override
  public String whyWithheld(Set<Integer> partitions) {
    return inspector.whyWithheld(partitions);
  }

  @Override
  public void recover() throws WriteFailure {
    transactions.recover();
  }

  @Override
  public void commit(List<Outgoing> records, Map<Integer, Checkpoint> checkpoints)
      throws WriteFailure {
    transactions.write(records, offsetsOf(checkpoints), subscription.groupMetadata(), true);
  }

  @Override
  public void rehearse(List<Outgoing> records, Map<Integer, Checkpoint> checkpoints)
      throws WriteFailure {
    transactions.write(records, offsetsOf(checkpoints), subscription.groupMetadata(), false);
  }

  @Override
  public boolean isInGroup() {
    return subscription.membership().isCurrent();
  }

  @Override
  public List<Obstacle> obstacles() {
    List<Obstacle> obstacles = new ArrayList<>(inspector.obstacles(subscription.partitions()));
    if (!isInGroup()) {
      long since = subscription.membership().currentAt();
      obstacles.add(new Obstacle(Obstacle.Cause.CLUSTER, inspector.whyOutOfGroup(), since));
    }
    return obstacles;
  }

  @Override
  public void close() {
    try (inspector;
        transactions) {
      subscription.close();
    }
  }

  private Map<TopicPartition, OffsetAndMetadata> offsetsOf(Map<Integer, Checkpoint> checkpoints) {
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    checkpoints.forEach(
        (partition, checkpoint) ->
            offsets.put(
                new TopicPartition(problemsTopic, partition),
                new OffsetAndMetadata(checkpoint.offset(), checkpoint.metadata())));
    return offsets;
  }
}
