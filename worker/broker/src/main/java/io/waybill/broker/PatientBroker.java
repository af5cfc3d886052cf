package io.waybill.broker;

import java.lang.reflect.Field;
import java.util.Optional;
import java.util.function.Supplier;
import kafka.server.BrokerServer;
import kafka.server.KafkaRaftServer;
import kafka.server.SharedServer;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.network.ListenerName;
import org.apache.kafka.metadata.KRaftMetadataCache;
import org.apache.kafka.server.common.KRaftVersion;
import scala.Option;

/**
 * Kafka's broker without KAFKA-20734: it waits for a partition's leader before it ends a
 * transaction there.
 *
 * <p>Kafka 4.3 and 4.4.0 take a partition that has no leader for a deleted one, and skip its commit
 * or abort marker, so that the transaction stays open for good. A lone broker's partitions have no
 * leader for a moment of every start, just when it ends the transactions of its last run. An older
 * Kafka could not open the data of 4.4.0, so this class stands in until a later one has the fix.
 */
final class PatientBroker extends BrokerServer {
  private PatientBroker(SharedServer shared) {
    super(shared);
  }

  /** Takes the place of the broker in a server that has not started. */
  static void installIn(KafkaRaftServer server) {
    try {
      Field field = KafkaRaftServer.class.getDeclaredField("broker");
      field.setAccessible(true);
      BrokerServer stock = (BrokerServer) ((Option<?>) field.get(server)).get();
      field.set(server, Option.apply(new PatientBroker(stock.sharedServer())));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this is not the Kafka that Waybill ships", e);
    }
  }

  /** Scala's setter, which the start calls before anything has used the cache. */
  @Override
  public void metadataCache_$eq(KRaftMetadataCache stock) {
    super.metadataCache_$eq(
        new Cache(config().nodeId(), () -> raftManager().client().kraftVersion()));
  }

  static final class Cache extends KRaftMetadataCache {
    Cache(int nodeId, Supplier<KRaftVersion> version) {
      super(nodeId, version);
    }

    /** To the coordinator, no node means "ask again", and no answer means "deleted". */
    @Override
    public Optional<Node> getPartitionLeaderEndpoint(
        String topic, int partition, ListenerName listener) {
      Optional<Node> leader = super.getPartitionLeaderEndpoint(topic, partition, listener);
      boolean leaderless = leader.isEmpty() && contains(new TopicPartition(topic, partition));
      return leaderless ? Optional.of(Node.noNode()) : leader;
    }
  }
}
